// The paper's operators, called directly.
#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <set>
#include <vector>

#include "classic/crossover.h"
#include "classic/initialisation.h"
#include "classic/migration.h"
#include "classic/mutation.h"
#include "classic/selection.h"

namespace flp {
namespace {

using Sequence = std::vector<uint16_t>;

struct Chromosome {
    Chromosome(int items, int32_t variants, int index) : order(items), cuts(cut_words(items)) {
        initialise(settings_with(variants), generation_key(1, 0), index, view(), items);
    }

    static ClassicSettings settings_with(int32_t variants) { return {1, 1, 0, variants, FLP_BAYS, 0, 0}; }
    Individual<uint16_t*, uint32_t*> view() { return {order.data(), cuts.data()}; }
    [[nodiscard]] bool cut(int place) const { return cut_after(cuts.data(), place); }

    Sequence order;
    std::vector<uint32_t> cuts;
};

bool is_whole(Sequence order) {
    std::sort(order.begin(), order.end());
    return order.back() + size_t{1} == order.size() && std::adjacent_find(order.begin(), order.end()) == order.end();
}

bool cross(Sequence& child, const Sequence& mate, const Crossing& crossing) {
    Sequence places(child.size());
    find_places(child.data(), places.data(), static_cast<int>(child.size()));
    return cross_sequences(child.data(), places.data(), mate.data(), crossing);
}

Random stream(int index) { return {generation_key(1, 1), index, Purpose::Breeding}; }

constexpr int kSizes[] = {1, 2, 3, 31, 32, 33, 64, 65, 300};

TEST(Initialisation, MakesEveryOrderEquallyOften) {
    for (const flp_variant variant : {FLP_INI_FS1, FLP_INI_FS2}) {
        std::map<Sequence, int> counts;
        for (int index = 0; index < 24'000; ++index) {
            ++counts[Chromosome(4, variant, index).order];
        }
        ASSERT_EQ(counts.size(), 24U);
        double chi_square = 0;
        for (const auto& [order, count] : counts) {
            chi_square += (count - 1000) * (count - 1000) / 1000.0;
        }
        // Chance passes 60 once in 25,000 trials. The paper's Algorithm 1 gives about 700.
        EXPECT_LT(chi_square, 60) << variant;
    }
}

TEST(Initialisation, CutsAtEveryPlaceHalfOfTheTimeAlsoPastTheFirstWord) {
    for (const flp_variant variant : {FLP_INI_BD1, FLP_INI_BD2}) {
        std::vector<int> cuts(100);
        int as_a_word_earlier = 0;
        for (int index = 0; index < 1000; ++index) {
            const Chromosome chromosome(100, variant, index);
            for (int place = 0; place < 100; ++place) {
                cuts[place] += static_cast<int>(chromosome.cut(place));
            }
            as_a_word_earlier += static_cast<int>(chromosome.cut(40) == chromosome.cut(8));
        }
        EXPECT_GT(*std::min_element(cuts.begin(), cuts.end()), 420);
        EXPECT_LT(*std::max_element(cuts.begin(), cuts.end()), 580);
        EXPECT_NEAR(as_a_word_earlier, 500, 80);
    }
}

TEST(Crossover, FollowsTheMappingOfPmx) {
    // The mate's 3, 4, 5 displace 1, 0, 3. Outside, 4 maps to 0, and 5 maps through 3 to 1.
    Sequence child{4, 2, 1, 0, 3, 6, 5};
    EXPECT_TRUE(cross(child, {1, 2, 3, 4, 5, 6, 0}, {2, 5, {}}));
    EXPECT_EQ(child, (Sequence{0, 2, 3, 4, 5, 6, 1}));
}

TEST(Crossover, KeepsSequencesWholeAndSaysWhetherTheyChanged) {
    for (const int items : kSizes) {
        for (int trial = 0; trial < 50; ++trial) {
            const Sequence parent = Chromosome(items, FLP_INI_FS1, trial).order;
            const Sequence mate = Chromosome(items, FLP_INI_FS2, trial + 50).order;
            Random random = stream(trial);
            const Crossing crossing = draw_crossing(random, items);
            Sequence child = parent;
            const bool changed = cross(child, mate, crossing);
            ASSERT_TRUE(is_whole(parent) && is_whole(mate) && is_whole(child));
            ASSERT_TRUE(
                std::equal(mate.begin() + crossing.from, mate.begin() + crossing.to, child.begin() + crossing.from));
            ASSERT_EQ(changed, child != parent);
        }
    }
}

TEST(Crossover, TakesCutsFromEachParentInTurn) {
    std::vector<uint32_t> cuts(3, 0);
    const std::vector<uint32_t> mate(3, ~0U);
    EXPECT_TRUE(cross_cuts(cuts.data(), mate.data(), {0, 0, {68, 4, 28}}, 70));
    EXPECT_EQ(cuts, (std::vector<uint32_t>{0xF000000F, 0xFFFFFFFF, 0xF}));
    EXPECT_FALSE(cross_cuts(cuts.data(), mate.data(), {0, 0, {68, 4, 28}}, 70));
}

TEST(Mutation, SwapsExactlyTwoPlacesWhichAreNeighboursInTheImprovedVariant) {
    for (const flp_variant variant : {FLP_MUT_M1, FLP_MUT_M2}) {
        for (const int items : kSizes) {
            int widest = 0;
            for (int trial = 0; trial < 50; ++trial) {
                const Chromosome before(items, 0, trial);
                Chromosome after = before;
                Random random = stream(trial);
                mutate(Chromosome::settings_with(variant), random, after.view(), items);
                std::vector<int> moved;
                int more_cuts = 0;
                for (int place = 0; place < items; ++place) {
                    moved.insert(moved.end(), before.order[place] != after.order[place] ? 1 : 0, place);
                    more_cuts += static_cast<int>(after.cut(place)) - static_cast<int>(before.cut(place));
                }
                ASSERT_TRUE(is_whole(after.order));
                ASSERT_EQ(moved.size(), items == 1 ? 0U : 2U);
                ASSERT_EQ(more_cuts, 0);
                widest = std::max(widest, moved.empty() ? 0 : moved[1] - moved[0]);
            }
            EXPECT_EQ(widest > 1, variant == FLP_MUT_M1 && items > 2) << items;
        }
    }
}

TEST(ARate, OfZeroNeverHappensAndOfOneAlways) {
    for (const double rate : {0.0, 0.1, 1.0}) {
        Random random = stream(0);
        int count = 0;
        for (int trial = 0; trial < 100'000; ++trial) {
            count += static_cast<int>(random.happens(odds_of(rate)));
        }
        EXPECT_NEAR(count, rate * 100'000, rate * (1 - rate) * 5000);
    }
}

// How often, in a hundred, the wheel picks each of these fitnesses.
std::vector<double> percent_picked(const std::vector<float>& fitness) {
    const int size = static_cast<int>(fitness.size());
    SearchProblem problem{};
    problem.cost_scale = 10;
    IslandSummary island = fresh_island();
    island.best_overall = *std::min_element(fitness.begin(), fitness.end());
    const WheelShares share_of(problem, island, size);
    std::vector<uint32_t> wheel(size);
    for (int slot = 0; slot < size; ++slot) {
        wheel[slot] = share_of(fitness[slot]) + (slot > 0 ? wheel[slot - 1] : 0);
    }
    std::vector<double> percent(size);
    Random random = stream(0);
    for (int spin = 0; spin < 50'000; ++spin) {
        percent.at(spin_wheel(random, wheel.data(), size)) += 1 / 500.0;
    }
    return percent;
}

TEST(Roulette, PicksInInverseProportionToCost) {
    const std::vector<double> percent = percent_picked({6, 2, 3});
    EXPECT_NEAR(percent[0], 100 / 6.0, 1);
    EXPECT_NEAR(percent[1], 100 / 2.0, 1);
    EXPECT_NEAR(percent[2], 100 / 3.0, 1);
}

TEST(Roulette, StillPrefersLowerCostsAtZeroAndBelow) {
    const std::vector<double> percent = percent_picked({0, -8, 9});
    EXPECT_GT(percent[1], percent[0] + 2);
    EXPECT_GT(percent[0], percent[2] + 2);
    EXPECT_GT(percent[2], 2);
}

TEST(ATournament, IsWonByTheFittestOfItsEntrants) {
    const std::vector<float> fitness{5, 1, 7, 3};
    Random random = stream(0);
    int wins = 0;
    for (int trial = 0; trial < 20'000; ++trial) {
        wins += static_cast<int>(hold_tournament(random, fitness.data(), 4) == 1);
    }
    EXPECT_NEAR(wins / 20'000.0, 1 - std::pow(0.75, 2 * kTournamentPairs), 0.015);
}

TEST(ThePenalty, IsTheCubeOfTheBrokenLimitsTimesTheGapBetweenTheBestsAndNeverZero) {
    SearchProblem problem{};
    problem.cost_scale = 100;
    IslandSummary island = fresh_island();
    island.best_overall = 50;
    EXPECT_GT(penalty_unit(problem, island), 0);
    EXPECT_LT(penalty_unit(problem, island), 1e6);
    island.best_feasible = 70;
    EXPECT_FLOAT_EQ(fitness_of({60, 3}, penalty_unit(problem, island)), 60 + 27 * 20);
    island.best_feasible = 50;
    EXPECT_GT(fitness_of({60, 1}, penalty_unit(problem, island)), 60);
}

TEST(Migration, NeverPutsTwoMigrantsOnOneSlot) {
    for (int size = 1; size <= 24; ++size) {
        for (int migrants = 1; migrants <= size; ++migrants) {
            const ClassicSettings settings{3, size, migrants, 0, FLP_BAYS, 0, 0};
            std::set<int> slots;
            for (int migrant = 0; migrant < migrants; ++migrant) {
                slots.insert(migrant_index(settings, generation_key(size, migrants), 2, migrant));
            }
            ASSERT_EQ(static_cast<int>(slots.size()), migrants);
            ASSERT_TRUE(*slots.begin() >= 2 * size && *slots.rbegin() < 3 * size);
        }
    }
}

TEST(Migration, GoesRoundOneRing) {
    std::set<int> visited;
    for (int island = 0; visited.insert(island).second;) {
        island = source_island(island, 7);
    }
    EXPECT_EQ(visited, (std::set<int>{0, 1, 2, 3, 4, 5, 6}));
}

}  // namespace
}  // namespace flp
