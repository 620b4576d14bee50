// What the population does between generations: pricing, migration, selection, and the choice of mates.
#pragma once

#include <vector>

#include "memetic/anneal_job.h"

namespace flp {

// All that the host knows of the chains after a generation.
struct Census {
    int steps = 0;  // that each chain took
    std::vector<ChainReport> reports;
    std::vector<int32_t> kinds;  // each chain's LayoutKind
    std::vector<float> prices;   // each island's
};

class IslandRing {
public:
    IslandRing(const SearchProblem& problem, const flp_settings& settings);

    [[nodiscard]] float first_price(int island) const;

    // Every chain goes on from its own layout.
    void plan_start(const Census& census, double temperature, std::vector<ChainPlan>& plans) const;

    // Chains are redrawn within each island by their Boltzmann weights for the fall in temperature.
    void plan(const Census& census, int64_t generation, double was, double temperature, std::vector<ChainPlan>& plans);

private:
    struct Member {
        int chain;
        double energy;
    };

    static bool is_lenient(int island) { return island % 2 != 0; }
    [[nodiscard]] int chain_at(int island, int slot) const { return slot * settings_.islands + island; }
    [[nodiscard]] float next_price(const Census& census, int island, double fall) const;
    void list_members(const Census& census, int island, float price, std::vector<Member>& members) const;
    void admit_migrants(const Census& census, int island, float price);

    const flp_settings& settings_;
    double flow_a_department_;
    std::vector<Member> members_;
    std::vector<Member> neighbours_;
    std::vector<double> weights_;
};

}  // namespace flp
