// The kinds of move, and how often each is tried.
#pragma once

#include "layout/search_problem.h"

namespace flp {

enum class BayMove : uint8_t {
    SwapAny,
    SwapLike,
    PutBesideAny,
    PutBesidePartner,
    StepAlong,
    TradeAcross,
    StepAcross,
    TradeRuns,
    TradeBesidePartner,
    RunToPartner,
    ReverseRun,
    MirrorBays,
    MoveBay,
    Recut,
    NewBay,
    ResizeGap,
    FitGap,
    Stretch,
    Count
};

enum class SlicingMove : uint8_t {
    SwapAny,
    SwapLike,
    SwapLikeSubtree,
    SwapAdjacent,
    SwapBesidePartner,
    GraftAny,
    GraftAdjacent,
    GraftOnPartner,
    GraftNearby,
    Regroup,
    Turn,
    SwapSides,
    Reflect,
    CrossCut,
    ResizeGap,
    Stretch,
    Count
};

// A kind is drawn by picking one of these slots.
struct MoveMix {
    static constexpr int kSlots = 128;
    uint8_t kind[kSlots];
};

MoveMix mix_of_moves(const SearchProblem& problem, bool slicing);

}  // namespace flp
