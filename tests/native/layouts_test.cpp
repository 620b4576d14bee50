// What holds of every layout that a solve returns.
#include <algorithm>
#include <cmath>
#include <set>

#include "dice.h"
#include "enumeration.h"
#include "solving.h"

namespace bench {
namespace {

double shared_length(double start, double length, double other_start, double other_length) {
    return std::max(0.0, std::min(start + length, other_start + other_length) - std::max(start, other_start));
}

double shared_area(const flp_rectangle& a, const flp_rectangle& b) {
    return shared_length(a.x, a.width, b.x, b.width) * shared_length(a.y, a.height, b.y, b.height);
}

// Where the areas add up to the floor, this means that they tile it.
bool lies_on_the_floor_without_overlap(const Plant& plant, const std::vector<flp_rectangle>& rectangles) {
    double error = 0;
    for (int i = 0; i < plant.size(); ++i) {
        const double area = plant.departments[i].area;
        error = std::max(error, std::abs(rectangles[i].width * rectangles[i].height / area - 1));
        error = std::max(error, std::abs(shared_area(rectangles[i], {0, 0, plant.width, plant.height}) / area - 1));
        for (int j = 0; j < i; ++j) {
            error = std::max(error, shared_area(rectangles[i], rectangles[j]) / area);
        }
    }
    return error < 1e-6;
}

// Any two departments lie in the same strip or in strips that do not overlap.
bool forms_strips(const std::vector<flp_rectangle>& rectangles, bool vertical) {
    const auto start = vertical ? &flp_rectangle::x : &flp_rectangle::y;
    const auto depth = vertical ? &flp_rectangle::width : &flp_rectangle::height;
    for (const flp_rectangle& a : rectangles) {
        for (const flp_rectangle& b : rectangles) {
            const double share = shared_length(a.*start, a.*depth, b.*start, b.*depth) / a.*depth;
            if (share > 1e-9 && share < 1 - 1e-9) {
                return false;
            }
        }
    }
    return true;
}

std::string random_recipe(Dice& dice) {
    const auto one_of = [&](const std::vector<std::string>& parts) {
        return parts[dice.below(static_cast<int>(parts.size()))];
    };
    std::string recipe = "n=" + std::to_string(1 + dice.below(14));
    recipe += ",seed=" + std::to_string(dice.below(1000));
    recipe += one_of({",ratio=0", ",ratio=3", ",ratio=8", ",side=0.6"});
    recipe += one_of({"", "", ",spare=0.001", ",spare=0.2", ",spare=0.9"});
    recipe += one_of({"", ",flows=3", ",negative=0.5", ",metric=euclidean"});
    recipe += one_of({"", ",spread=1", ",spread=5000", ",shape=0.5", ",length-scale=1e4"});
    return recipe;
}

using ALayout = MethodTest;
INSTANTIATE_TEST_SUITE_P(, ALayout, testing::Values(kClassic, kMemeticBays, kMemeticSlicing), method_name);

TEST_P(ALayout, TilesTheFloorAndItsStringRebuildsTheReportedCost) {
    Dice dice(1);
    for (int trial = 0; trial < 40; ++trial) {
        const Plant plant = generate_plant(random_recipe(dice));
        SCOPED_TRACE(plant.name);
        const Problem problem(plant);
        const Outcome outcome = solve(plant, small_run(GetParam(), 3));
        for (const std::string& layout : outcome.layouts) {
            EXPECT_TRUE(lies_on_the_floor_without_overlap(plant, problem.place(layout))) << layout;
        }
        const std::vector<flp_rectangle> best = problem.place(outcome.layouts.front());
        EXPECT_EQ(problem.measure(best).cost, outcome.progress.cost);
        EXPECT_EQ(problem.measure(best).violations.empty(), outcome.progress.feasible == 1);
        EXPECT_NEAR(cost_of(plant, best), outcome.progress.cost, 1e-9 * (plant.width + plant.height));
    }
}

// Restoring checks every individual of the population, not only the best.
TEST_P(ALayout, StaysWholeInEveryIndividualUnderConstantCrossoverAndMutation) {
    Dice dice(2);
    const Engine engine;
    flp_settings settings = small_run(GetParam(), 6);
    settings.crossover_rate = 1;
    settings.mutation_rate = 1;
    for (int trial = 0; trial < 20; ++trial) {
        const Plant plant = generate_plant(random_recipe(dice));
        Solver solver(engine, Problem(plant), settings);
        solver.finish();
        EXPECT_NO_THROW(Solver(engine, Problem(plant), settings).restore(solver.save())) << plant.name;
    }
}

TEST_P(ALayout, GivenAsAStartIsNeverWorsened) {
    for (const Plant& plant :
         {generate_plant("n=12"), with_docks_and_rules(generate_plant("n=10,spare=0.2,ratio=8"))}) {
        flp_settings thorough = small_run(kMemeticBays, 30);
        thorough.seed = 5;
        const Outcome start = solve(plant, thorough);
        ASSERT_EQ(start.progress.feasible, 1);
        for (const int64_t generations : {0, 1, 10}) {
            const flp_progress end = solve(plant, small_run(GetParam(), generations), start.layouts.front()).progress;
            EXPECT_EQ(end.feasible, 1);
            EXPECT_LE(end.cost, start.progress.cost) << plant.name << " after " << generations;
        }
    }
}

TEST_P(ALayout, GivenAsAPoorStartIsImproved) {
    const Plant plant = generate_plant("n=8");
    const flp_progress end = solve(plant, small_run(GetParam(), 40), "FLP1:V:1/2/3/4/5/6/7/8").progress;
    EXPECT_EQ(end.feasible, 1);
}

// The pairs of departments that share a wall: the same for a layout and all its mirror images.
std::set<std::pair<int, int>> neighbours(const std::vector<flp_rectangle>& rectangles) {
    std::set<std::pair<int, int>> pairs;
    for (int i = 0; i < static_cast<int>(rectangles.size()); ++i) {
        const flp_rectangle& r = rectangles[i];
        for (int j = 0; j < i; ++j) {
            if (shared_area({r.x - 1e-5, r.y - 1e-5, r.width + 2e-5, r.height + 2e-5}, rectangles[j]) > 1e-8) {
                pairs.emplace(i, j);
            }
        }
    }
    return pairs;
}

TEST_P(ALayout, HasFeasibleAlternativesInOrderOfCostThatAreNoMirrorImages) {
    const Plant plant = generate_plant("n=10,ratio=6");
    const Problem problem(plant);
    flp_settings settings = full_run(GetParam(), 30);
    settings.island_size = 16;
    settings.alternatives = 5;
    const Outcome outcome = solve(plant, settings);
    EXPECT_EQ(outcome.layouts.size(), 5U);
    std::set<std::set<std::pair<int, int>>> arrangements;
    double previous_cost = outcome.progress.cost;
    for (const std::string& layout : outcome.layouts) {
        const Measurement measured = problem.measure(problem.place(layout));
        EXPECT_TRUE(measured.violations.empty()) << layout;
        EXPECT_GE(measured.cost, previous_cost) << layout;
        previous_cost = measured.cost;
        EXPECT_TRUE(arrangements.insert(neighbours(problem.place(layout))).second) << layout;
    }
}

TEST(Bays, StayParallelStripsOfTheChosenDirectionEvenWithSpareFloor) {
    const Plant plant = generate_plant("n=12,spare=0.3");
    for (const flp_algorithm algorithm : {FLP_CLASSIC, FLP_MEMETIC}) {
        for (const flp_structure structure : {FLP_VERTICAL_BAYS, FLP_HORIZONTAL_BAYS}) {
            for (const std::string& layout : solve(plant, small_run({"", algorithm, structure}, 10)).layouts) {
                EXPECT_TRUE(forms_strips(Problem(plant).place(layout), structure == FLP_VERTICAL_BAYS)) << layout;
            }
        }
    }
}

TEST(Bays, CannotStartFromALayoutOfAnotherStructure) {
    const Plant plant = generate_plant("n=4,ratio=0");
    for (const char* layout : {"FLP1:S:v.1.h.2.v.3.4", "FLP1:H:1.2/3.4"}) {
        EXPECT_TRUE(refuses(FLP_INVALID_ARGUMENT, [&] {
            solve(plant, small_run({"", FLP_MEMETIC, FLP_VERTICAL_BAYS}, 1), layout);
        }));
    }
}

}  // namespace
}  // namespace bench
