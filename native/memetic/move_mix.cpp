#include "memetic/move_mix.h"

#include <array>
#include <numeric>

namespace flp {
namespace {

template <class Move>
class Shares {
public:
    double& operator[](Move move) { return shares_[static_cast<size_t>(move)]; }

    [[nodiscard]] MoveMix mix() const {
        const double total = std::accumulate(shares_.begin(), shares_.end(), 0.0);
        MoveMix mix{};
        size_t move = 0;
        double reached = shares_[0];
        for (int slot = 0; slot < MoveMix::kSlots; ++slot) {
            while (reached < (slot + 0.5) / MoveMix::kSlots * total) reached += shares_[++move];
            mix.kind[slot] = static_cast<uint8_t>(move);
        }
        return mix;
    }

private:
    std::array<double, static_cast<size_t>(Move::Count)> shares_{};
};

MoveMix bay_mix(const SearchProblem& problem) {
    Shares<BayMove> shares;
    shares[BayMove::SwapAny] = 10;
    shares[BayMove::SwapLike] = 14;
    shares[BayMove::PutBesideAny] = 6;
    shares[BayMove::PutBesidePartner] = 6;
    shares[BayMove::StepAlong] = 10;
    shares[BayMove::TradeAcross] = 10;
    shares[BayMove::StepAcross] = 8;
    shares[BayMove::TradeRuns] = 8;
    shares[BayMove::TradeBesidePartner] = 6;
    shares[BayMove::RunToPartner] = 4;
    shares[BayMove::ReverseRun] = 6;
    shares[BayMove::MirrorBays] = 3;
    shares[BayMove::MoveBay] = 2;
    shares[BayMove::Recut] = 3;
    shares[BayMove::NewBay] = 1;
    if (problem.gaps() + (problem.free_frame ? 1 : 0) > 1) {
        shares[BayMove::ResizeGap] = 10;
        shares[BayMove::FitGap] = 6;
    }
    if (problem.free_frame) shares[BayMove::Stretch] = problem.gaps() > 0 ? 3 : 1;
    return shares.mix();
}

MoveMix slicing_mix(const SearchProblem& problem) {
    Shares<SlicingMove> shares;
    shares[SlicingMove::SwapAny] = 6;
    shares[SlicingMove::SwapLike] = 10;
    shares[SlicingMove::SwapLikeSubtree] = 8;
    shares[SlicingMove::SwapAdjacent] = 12;
    shares[SlicingMove::SwapBesidePartner] = 6;
    shares[SlicingMove::GraftAny] = 4;
    shares[SlicingMove::GraftAdjacent] = 12;
    shares[SlicingMove::GraftOnPartner] = 6;
    shares[SlicingMove::GraftNearby] = 8;
    shares[SlicingMove::Regroup] = 8;
    shares[SlicingMove::Turn] = 5;
    shares[SlicingMove::SwapSides] = 6;
    shares[SlicingMove::Reflect] = 5;
    shares[SlicingMove::CrossCut] = 4;
    if (problem.gaps() + (problem.free_frame ? 1 : 0) > 1) shares[SlicingMove::ResizeGap] = 14;
    if (problem.free_frame) shares[SlicingMove::Stretch] = problem.gaps() > 0 ? 3 : 1;
    return shares.mix();
}

}  // namespace

MoveMix mix_of_moves(const SearchProblem& problem, bool slicing) {
    return slicing ? slicing_mix(problem) : bay_mix(problem);
}

}  // namespace flp
