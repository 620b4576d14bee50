#include "layout/search_tables.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "layout/packed_flows.h"

namespace flp {

struct SearchTables::Draft {
    std::vector<int32_t> half_area;
    std::vector<float> longest;
    std::vector<SearchDock> docks;
    std::vector<SearchFlow> flows;
    std::vector<int32_t> first_neighbour;
    std::vector<SearchFlow> neighbours;
    PackedFlows packed;
    std::vector<SearchRule> rules;
    std::vector<int32_t> by_area;
    std::vector<int32_t> area_rank;
    std::vector<int32_t> attractions;

    // Calls visit(table of the view, its elements).
    template <class Visit>
    void for_each_table(SearchProblem& view, Visit visit) const {
        visit(view.half_area, half_area), visit(view.longest, longest), visit(view.docks, docks);
        visit(view.flows, flows), visit(view.first_neighbour, first_neighbour), visit(view.neighbours, neighbours);
        visit(view.groups, packed.groups), visit(view.run_sums, packed.run_sums), visit(view.runs, packed.runs);
        visit(view.twin_flows, packed.twin_flows), visit(view.single_flows, packed.single_flows);
        visit(view.point_weight, packed.point_weight);
        visit(view.matrix, packed.matrix), visit(view.rules, rules), visit(view.by_area, by_area);
        visit(view.area_rank, area_rank), visit(view.attractions, attractions);
    }
};

namespace {

// Enough gaps to trim both ends of most bays; a sliver of spare floor is not worth the larger search.
int gap_count(int departments, double spare_share, bool anchored) {
    if (spare_share <= kTolerance) return 0;
    if (spare_share < 0.002) return anchored ? 1 : 0;
    const double wanted = std::sqrt(departments) * (spare_share < 0.03 ? 0.7 : 1.5) + (anchored ? 2 : 0);
    return std::clamp(static_cast<int>(wanted), 2, kMostGaps);
}

std::vector<int32_t> half_areas(const Problem& problem, const std::vector<int>& department_of, int gaps) {
    const double scale = 0.5 * kFloorUnits / std::max(problem.floor_area(), problem.total_area());
    std::vector<int32_t> halves;
    int64_t spare = kFloorUnits / 2 - gaps * kLeastHalfArea;
    for (const int department : department_of) {
        const auto half = static_cast<int32_t>(std::round(problem.departments[department].area * scale));
        halves.push_back(std::max(kLeastHalfArea, half));
        spare -= halves.back();
    }
    if (spare < 0) *std::max_element(halves.begin(), halves.end()) += static_cast<int32_t>(spare);
    // Sizes as 1 : 2 : 3 ..., so that algorithms that never resize a gap can still combine them freely.
    for (int gap = 1; gap <= gaps; ++gap) {
        const int64_t share = std::max<int64_t>(spare, 0) * gap * 2 / (gaps * (gaps + 1) - gap * (gap - 1));
        halves.push_back(kLeastHalfArea + static_cast<int32_t>(share));
        spare -= share;
    }
    return halves;
}

void list_neighbours(const std::vector<SearchFlow>& flows, int points, std::vector<int32_t>& first,
                     std::vector<SearchFlow>& neighbours) {
    first.assign(points + 1, 0);
    for (const SearchFlow& flow : flows) {
        ++first[flow.from / 4 + 1];
        ++first[flow.to / 4 + 1];
    }
    std::partial_sum(first.begin(), first.end(), first.begin());
    std::vector<int32_t> next = first;
    neighbours.resize(2 * flows.size());
    for (const SearchFlow& flow : flows) {
        neighbours[next[flow.from / 4]++] = flow;
        neighbours[next[flow.to / 4]++] = {flow.to, flow.from, flow.weight};
    }
}

// The pairs that moves try to bring together, each about as often as the root of its flow.
std::vector<int32_t> list_attractions(const std::vector<SearchFlow>& flows, const std::vector<SearchRule>& rules,
                                      int placed) {
    const auto appeal = [&](const SearchFlow& flow) {
        return flow.to / 4 < placed && flow.weight > 0 ? std::sqrt(static_cast<double>(flow.weight)) : 0;
    };
    double total = 0;
    for (const SearchFlow& flow : flows) total += appeal(flow);
    std::vector<int32_t> pairs;
    double due = 0.5;
    for (const SearchFlow& flow : flows) {
        if (total > 0) due += appeal(flow) / total * (256 + 8 * placed);
        for (; due >= 1; due -= 1) pairs.push_back(flow.from / 4 | flow.to / 4 << 16);
    }
    for (const SearchRule& rule : rules) {
        if (rule.kind == FLP_RULE_ADJACENT) pairs.insert(pairs.end(), 16, rule.first | rule.second << 16);
    }
    return pairs;
}

}  // namespace

SearchTables::SearchTables(const Problem& problem) {
    number_items(problem);
    const double length_scale = std::sqrt(kFloorUnits / problem.floor_area());
    const auto length = [&](double value) { return static_cast<float>(value * length_scale); };
    const bool anchored = !problem.docks.empty() || !std::all_of(problem.rules.begin(), problem.rules.end(), joins_two);
    const double spare_share = 1 - problem.total_area() / problem.floor_area();
    view_.items = view_.departments + gap_count(view_.departments, spare_share, anchored);
    view_.euclidean = problem.metric == FLP_EUCLIDEAN;
    view_.detailed = !problem.docks.empty() || !problem.rules.empty();
    view_.free_frame = !anchored && spare_share > 20 * kTolerance;  // less is a rounded floor size
    view_.width = length(problem.width);
    view_.height = length(problem.height);
    view_.touch = length(problem.touch_distance());
    view_.side = std::max(1.0F, length(std::sqrt(problem.total_area() / problem.size())));

    Draft draft;
    draft.half_area = half_areas(problem, department_of_, view_.gaps());
    for (int item = 0; item < view_.placed; ++item) {
        const flp_department& department = problem.departments[department_of_[item]];
        const double longest = department.area / std::max(shortest_side(department), 1e-200) * (1 + kTolerance);
        draft.longest.push_back(length(std::min(longest, 2 * std::max(problem.width, problem.height))));
    }
    for (const flp_dock& dock : problem.docks) draft.docks.push_back({length(dock.x), length(dock.y)});
    for (const flp_rule& rule : problem.rules) {
        const bool pair = joins_two(rule);
        const double distance = pair ? std::min(rule.distance, 2 * (problem.width + problem.height)) : 0;
        draft.rules.push_back(
            {rule.kind, item_of_[rule.first], item_of_[pair ? rule.second : rule.first], length(distance)});
    }
    scale_flows(problem, length_scale, draft);
    list_neighbours(draft.flows, view_.points, draft.first_neighbour, draft.neighbours);
    draft.attractions = list_attractions(draft.flows, draft.rules, view_.placed);

    draft.by_area.resize(view_.departments);
    std::iota(draft.by_area.begin(), draft.by_area.end(), 0);
    std::stable_sort(draft.by_area.begin(), draft.by_area.end(),
                     [&](int left, int right) { return draft.half_area[left] < draft.half_area[right]; });
    draft.area_rank.resize(view_.departments);
    for (int rank = 0; rank < view_.departments; ++rank) draft.area_rank[draft.by_area[rank]] = rank;
    store(draft);
}

void SearchTables::number_items(const Problem& problem) {
    std::vector<bool> matters(problem.departments.size() + problem.docks.size());
    for (const flp_flow& flow : problem.flows) matters[flow.from] = matters[flow.to] = true;
    for (const flp_rule& rule : problem.rules) {
        matters[rule.first] = true;
        if (joins_two(rule)) matters[rule.second] = true;
    }
    department_of_.resize(problem.size());
    std::iota(department_of_.begin(), department_of_.end(), 0);
    const auto idle = std::stable_partition(department_of_.begin(), department_of_.end(), [&](int department) {
        return matters[department] || shortest_side(problem.departments[department]) > 0;
    });
    item_of_.resize(problem.size());
    for (int item = 0; item < problem.size(); ++item) item_of_[department_of_[item]] = item;
    view_.departments = problem.size();
    view_.placed = std::max(1, static_cast<int>(idle - department_of_.begin()));
    view_.points = view_.placed + static_cast<int>(problem.docks.size());
}

void SearchTables::scale_flows(const Problem& problem, double length_scale, Draft& draft) {
    double heaviest = 0;
    for (const flp_flow& flow : problem.flows) {
        if (flow.from < problem.size()) heaviest = std::max(heaviest, std::abs(flow.amount));
    }
    const auto offset = [&](int end) {
        return static_cast<uint16_t>(4 * (end < problem.size() ? item_of_[end] : view_.placed + end - problem.size()));
    };
    double total_weight = 0;
    for (const flp_flow& flow : problem.flows) {
        if (flow.from >= problem.size()) {
            const flp_dock& from = problem.docks[flow.from - problem.size()];
            const flp_dock& to = problem.docks[flow.to - problem.size()];
            const double dx = std::abs(from.x - to.x);
            const double dy = std::abs(from.y - to.y);
            fixed_cost_ += flow.amount * (view_.euclidean ? std::sqrt(dx * dx + dy * dy) : dx + dy);
        } else if (std::abs(flow.amount) > 1e-20 * heaviest) {  // lighter ones would be slow, subnormal floats
            draft.flows.push_back({offset(flow.from), offset(flow.to), static_cast<float>(flow.amount / heaviest)});
            total_weight += std::abs(flow.amount) / heaviest;
        }
    }
    cost_factor_ = length_scale / (heaviest > 0 ? heaviest : 1);
    view_.cost_scale =
        static_cast<float>(std::max(total_weight, 1.0) * 0.6 * view_.side * std::sqrt(view_.departments));
    draft.packed = pack_flows(draft.flows, draft.docks, heaviest, view_);
}

void SearchTables::store(const Draft& draft) {
    view_.flow_count = static_cast<int>(draft.flows.size());
    view_.rule_count = static_cast<int>(draft.rules.size());
    view_.attraction_count = static_cast<int>(draft.attractions.size());
    size_t bytes = 0;
    draft.for_each_table(view_, [&](auto& table, const auto& elements) { bytes += elements.size() * sizeof *table; });
    block_.resize(bytes);
    char* next = block_.data();
    draft.for_each_table(view_, [&](auto& table, const auto& elements) {
        table = reinterpret_cast<std::remove_reference_t<decltype(table)>>(next);
        next = std::copy_n(reinterpret_cast<const char*>(elements.data()), elements.size() * sizeof *table, next);
    });
}

SearchProblem SearchTables::view_at(const void* copy) const {
    SearchProblem moved = view_;
    Draft().for_each_table(moved, [&](auto& table, const auto& /*elements*/) {
        const ptrdiff_t offset = reinterpret_cast<const char*>(table) - block_.data();
        table = reinterpret_cast<std::remove_reference_t<decltype(table)>>(static_cast<const char*>(copy) + offset);
    });
    return moved;
}

}  // namespace flp
