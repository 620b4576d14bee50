// The minima of packed_cost for several vectors of layouts, which share the loads of each flow's ends and weight.
#pragma once

#include "layout/flow_cost.h"

namespace flp {

// Puts a packed centre into a batch, and returns its part of the sums that need no pairs.
template <class Int>
FLP_INLINE auto list_centre(Int centre, float point_weight, Int& listed) {
    listed = lowered(centre, kLowering);
    return to_real(sum_of_halves(centre)) * point_weight;
}

// Flows that start at one point, against the lowered centres of kVectors vectors.
template <class Lane, int kVectors, int kStride>
class RunSums {
    using Int = typename Lane::Int;

public:
    FLP_INLINE RunSums(const Int* centres, int32_t lift) : centres_(reinterpret_cast<const char*>(centres)) {
        FLP_UNROLL for (Int& sum : sums_) sum = Int(lift);
    }

    FLP_INLINE void start_at(size_t point) {
        FLP_UNROLL for (int vector = 0; vector < kVectors; ++vector) from_[vector] = halves(row(point)[vector]);
    }

    FLP_INLINE void add_twins(Int weight, uint32_t ends) {
        const Int* first = row(ends & 0xffff);
        const Int* second = row(ends >> 16);
        FLP_UNROLL for (int vector = 0; vector < kVectors; ++vector) {
            sums_[vector] = sums_[vector] + weighted_minima(from_[vector], first[vector], second[vector], weight);
        }
    }

    FLP_INLINE void add_single(Int weight, size_t end) {
        const Int* to = row(end);
        FLP_UNROLL for (int vector = 0; vector < kVectors; ++vector) {
            sums_[vector] = sums_[vector] + weighted_minima(from_[vector], to[vector], weight);
        }
    }

    [[nodiscard]] FLP_INLINE Int operator[](int vector) const { return sums_[vector]; }

private:
    [[nodiscard]] FLP_INLINE const Int* row(size_t point) const {
        return reinterpret_cast<const Int*>(centres_ + point * (kStride * sizeof(Int) / FlowRun::kPoint));
    }

    const char* centres_;
    decltype(halves(Int())) from_[kVectors];
    Int sums_[kVectors];
};

// `centres` has kStride vectors a point, of which the first kVectors are scored.
template <class Lane, int kVectors, int kStride>
FLP_OUT_OF_LINE void sum_batch_minima(const SearchProblem& problem, const typename Lane::Int* centres,
                                      typename Lane::Real* minima) {
    FLP_UNROLL for (int vector = 0; vector < kVectors; ++vector) minima[vector] = 0.0F;
    const FlowRun* run = problem.runs;
    const TwinFlows* twins = problem.twin_flows;
    const SingleFlows* singles = problem.single_flows;
    for (const RunSum *sum = problem.run_sums, *last = sum + problem.run_sum_count; sum != last; ++sum) {
        RunSums<Lane, kVectors, kStride> sums(centres, sum->lift);
        for (const FlowRun* runs_end = run + sum->runs; run != runs_end; ++run) {
            sums.start_at(run->from);
            for (const TwinFlows* end = twins + run->twins; twins != end; ++twins)
                sums.add_twins(twins->weight, twins->ends);
            for (const SingleFlows* end = singles + run->singles; singles != end; ++singles) {
                sums.add_single(singles->weights[0], singles->ends & 0xffff);
                sums.add_single(singles->weights[1], singles->ends >> 16);
            }
            if (run->odd_weight != 0) sums.add_single(run->odd_weight, run->odd_end);
        }
        FLP_UNROLL for (int vector = 0; vector < kVectors; ++vector) minima[vector] =
            minima[vector] + to_real(sums[vector]);
    }
}

}  // namespace flp
