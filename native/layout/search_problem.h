// The problem as the search sees it: scaled to fixed units, in flat tables that a GPU can hold.
#pragma once

#include "flp.h"
#include "layout/lane.h"

namespace flp {

// The floor's area in search units. Lengths are scaled to match, and the heaviest flow weighs 1.
constexpr int32_t kFloorUnits = 1 << 30;
// A gap never vanishes, so that every item keeps a place of its own in the sequence.
constexpr int32_t kLeastHalfArea = 1;
constexpr int kGroupSize = 4;
constexpr int kWidestLane = 16;

struct SearchFlow {
    uint16_t from;  // offsets: four times the point's index
    uint16_t to;
    float weight;
};

// Flows that start at one point, for packed scoring.
struct FlowGroup {
    int32_t weight[kGroupSize];
    uint16_t to[kGroupSize];
    uint32_t from;
};

struct SearchDock {
    float x;
    float y;
};

struct SearchRule {
    flp_rule_kind kind;
    int32_t first;
    int32_t second;
    float distance;
};

// Items are what a layout arranges: first the `placed` departments, then those that nothing depends on, then the
// gaps that stand for spare floor. Points are what flows join: the placed departments, then the docks.
struct SearchProblem {
    int placed;
    int departments;
    int items;
    int points;
    bool euclidean;
    bool packed;      // score with 15-bit centres and whole weights
    bool dense;       // `matrix` is there
    bool detailed;    // docks or rules need true directions and sizes
    bool free_frame;  // the layout may use less than the whole floor
    float width;
    float height;
    float touch;        // edges this near are touching
    float side;         // of a square department of mean area
    float cost_scale;   // about the cost of a random layout, if all flows were positive
    float pack_scale;   // length to packed length
    float packed_unit;  // packed cost to cost

    const int32_t* half_area;  // [items]; the gaps share all the spare floor
    const float* longest;      // [placed] the longest side that the limits allow
    const SearchDock* docks;

    int flow_count;
    const SearchFlow* flows;
    const int32_t* first_neighbour;  // [points + 1] into `neighbours`
    const SearchFlow* neighbours;    // every flow, from both ends

    int group_count;
    int groups_per_sum;  // that cannot overflow 32 bits
    const FlowGroup* groups;
    const float* point_weight;  // [points] the sum of its whole weights

    int matrix_stride;
    int rows_per_sum;
    const int32_t* matrix;  // [points][matrix_stride] packed weights

    int rule_count;
    const SearchRule* rules;

    const int32_t* by_area;    // [departments] items in ascending area
    const int32_t* area_rank;  // [departments] the inverse
    int attraction_count;
    const int32_t* attractions;  // pairs of departments, first | second << 16, repeated by their flow

    [[nodiscard]] FLP_INLINE int gaps() const { return items - departments; }
};

// What a layout is worth to the search.
template <class Lane>
struct Score {
    typename Lane::Real cost;
    typename Lane::Real excess;  // how far its limits and rules are broken, as a length
    typename Lane::Int broken;   // how many are

    FLP_INLINE void add_excess(typename Lane::Real length) {
        const typename Lane::Real none(0.0F);
        excess = excess + greater(length, none);
        broken = tally(broken, length > none);
    }
};

}  // namespace flp
