#include "memetic/island_ring.h"

#include <algorithm>
#include <tuple>

#include "memetic/cooling.h"
#include "search/ring.h"

namespace flp {

int64_t Census::evaluations() const {
    int64_t sum = 0;
    for (const ChainReport& report : reports) sum += report.evaluations;
    return sum;
}

IslandRing::IslandRing(const flp_settings& settings)
    : settings_(settings),
      islands_(settings.islands),
      weights_(settings.island_size),
      plans_(static_cast<size_t>(settings.islands) * settings.island_size) {}

void IslandRing::list_members(int island, float price, std::vector<Member>& members) const {
    members.clear();
    for (int slot = 0; slot < settings_.island_size; ++slot) {
        const int chain = chain_at(settings_, island, slot);
        const ChainReport& report = census_->reports[chain];
        members.push_back({chain, report.cost + static_cast<double>(price) * report.excess});
    }
}

Random IslandRing::draws_of(int island) const {
    return {generation_key(settings_.seed, fall_->generation), island, Purpose::Resampling};
}

void IslandRing::gather(const Census& census, const Fall& fall) {
    census_ = &census;
    fall_ = &fall;
    for (int island = 0; island < settings_.islands; ++island) {
        if (!fall.begins_cooling()) list_members(island, fall.prices[island], islands_[island]);
        for (int slot = 0; slot < settings_.island_size; ++slot) {
            const int chain = chain_at(settings_, island, slot);
            plans_[chain] = {chain, kNoMate, 0, static_cast<float>(fall.temperature), fall.prices[island]};
        }
    }
}

void IslandRing::migrate() {
    if (!migrates_in(settings_, fall_->generation)) return;
    const auto fitter = [](const Member& a, const Member& b) {
        return std::tie(a.energy, a.chain) < std::tie(b.energy, b.chain);
    };
    for (int island = 0; island < settings_.islands; ++island) {
        std::vector<Member>& members = islands_[island];
        list_members(source_island(island, settings_.islands), fall_->prices[island], neighbours_);
        std::sort(members.begin(), members.end(), fitter);
        std::sort(neighbours_.begin(), neighbours_.end(), fitter);
        for (int migrant = 0; migrant < settings_.migrants; ++migrant) {
            Member& resident = members[settings_.island_size - 1 - migrant];
            if (fitter(neighbours_[migrant], resident)) resident = neighbours_[migrant];
        }
    }
}

void IslandRing::select() {
    const int size = settings_.island_size;
    const double sharpness = fall_->selects ? 1 / fall_->temperature - 1 / fall_->was : 0;
    for (int island = 0; island < settings_.islands; ++island) {
        const std::vector<Member>& members = islands_[island];
        double lowest = members[0].energy;
        for (const Member& member : members) lowest = std::min(lowest, member.energy);
        for (int slot = 0; slot < size; ++slot) weights_[slot] = decay(sharpness * (lowest - members[slot].energy));
        for (int slot = 1; slot < size; ++slot) weights_[slot] += weights_[slot - 1];

        // One wheel with evenly spaced pointers: a chain of average weight is neither lost nor doubled by chance.
        const double first_pointer = draws_of(island).fraction();
        const double spacing = weights_.back() / size;
        for (int slot = 0, chosen = 0; slot < size; ++slot) {
            while (chosen + 1 < size && weights_[chosen] <= (slot + first_pointer) * spacing) ++chosen;
            plans_[chain_at(settings_, island, slot)].parent = members[chosen].chain;
        }
    }
}

void IslandRing::choose_mates_and_mutants() {
    const int size = settings_.island_size;
    for (int island = 0; island < settings_.islands; ++island) {
        Random random = draws_of(island);
        random.skip(1);  // the wheel's
        for (int slot = 0; slot < size; ++slot) {
            ChainPlan& plan = plans_[chain_at(settings_, island, slot)];
            if (random.happens(odds_of(settings_.crossover_rate))) {
                const int mate = islands_[island][random.below(size)].chain;
                if (mate != plan.parent && census_->kinds[mate] == census_->kinds[plan.parent]) plan.mate = mate;
            }
            plan.mutates = random.happens(odds_of(settings_.mutation_rate)) ? 1 : 0;
        }
    }
}

}  // namespace flp
