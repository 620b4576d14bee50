// Section 3.3: tournament and roulette selection (Algorithm 3), within one island.
#pragma once

#include "classic/fitness.h"

namespace flp {

constexpr int kTournamentPairs = 2;

// SEL_TN: the fittest of some random pairs. `fitness` is indexed by slot.
template <class Fitness>
FLP_INLINE int hold_tournament(Random& random, Fitness fitness, int size) {
    int winner = -1;
    for (int pair = 0; pair < kTournamentPairs; ++pair) {
        const uint64_t bits = random.wide();
        const int first = scaled(static_cast<uint32_t>(bits), size);
        const int second = scaled(static_cast<uint32_t>(bits >> 32), size);
        const int fitter = fitness[second] < fitness[first] ? second : first;
        winner = winner < 0 || fitness[fitter] < fitness[winner] ? fitter : winner;
    }
    return winner;
}

// Shares of the wheel go as 1 / fitness. They are whole numbers, so their sum does not depend on its order.
class WheelShares {
public:
    FLP_INLINE WheelShares(const SearchProblem& problem, const IslandSummary& island, int size)
        : lift_(island.best_overall > 1e-3F * problem.cost_scale ? 0.0F : problem.cost_scale - island.best_overall),
          most_(to_real(lesser((1 << 30) / size, 1 << 20))),
          widest_((island.best_overall + lift_) * most_) {}

    // Whatever the fitness, the share is from 1 to most_ + 1, so the wheel's sums rise and fit 31 bits.
    template <class Real>
    FLP_INLINE auto operator()(Real fitness) const {
        return to_int(lesser(greater(Real(widest_) / (fitness + lift_), Real(0.0F)), Real(most_))) + 1;
    }

private:
    float lift_;  // makes costs near zero or below positive
    float most_;
    float widest_;
};

FLP_INLINE uint32_t throw_ball(Random& random, uint32_t total) {
    return static_cast<uint32_t>((static_cast<uint64_t>(random.word()) * total) >> 32);
}

// SEL_RL. `wheel` holds the running sums of the shares, each slot's own included.
template <class Wheel>
FLP_INLINE int spin_wheel(Random& random, Wheel wheel, int size) {
    const uint32_t ball = throw_ball(random, wheel[size - 1]);
    int slot = 0;
    for (int left = size; left > 1; left -= left / 2) slot += only_if(wheel[slot + left / 2 - 1] <= ball, left / 2);
    return slot;
}

}  // namespace flp
