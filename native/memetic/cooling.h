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

// A run is a series of coolings, each slower than the last.
struct Cooling {
    int32_t number;
    int32_t generations;  // completed in this one
    double temperature;

    // A `warm` start keeps the outline of the layouts that it is given.
    static Cooling start(const SearchProblem& problem, int number, bool warm);

    // `uphill` is the share of steps in the last generation that went uphill.
    [[nodiscard]] bool frozen(const SearchProblem& problem, double uphill) const;
    [[nodiscard]] Cooling next(double uphill) const;
};

}  // namespace flp
