// What the population does between generations: migration, selection, and the choice of mates.
#pragma once

#include <vector>

#include "layout/random.h"
#include "memetic/chain_plan.h"

namespace flp {

// All that the ring knows of the chains after a generation.
struct Census {
    [[nodiscard]] int64_t evaluations() const;

    std::vector<ChainReport> reports;
    std::vector<int32_t> kinds;  // only chains of one kind can mate
};

// The step from one generation to the next.
struct Fall {
    [[nodiscard]] bool begins_cooling() const { return was == 0; }

    int64_t generation;  // which keys the random numbers
    double was;          // 0 if a cooling begins
    double temperature;
    std::vector<float> prices;  // each island's, of a unit of excess
    bool selects = true;        // otherwise all chains weigh the same
};

inline int chain_at(const flp_settings& settings, int island, int slot) { return slot * settings.islands + island; }

class IslandRing {
public:
    explicit IslandRing(const flp_settings& settings);

    // Plans that every chain goes on from its own layout. Both arguments last until the plans are read.
    void gather(const Census& census, const Fall& fall);
    // When it is due, the neighbour's best replace an island's worst, where they are better.
    void migrate();
    // Chains are redrawn within each island by their Boltzmann weights for the fall in temperature.
    void select();
    void choose_mates_and_mutants();

    [[nodiscard]] const std::vector<ChainPlan>& plans() const { return plans_; }

private:
    struct Member {
        int chain;
        double energy;
    };

    void list_members(int island, float price, std::vector<Member>& members) const;
    [[nodiscard]] Random draws_of(int island) const;

    const flp_settings& settings_;
    const Census* census_ = nullptr;
    const Fall* fall_ = nullptr;
    std::vector<std::vector<Member>> islands_;
    std::vector<Member> neighbours_;
    std::vector<double> weights_;
    std::vector<ChainPlan> plans_;
};

}  // namespace flp
