// Costs and optima by their definitions, with no code of the engine.
#pragma once

#include "plant.h"

namespace bench {

double cost_of(const Plant& plant, const std::vector<flp_rectangle>& rectangles);

// Tries every layout of a small problem without spare floor. Infinite if none keeps the shape limits.
double lowest_cost(const Plant& plant, flp_structure structure);

}  // namespace bench
