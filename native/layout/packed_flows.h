#pragma once

#include <vector>

#include "layout/search_problem.h"

namespace flp {

// Flows as small whole numbers, for the 16-bit multiply-add of vector units.
struct PackedFlows {
    std::vector<FlowGroup> groups;
    std::vector<RunSum> run_sums;
    std::vector<FlowRun> runs;
    std::vector<TwinFlows> twin_flows;
    std::vector<SingleFlows> single_flows;
    std::vector<float> point_weight;
    std::vector<int32_t> matrix;
};

// Packs the flows if that pays and loses next to nothing, and records the outcome in `view`.
// `heaviest` is the user's amount that weighs 1.
PackedFlows pack_flows(const std::vector<SearchFlow>& flows, const std::vector<SearchDock>& docks, double heaviest,
                       SearchProblem& view);

}  // namespace flp
