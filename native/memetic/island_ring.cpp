#include "memetic/island_ring.h"

#include <algorithm>
#include <tuple>

#include "classic/migration.h"
#include "memetic/cooling.h"
#include "solver/settings.h"

namespace flp {
namespace {

// Broken limits are priced so that chains are feasible some share of the time. A strict island keeps to outlines that
// can be made feasible; a lenient one also reaches layouts that have few feasible neighbours.
constexpr double kStrictShare = 0.5;
constexpr double kLenientShare = 0.1;
constexpr double kStrictFirstPrice = 6;
constexpr double kLenientFirstPrice = 1.5;
// For an island that was never feasible in a generation.
constexpr double kLeastRise = 1.1;
// The price may change about this many times as fast as the temperature.
constexpr double kPriceGain = 3;

}  // namespace

IslandRing::IslandRing(const SearchProblem& problem, const flp_settings& settings) : settings_(settings) {
    // What a department gains by moving one unit of length is about the flow that it has.
    const double total_weight = problem.cost_scale / (0.6 * problem.side * std::sqrt(problem.departments));
    flow_a_department_ = total_weight / problem.placed;
}

float IslandRing::first_price(int island) const {
    return static_cast<float>(flow_a_department_ * (is_lenient(island) ? kLenientFirstPrice : kStrictFirstPrice));
}

float IslandRing::next_price(const Census& census, int island, double fall) const {
    double feasible = 0;
    for (int slot = 0; slot < settings_.island_size; ++slot)
        feasible += census.reports[chain_at(island, slot)].feasible_steps;
    const double share = feasible / (static_cast<double>(census.steps) * settings_.island_size);
    const double wanted = is_lenient(island) ? kLenientShare : kStrictShare;
    const double change = 1 + std::min(kPriceGain * fall, 0.5) * (wanted - share);
    const double price = census.prices[island] * (feasible > 0 ? change : std::max(change, kLeastRise));
    return static_cast<float>(std::clamp(price, 1e-2 * flow_a_department_, 1e5 * flow_a_department_));
}

void IslandRing::list_members(const Census& census, int island, float price, std::vector<Member>& members) const {
    members.clear();
    for (int slot = 0; slot < settings_.island_size; ++slot) {
        const ChainReport& report = census.reports[chain_at(island, slot)];
        members.push_back({chain_at(island, slot), report.cost + static_cast<double>(price) * report.excess});
    }
}

// The neighbour's best replace this island's worst, where they are better.
void IslandRing::admit_migrants(const Census& census, int island, float price) {
    list_members(census, source_island(island, settings_.islands), price, neighbours_);
    const auto fitter = [](const Member& a, const Member& b) {
        return std::tie(a.energy, a.chain) < std::tie(b.energy, b.chain);
    };
    std::sort(members_.begin(), members_.end(), fitter);
    std::sort(neighbours_.begin(), neighbours_.end(), fitter);
    for (int migrant = 0; migrant < settings_.migrants; ++migrant) {
        Member& resident = members_[settings_.island_size - 1 - migrant];
        if (fitter(neighbours_[migrant], resident)) resident = neighbours_[migrant];
    }
}

void IslandRing::plan_start(const Census& census, double temperature, std::vector<ChainPlan>& plans) const {
    for (int chain = 0; chain < static_cast<int>(plans.size()); ++chain) {
        plans[chain] = {chain, kNoMate, 0, static_cast<float>(temperature), census.prices[chain % settings_.islands]};
    }
}

void IslandRing::plan(const Census& census, int64_t generation, double was, double temperature,
                      std::vector<ChainPlan>& plans) {
    const int size = settings_.island_size;
    const uint64_t key = generation_key(settings_.seed, generation);
    const bool migrate = migrates_in(settings_, generation);
    const double sharpness = 1 / temperature - 1 / was;
    for (int island = 0; island < settings_.islands; ++island) {
        const float price = next_price(census, island, 1 - temperature / was);
        list_members(census, island, price, members_);
        if (migrate) admit_migrants(census, island, price);

        double lowest = members_[0].energy;
        for (const Member& member : members_) lowest = std::min(lowest, member.energy);
        weights_.resize(size);
        for (int slot = 0; slot < size; ++slot) weights_[slot] = decay(sharpness * (lowest - members_[slot].energy));
        for (int slot = 1; slot < size; ++slot) weights_[slot] += weights_[slot - 1];

        // One wheel with evenly spaced pointers: a chain of average weight is neither lost nor doubled by chance.
        Random random(key, island, Purpose::Resampling);
        const double first_pointer = random.fraction();
        const double spacing = weights_.back() / size;
        for (int slot = 0, chosen = 0; slot < size; ++slot) {
            while (chosen + 1 < size && weights_[chosen] <= (slot + first_pointer) * spacing) ++chosen;
            const int parent = members_[chosen].chain;
            int mate = random.happens(odds_of(settings_.crossover_rate)) ? members_[random.below(size)].chain : kNoMate;
            if (mate == parent || (mate != kNoMate && census.kinds[mate] != census.kinds[parent])) mate = kNoMate;
            const int mutates = random.happens(odds_of(settings_.mutation_rate)) ? 1 : 0;
            plans[chain_at(island, slot)] = {parent, mate, mutates, static_cast<float>(temperature), price};
        }
    }
}

}  // namespace flp
