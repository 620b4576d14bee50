#include "memetic/cooling.h"

#include <algorithm>
#include <cmath>

namespace flp {
namespace {

constexpr double kStepsPerItem = 8;
// In rough processor cycles of one vector lane. It keeps a generation short enough to interrupt, and to launch.
constexpr double kMostWorkAGeneration = 1e6;

constexpr double kHottest = 0.2;
constexpr double kWarmShare = 0.1;
constexpr double kColdestShare = 1e-4;

// The logarithm of the temperature falls by this much a generation in the first cooling.
constexpr double kFirstRate = 0.1;
constexpr double kSlowdown = 0.5;
constexpr double kSlowestRate = 0.002;

// Little is decided while nearly everything is accepted, or nearly nothing.
constexpr double kMoltenUphill = 0.1;
constexpr double kSettledUphill = 0.002;
constexpr double kFrozenUphill = 0.0002;
constexpr double kSettingUphill = 0.015;
constexpr double kViaBays = 1;
constexpr double kReheat = 0;
constexpr double kHandover = 1;
constexpr double kBayStage = 0.5;
constexpr double kHurry = 4;
constexpr double kFastestRate = 0.2;

double work_a_step(const SearchProblem& problem, bool slicing) {
    const double per_flow = problem.euclidean ? 0.7 : problem.packed ? 0.15 : 0.3;
    const double rules = 3.0 * problem.rule_count;
    return slicing ? 250 + 4.0 * problem.items + per_flow * problem.flow_count * (problem.dense ? 1 : 3) + 4 * rules
                   : 25 + 2.2 * problem.items + per_flow * problem.flow_count + rules;
}

// About the spread of one department's part of the cost over random layouts.
double cost_spread(const SearchProblem& problem) {
    double sum = 0;
    double squares = 0;
    for (int index = 0; index < problem.flow_count; ++index) {
        sum += problem.flows[index].weight;
        squares += static_cast<double>(problem.flows[index].weight) * problem.flows[index].weight;
    }
    // Flow that all pairs have alike favours no layout.
    const double pairs = 0.5 * problem.points * problem.points;
    return problem.side * std::sqrt(std::max({squares - sum * sum / pairs, 0.1 * squares, 0.1}));
}

Cooling afresh(const SearchProblem& problem, bool wants_slicing, int number) {
    const bool as_trees = wants_slicing && kViaBays == 0;
    return {number, 0, as_trees ? 1 : 0, Origin::RandomLayouts, kHottest * cost_spread(problem), 0};
}

}  // namespace

double decay(double exponent) {
    if (!(exponent > -40)) return 0;
    const double small = exponent / 256;
    double power = 1 + small * (1 + small / 2 * (1 + small / 3));
    for (int squaring = 0; squaring < 8; ++squaring) power *= power;
    return power;
}

int steps_a_generation(const SearchProblem& problem, bool slicing) {
    const double affordable = kMostWorkAGeneration / work_a_step(problem, slicing);
    return static_cast<int>(std::max(4.0, std::min(kStepsPerItem * problem.items, affordable)));
}

int64_t default_stall(const SearchProblem& problem, bool slicing, int chains) {
    const double size = problem.departments / 10.0;
    const double patience = 4e9 * std::min(size * std::sqrt(size), 15.0);
    const double generation = (steps_a_generation(problem, slicing) + 20.0) * work_a_step(problem, slicing) * chains;
    return static_cast<int64_t>(std::clamp(patience / generation, 200.0, 20000.0));
}

Cooling Cooling::first(const SearchProblem& problem, bool wants_slicing, bool has_initial_layout) {
    if (!has_initial_layout) return afresh(problem, wants_slicing, 0);
    return {0, 0, wants_slicing ? 1 : 0, Origin::InitialLayout, kWarmShare * kHottest * cost_spread(problem), 0};
}

Cooling Cooling::next(const SearchProblem& problem, bool wants_slicing, double uphill) const {
    const bool frozen = (generations >= 10 && uphill < kFrozenUphill) || temperature < kColdestShare * problem.side;
    const double warm = setting_point > 0 ? setting_point : temperature;
    if (frozen && wants_slicing && slicing == 0) return {number, 0, 1, Origin::LastCooling, warm * kHandover, 0};
    if (frozen && kReheat > 0) return {number + 1, 0, slicing, Origin::LastCooling, warm * kReheat, 0};
    if (frozen) return afresh(problem, wants_slicing, number + 1);

    double rate = wants_slicing && slicing == 0 ? kFirstRate * kBayStage : kFirstRate;
    for (int earlier = 0; earlier < number && rate > kSlowestRate; ++earlier) {
        rate = std::max(rate * kSlowdown, kSlowestRate);
    }
    if (uphill > kMoltenUphill || uphill < kSettledUphill) rate = std::min(rate * kHurry, kFastestRate);
    Cooling cooler = *this;
    cooler.temperature *= decay(-rate);
    if (setting_point == 0 && generations > 1 && uphill < kSettingUphill) cooler.setting_point = temperature;
    return cooler;
}

}  // namespace flp
