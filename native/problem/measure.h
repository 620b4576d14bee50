// The judge of every layout: double precision, the user's units, and no knowledge of bays or cuts.
#pragma once

#include <vector>

#include "problem/problem.h"

namespace flp {

using Rectangles = std::vector<flp_rectangle>;
using Violations = std::vector<flp_violation>;

double cost_of(const Problem& problem, const Rectangles& rectangles);

// Everything but overlaps, which the solver's own layouts cannot have.
Violations limit_violations(const Problem& problem, const Rectangles& rectangles);

Violations all_violations(const Problem& problem, const Rectangles& rectangles);

}  // namespace flp
