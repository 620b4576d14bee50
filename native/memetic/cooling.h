// The temperature from generation to generation. It follows from the problem and the chains, never from the budget.
#pragma once

#include <cstdint>

#include "layout/search_problem.h"

namespace flp {

// e to a power of zero or less, by arithmetic that is the same everywhere.
double decay(double exponent);

// The annealing steps that a chain takes in one generation.
int steps_a_generation(const SearchProblem& problem, bool slicing);

// The generations without improvement after which a run with no other stop rule ends.
int64_t default_stall(const SearchProblem& problem, bool slicing, int chains);

// No cooling of a large problem comes near equilibrium, so each one goes on from the last.
inline bool is_large(const SearchProblem& problem) { return problem.departments > 150; }

// Where a cooling's chains come from.
enum class Origin : int32_t { RandomLayouts, InitialLayout, CooledBays };

// A run is a series of coolings, each slower than the last. Bays anneal many times faster than trees, so a slicing
// search may cool bays first and warm them up again as trees. Some problems do better on random trees: both routes
// are tried, and mostly the one that found the best layout.
struct Cooling {
    int32_t number;
    int32_t generations;  // completed in this one
    int32_t slicing;      // 1 while the chains are trees
    Origin origin;
    int32_t trees_lead;  // 1 if the best layout came from random trees
    int32_t unused;
    double temperature;
    double setting_point;  // the temperature at which the layouts' outline set; 0 until then

    static Cooling first(const SearchProblem& problem, bool wants_slicing, bool has_initial_layout);

    // `uphill` is the share of steps in the last generation that went uphill.
    // The result has no completed generation if this cooling is over and another begins.
    [[nodiscard]] Cooling next(const SearchProblem& problem, bool wants_slicing, double uphill) const;

    void note_best_layout() { trees_lead = slicing != 0 && origin == Origin::RandomLayouts ? 1 : 0; }

private:
    [[nodiscard]] Cooling successor(const SearchProblem& problem, bool wants_slicing) const;
};

}  // namespace flp
