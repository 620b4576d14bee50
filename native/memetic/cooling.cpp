#include "memetic/cooling.h"

#include <algorithm>
#include <cmath>

namespace flp {
namespace {

constexpr double kStepsPerItem = 8;
// In rough processor cycles of one vector lane. It keeps a generation short enough to interrupt, and to launch.
constexpr double kMostWorkAGeneration = 4e5;

// Temperatures, as shares of the cost's spread.
constexpr double kHottest = 0.2;
constexpr double kWarm = 0.025;
// As a share of what the heaviest flow costs over a department's side.
constexpr double kColdest = 3e-4;

// The temperature falls by about this share a generation in the first cooling.
constexpr double kFirstRate = 0.1;
// Few departments gain from many tries, and many from a few long ones.
constexpr double kSlowdown = 0.65;
constexpr double kSteepSlowdown = 0.45;
constexpr int kManyDepartments = 50;
// The limit for ten departments. It falls with the cube of their number: small problems gain more from restarts.
constexpr double kSlowestRate = 0.05;
// Bays that will become trees can afford to cool more slowly.
constexpr double kBayStage = 0.5;

// The shares of steps that go uphill. Little is decided while very many do, or very few, so there the cooling hurries.
constexpr double kMoltenUphill = 0.05;
constexpr double kSettingUphill = 0.015;
constexpr double kSettledUphill = 0.002;
constexpr double kFrozenUphill = 0.0002;
constexpr double kHurry = 4;
constexpr double kFastestRate = 0.2;

// Trees start at this multiple of the temperature at which their bays set.
constexpr double kHandover = 1.5;
constexpr double kLargeHandover = 0.5;

// Up to this size, random trees are the usual route.
constexpr int kSmallProblem = 25;

// With many flows, layouts that look nothing like bays did not win in any trial.
bool may_suit_random_trees(const SearchProblem& problem) { return problem.departments <= 80 && !problem.dense; }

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
    if (!has_initial_layout) return {0, 0, 0, Origin::RandomLayouts, 0, 0, kHottest * cost_spread(problem), 0};
    return {0, 0, wants_slicing ? 1 : 0, Origin::InitialLayout, 0, 0, kWarm * cost_spread(problem), 0};
}

Cooling Cooling::successor(const SearchProblem& problem, bool wants_slicing) const {
    if (wants_slicing && slicing == 0) {
        const double set_at = setting_point > 0 ? setting_point : temperature;
        const double handover = is_large(problem) ? kLargeHandover : kHandover;
        return {number, 0, 1, Origin::CooledBays, trees_lead, 0, set_at * handover, 0};
    }
    const bool has_bays = slicing == 0 || origin == Origin::CooledBays;
    if (is_large(problem) && has_bays)
        return {number + 1, 0, 0, Origin::CooledBays, 0, 0, kWarm * cost_spread(problem), 0};
    const bool favours_trees = trees_lead != 0 || problem.departments <= kSmallProblem;
    const bool trees =
        wants_slicing && may_suit_random_trees(problem) && (number == 0 || favours_trees != (number % 3 == 0));
    return {number + 1, 0, trees ? 1 : 0, Origin::RandomLayouts, trees_lead, 0, kHottest * cost_spread(problem), 0};
}

Cooling Cooling::next(const SearchProblem& problem, bool wants_slicing, double uphill) const {
    // Gaps and the frame go on settling after everything else has frozen.
    const bool frozen = generations >= 10 && uphill < kFrozenUphill;
    if ((frozen && problem.gaps() == 0) || temperature < kColdest * problem.side)
        return successor(problem, wants_slicing);

    double rate = wants_slicing && slicing == 0 ? kFirstRate * kBayStage : kFirstRate;
    const double size = problem.departments / 10.0;
    const double slowdown = problem.placed > kManyDepartments ? kSteepSlowdown : kSlowdown;
    const double slowest = std::max(kSlowestRate / (size * size * size), 1e-4);
    for (int earlier = 0; earlier < number && rate > slowest; ++earlier) rate = std::max(rate * slowdown, slowest);
    // Swapping a sliver of a gap with its neighbour is an uphill step at any temperature.
    const double settled = problem.gaps() > 0 ? 2 * kSettledUphill : kSettledUphill;
    if (uphill > kMoltenUphill || uphill < settled) rate = std::min(rate * kHurry, kFastestRate);
    if (frozen) rate = kFastestRate;
    Cooling cooler = *this;
    cooler.temperature *= decay(-rate);
    if (setting_point == 0 && generations > 1 && uphill < kSettingUphill) cooler.setting_point = temperature;
    return cooler;
}

}  // namespace flp
