#include "problem/problem.h"

#include <algorithm>
#include <cmath>
#include <string>
#include <tuple>

#include "problem/failure.h"

namespace flp {
namespace {

// Products of three such numbers stay finite, and their quotients above zero.
constexpr double kLargest = 1e100;
constexpr double kSmallest = 1e-100;

bool positive(double value) { return value >= kSmallest && value <= kLargest; }
bool bounded(double value) { return std::abs(value) <= kLargest; }

void require_of(bool condition, const char* subject, size_t index, const char* cause) {
    if (!condition) refuse(std::string(subject) + " " + std::to_string(index + 1) + ": " + cause);
}

template <class Element>
std::vector<Element> copy_of(const Element* elements, int32_t count, int32_t most, const std::string& name) {
    if (count < 0 || count > most) refuse("the number of " + name + " must be from 0 to " + std::to_string(most));
    if (count == 0) return {};
    if (elements == nullptr) refuse("the pointer to the " + name + " is null");
    return std::vector<Element>(elements, elements + count);
}

void check_departments(const Problem& problem) {
    require(problem.size() > 0, "a problem needs at least one department");
    for (size_t index = 0; index < problem.departments.size(); ++index) {
        const flp_department& department = problem.departments[index];
        const auto check = [&](bool condition, const char* cause) {
            require_of(condition, "department", index, cause);
        };
        const double ratio = department.max_aspect_ratio;
        check(positive(department.area), "the area must be a number from 1e-100 to 1e100");
        check(ratio == 0 || (ratio >= 1 && bounded(ratio)),
              "the greatest aspect ratio must be at least 1, or 0 for none");
        check(department.min_side >= 0 && bounded(department.min_side), "the least side must be 0 or more");
        const double side = shortest_side(department) * (1 - kTolerance);
        check(side * side <= department.area && side <= std::min(problem.width, problem.height),
              "no rectangle of its area on this floor can meet its shape limit");
    }
    require(problem.total_area() <= problem.floor_area() * (1 + kTolerance), "the areas add up to more than the floor");
}

void check_docks(const Problem& problem) {
    const double reach = 1e3 * std::max(problem.width, problem.height);
    for (size_t index = 0; index < problem.docks.size(); ++index) {
        const flp_dock& dock = problem.docks[index];
        require_of(std::abs(dock.x) <= reach && std::abs(dock.y) <= reach, "dock", index,
                   "its place must be two numbers, within 1000 floor lengths of the origin");
    }
}

void check_rules(const Problem& problem) {
    const auto known = [&](int32_t department) { return department >= 0 && department < problem.size(); };
    for (size_t index = 0; index < problem.rules.size(); ++index) {
        const flp_rule& rule = problem.rules[index];
        require_of(at_most(rule.kind, FLP_RULE_APART), "rule", index, "its kind is unknown");
        require_of(known(rule.first), "rule", index, "it names no department");
        if (!joins_two(rule)) continue;
        require_of(known(rule.second) && rule.second != rule.first, "rule", index,
                   "it needs two different departments");
        require_of(rule.distance >= 0 && bounded(rule.distance), "rule", index, "its distance must be 0 or more");
    }
}

std::vector<flp_flow> merge_flows(std::vector<flp_flow> flows, int points) {
    for (size_t index = 0; index < flows.size(); ++index) {
        flp_flow& flow = flows[index];
        if (flow.from > flow.to) std::swap(flow.from, flow.to);
        require_of(flow.from >= 0 && flow.to < points, "flow", index, "an end is no department or dock");
        require_of(bounded(flow.amount), "flow", index, "the amount must be a number from -1e100 to 1e100");
    }
    std::stable_sort(flows.begin(), flows.end(), [](const flp_flow& left, const flp_flow& right) {
        return std::tie(left.from, left.to) < std::tie(right.from, right.to);
    });
    std::vector<flp_flow> merged;
    for (const flp_flow& flow : flows) {
        if (!merged.empty() && merged.back().from == flow.from && merged.back().to == flow.to) {
            merged.back().amount += flow.amount;
        } else {
            merged.push_back(flow);
        }
    }
    const auto idle = [](const flp_flow& flow) { return flow.from == flow.to || std::abs(flow.amount) < kSmallest; };
    merged.erase(std::remove_if(merged.begin(), merged.end(), idle), merged.end());
    return merged;
}

}  // namespace

Problem::Problem(const flp_problem_spec& spec) : width(spec.width), height(spec.height) {
    require(at_most(spec.metric, FLP_EUCLIDEAN), "the metric is unknown");
    metric = spec.metric;
    require(positive(width) && positive(height), "the floor's width and height must be numbers from 1e-100 to 1e100");
    require(std::max(width, height) <= 1e9 * std::min(width, height),
            "the floor may be at most 1e9 times as long as it is wide");
    departments = copy_of(spec.departments, spec.department_count, FLP_MAX_DEPARTMENTS, "departments");
    docks = copy_of(spec.docks, spec.dock_count, FLP_MAX_DOCKS, "docks");
    rules = copy_of(spec.rules, spec.rule_count, FLP_MAX_RULES, "rules");
    check_departments(*this);
    check_docks(*this);
    check_rules(*this);
    flows =
        merge_flows(copy_of(spec.flows, spec.flow_count, 1 << 25, "flows"), spec.department_count + spec.dock_count);
}

double Problem::total_area() const {
    double total = 0;
    for (const flp_department& department : departments) total += department.area;
    return total;
}

double Problem::touch_distance() const { return kTolerance * std::max(width, height); }

double shortest_side(const flp_department& department) {
    const double by_ratio =
        department.max_aspect_ratio > 0 ? std::sqrt(department.area / department.max_aspect_ratio) : 0;
    return std::max(by_ratio, department.min_side);
}

}  // namespace flp
