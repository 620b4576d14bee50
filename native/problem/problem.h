#pragma once

#include <vector>

#include "flp.h"

namespace flp {

// Limits are inclusive to this relative tolerance.
constexpr double kTolerance = 1e-6;

// A checked problem in the user's own units.
struct Problem {
    explicit Problem(const flp_problem_spec& spec);

    [[nodiscard]] int size() const { return static_cast<int>(departments.size()); }
    [[nodiscard]] double floor_area() const { return width * height; }
    [[nodiscard]] double total_area() const;
    // How near two edges must be to count as touching.
    [[nodiscard]] double touch_distance() const;

    flp_metric metric{};
    double width = 0;
    double height = 0;
    std::vector<flp_department> departments;
    std::vector<flp_dock> docks;
    std::vector<flp_flow> flows;  // one for each pair with any flow, `from` below `to`, in ascending order
    std::vector<flp_rule> rules;
};

// The shortest side that a department's limits allow; 0 without limits.
double shortest_side(const flp_department& department);

inline bool joins_two(const flp_rule& rule) { return rule.kind == FLP_RULE_ADJACENT || rule.kind == FLP_RULE_APART; }

}  // namespace flp
