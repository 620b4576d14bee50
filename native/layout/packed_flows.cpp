#include "layout/packed_flows.h"

#include <algorithm>
#include <cmath>

namespace flp {
namespace {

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
    return packed;
}

}  // namespace flp
