#include "layout/packed_flows.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace flp {
namespace {

static_assert((FLP_MAX_DEPARTMENTS + FLP_MAX_DOCKS) * FlowRun::kPoint <= UINT16_MAX);

constexpr int kFewestFlows = 200;
constexpr int kHeaviestWeight = 2047;
// Times the greatest packed distance, this much weight still fits 32 bits.
constexpr int kWeightPerSum = 32767;

// The share of all weight that rounding moves, if the heaviest flow becomes `top`.
double rounding_error(const std::vector<SearchFlow>& flows, double top) {
    double moved = 0;
    double total = 0;
    for (const SearchFlow& flow : flows) {
        const double weight = flow.weight * top;
        moved += std::abs(weight - std::round(weight));
        total += std::abs(weight);
    }
    return moved / total;
}

// Whole amounts stay exact. 0 if no scale is good enough.
int choose_top_weight(const std::vector<SearchFlow>& flows, double heaviest) {
    if (heaviest >= 1 && heaviest <= kHeaviestWeight && rounding_error(flows, std::round(heaviest)) < 1e-6) {
        return static_cast<int>(std::round(heaviest));
    }
    return rounding_error(flows, kHeaviestWeight) < 1e-3 ? kHeaviestWeight : 0;
}

int32_t twice_in_a_word(int weight) {
    return static_cast<int32_t>((static_cast<uint32_t>(weight) & 0xffffU) * 0x10001U);
}

// Lists the flows of groups that start at one point as a run, and returns the sum of their weights.
int add_run(const FlowGroup* begin, const FlowGroup* end, PackedFlows& packed) {
    const auto in_steps = [](uint32_t offset) { return static_cast<uint16_t>(offset / 4 * FlowRun::kPoint); };
    std::vector<std::pair<int32_t, uint32_t>> flows;  // weight and end
    int total = 0;
    for (const FlowGroup* group = begin; group != end; ++group) {
        for (int index = 0; index < kGroupSize; ++index) {
            if (group->weight[index] != 0) flows.emplace_back(group->weight[index], in_steps(group->to[index]));
            total += group->weight[index] >> 16;
        }
    }
    std::sort(flows.begin(), flows.end());
    FlowRun run{in_steps(begin->from), 0, 0, 0, 0};
    for (size_t index = 0; index < flows.size(); ++index) {
        const auto [weight, to] = flows[index];
        if (index + 1 < flows.size() && flows[index + 1].first == weight) {
            packed.twin_flows.push_back({weight, to | flows[++index].second << 16});
            ++run.twins;
        } else if (run.odd_weight != 0) {
            packed.single_flows.push_back({{std::exchange(run.odd_weight, 0), weight}, run.odd_end | to << 16});
            ++run.singles;
        } else {
            run.odd_weight = weight;
            run.odd_end = static_cast<uint16_t>(to);
        }
    }
    packed.runs.push_back(run);
    return total;
}

// Each sum takes the same flows as in packed_cost, because its rounding to a float is part of the result.
void list_runs(int groups_per_sum, PackedFlows& packed) {
    const FlowGroup* group = packed.groups.data();
    for (const FlowGroup* last = group + packed.groups.size(); group != last;) {
        const FlowGroup* sum_end = group + std::min<ptrdiff_t>(groups_per_sum, last - group);
        RunSum sum{0, 0};
        for (; group != sum_end; ++sum.runs) {
            const FlowGroup* run_end =
                std::find_if(group, sum_end, [&](const FlowGroup& other) { return other.from != group->from; });
            sum.lift += 2 * kLowering * add_run(group, run_end, packed);
            group = run_end;
        }
        packed.run_sums.push_back(sum);
    }
}

}  // namespace

PackedFlows pack_flows(const std::vector<SearchFlow>& flows, const std::vector<SearchDock>& docks, double heaviest,
                       SearchProblem& view) {
    const auto on_floor = [&](const SearchDock& dock) {
        return dock.x >= 0 && dock.y >= 0 && dock.x <= view.width && dock.y <= view.height;
    };
    const int count = static_cast<int>(flows.size());
    const bool fills_floor = view.side * view.side * static_cast<float>(view.departments) > 0.25F * kFloorUnits;
    if (view.euclidean || count < kFewestFlows || count < 4 * view.points || !fills_floor ||
        !std::all_of(docks.begin(), docks.end(), on_floor)) {
        return {};
    }
    const int top = choose_top_weight(flows, heaviest);
    if (top == 0) return {};

    view.packed = true;
    view.dense = 12 * count >= view.points * view.points;
    view.pack_scale = 32760.0F / std::max(view.width, view.height);
    view.packed_unit = 1.0F / (view.pack_scale * static_cast<float>(top));
    view.rows_per_sum = kWeightPerSum / top;
    view.groups_per_sum = view.rows_per_sum / kGroupSize;
    view.matrix_stride = (view.points + kWidestLane - 1) / kWidestLane * kWidestLane;

    PackedFlows packed;
    packed.point_weight.resize(view.points);
    if (view.dense) packed.matrix.resize(static_cast<size_t>(view.points) * view.matrix_stride);
    int filled = kGroupSize;
    for (const SearchFlow& flow : flows) {
        const int weight = static_cast<int>(std::round(flow.weight * static_cast<double>(top)));
        if (filled == kGroupSize || packed.groups.back().from != flow.from) {
            packed.groups.push_back({{}, {}, flow.from});
            filled = 0;
        }
        packed.groups.back().to[filled] = flow.to;
        packed.groups.back().weight[filled++] = twice_in_a_word(weight);
        const size_t from = flow.from / 4;
        const size_t to = flow.to / 4;
        packed.point_weight[from] += static_cast<float>(weight);
        packed.point_weight[to] += static_cast<float>(weight);
        if (view.dense) {
            packed.matrix[from * view.matrix_stride + to] = twice_in_a_word(weight);
            packed.matrix[to * view.matrix_stride + from] = twice_in_a_word(weight);
        }
    }
    view.group_count = static_cast<int>(packed.groups.size());
    list_runs(view.groups_per_sum, packed);
    view.run_sum_count = static_cast<int>(packed.run_sums.size());
    return packed;
}

}  // namespace flp
