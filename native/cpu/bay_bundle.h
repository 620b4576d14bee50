// Anneals a few vectors of bay chains in step, so that they share the loads of the flows. Each does as BayChains::run.
#pragma once

#include <new>

#include "cpu/batch_flows.h"
#include "cpu/kernels.h"
#include "memetic/bay_chains.h"

namespace flp {

template <class Lane>
class BayBundle {
    using Int = typename Lane::Int;
    using Real = typename Lane::Real;
    using Chains = BayChains<Lane>;
    using Trial = typename Chains::Trial;

public:
    // `count` is 1, or for a packed problem 2 or Kernels::kLargestBundle.
    FLP_INLINE BayBundle(const AnnealJob& job, int first_chain, int count, char* memory)
        : job_(job), count_(count), centres_(reinterpret_cast<Int*>(memory)) {
        memory += count * job.problem.points * sizeof(Int);
        for (int vector = 0; vector < count; ++vector, memory += bay_words(job.problem) * sizeof(Int)) {
            Workspace space{memory};
            new (&vectors_[vector]) Chains(job, job.problem, first_chain + vector * Lane::kWidth, space);
        }
    }

    FLP_INLINE void run() {
        bool crossed = false;
        for (int vector = 0; vector < count_; ++vector) {
            vectors_[vector].load();
            crossed |= vectors_[vector].has_offspring();
        }
        for (int step = Chains::kStart; step < Chains::steps_of(job_); step = Chains::step_after(step, crossed)) {
            Trial trials[Kernels::kLargestBundle];
            for (int vector = 0; vector < count_; ++vector) trials[vector] = vectors_[vector].propose(step);
            if (count_ == 1) {
                trials[0].score.cost = vectors_[0].scorer().cost();
            } else {
                count_ == 2 ? sum_flows<2>(trials) : sum_flows<Kernels::kLargestBundle>(trials);
            }
            for (int vector = 0; vector < count_; ++vector) vectors_[vector].judge(step, trials[vector]);
        }
        for (int vector = 0; vector < count_; ++vector) vectors_[vector].report();
    }

private:
    template <int kVectors>
    FLP_INLINE void sum_flows(Trial* trials) const {
        const SearchProblem& problem = job_.problem;
        Int* centres = centres_;
        Real sums[kVectors];
        const Int* own[kVectors];
        FLP_UNROLL for (int vector = 0; vector < kVectors; ++vector) {
            sums[vector] = 0.0F;
            own[vector] = vectors_[vector].scorer().packed_centres();
        }
        const float* weights = problem.point_weight;
        for (size_t point = 0, points = problem.points; point < points; ++point) {
            const float weight = weights[point];
            FLP_UNROLL for (int vector = 0; vector < kVectors; ++vector) {
                sums[vector] =
                    sums[vector] + list_centre(own[vector][point], weight, centres[point * kVectors + vector]);
            }
        }
        Real minima[kVectors];
        sum_batch_minima<Lane, kVectors, kVectors>(problem, centres, minima);
        FLP_UNROLL for (int vector = 0; vector < kVectors; ++vector) {
            trials[vector].score.cost = cost_of_sums(problem, sums[vector], minima[vector]);
        }
    }

    const AnnealJob& job_;
    int count_;
    Int* centres_;
    union {  // only the first count_ are made
        Chains vectors_[Kernels::kLargestBundle];
    };
};

template <class Lane>
void anneal_bay_bundles(const AnnealJob& job, int first_chain, int vectors, char* memory) {
    while (vectors > 0) {
        const int count = vectors == 3 ? 2 : vectors;
        BayBundle<Lane>(job, first_chain, count, memory).run();
        first_chain += count * Lane::kWidth;
        vectors -= count;
    }
}

}  // namespace flp
