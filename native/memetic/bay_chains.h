// One generation of annealing on bays, a chain in every lane.
#pragma once

#include "memetic/bay_moves.h"
#include "memetic/breeding.h"

namespace flp {

// The words of working memory that one lane needs.
FLP_INLINE int bay_words(const SearchProblem& problem) {
    return 3 * BayLayouts<ScalarLane>::words(problem) + BayScorer<ScalarLane>::words(problem) +
           Breeder<ScalarLane>::words(problem);
}

template <class Lane>
class BayChains {
    using Int = typename Lane::Int;
    using Real = typename Lane::Real;
    using Mask = typename Lane::Mask;

public:
    // `problem` is the job's, or a copy whose tables lie in faster memory.
    FLP_INLINE BayChains(const AnnealJob& job, const SearchProblem& problem, int first_chain,
                         typename Lane::Space& space)
        : job_(job),
          problem_(problem),
          first_chain_(first_chain),
          count_(lesser(Lane::kWidth, job.chains - first_chain)),
          now_(problem_, space),
          trial_(problem_, space),
          scorer_(problem_, space),
          record_(problem_, space),
          breeder_(job, space) {}

    FLP_INLINE void run() {
        load();
        const bool crossed = load_offspring();
        Random kinds(job_.round.key, 0, Purpose::MoveKind);
        Random choices(job_.round.key, first_chain_ / kChainGroup, Purpose::Move);
        const int steps = problem_.items > 1 ? job_.round.steps : 0;
        // Step -2 scores the start and step -1 the offspring, so that the scorer is compiled only once.
        for (int step = -2; step < steps; step += step == -2 && !crossed ? 2 : 1) {
            bool resized = step == -1;
            if (step >= 0) {
                const auto move = static_cast<BayMove>(job_.round.moves.kind[kinds.below(MoveMix::kSlots)]);
                BayMoves<Lane>(problem_, now_, trial_, Dice(choices.wide()), next_bits(counter_))
                    .make(move, scorer_.bay_length(horizontal(), now_.frame));
                resized = BayMoves<Lane>::resizes(move);
            }
            judge(step, resized);
        }
        report(steps);
    }

private:
    [[nodiscard]] FLP_INLINE int chain_of(int lane) const { return first_chain_ + lesser(lane, count_ - 1); }
    [[nodiscard]] FLP_INLINE Mask horizontal() const { return kind_ > Int(0); }

    FLP_INLINE void load() {
        for (int lane = 0; lane < Lane::kWidth; ++lane) {
            const int chain = chain_of(lane);
            const int32_t* genome = breeder_.start(chain);
            now_.load(problem_, lane, genome);
            set_element(kind_, lane, genome[kKindWord]);
            set_element(temperature_, lane, job_.plans[chain].temperature);
            set_element(price_, lane, job_.plans[chain].price);
            set_element(has_mate_, lane, job_.plans[chain].mate != kNoMate ? 1 : 0);
            set_element(counter_, lane,
                        static_cast<int32_t>(Random(job_.round.key, chain, Purpose::Acceptance).word()));
        }
    }

    FLP_INLINE bool load_offspring() {
        if (!any(has_mate_ > Int(0))) return false;
        const Mask all = Int(0) == Int(0);
        trial_.take_line(problem_, all, now_.line);
        trial_.take_sizes(problem_, all, now_);
        for (int lane = 0; lane < count_; ++lane) {
            if (element(has_mate_, lane) != 0) trial_.load(problem_, lane, breeder_.offspring(chain_of(lane)));
        }
        return true;
    }

    FLP_INLINE void judge(int step, bool resized) {
        // Copies, because a choice between references would push this object out of a GPU's registers.
        BayLayouts<Lane> sizes = now_;
        if (resized) sizes = trial_;
        BayLine<Lane> line = trial_.line;
        if (step == -2) line = now_.line;
        const Score<Lane> score = scorer_.score(line, horizontal(), sizes.frame);
        const Real excess = score.excess + to_real(score.broken) * (kBayBreachShare * problem_.side);
        const Mask sets_record = both(score.broken == Int(0), score.cost < record_cost_);
        if (any(sets_record)) {
            record_.take_line(problem_, sets_record, line);
            record_.take_sizes(problem_, sets_record, sizes);
            record_cost_ = pick(sets_record, score.cost, record_cost_);
        }
        if (step == -2) {
            cost_ = score.cost;
            excess_ = excess;
            return;
        }
        // Whether other lanes had offspring must not move this lane's random stream.
        Int stream = step == -1 ? counter_ ^ Int(-1) : counter_;
        const Real allowed = temperature_ * exponential(next_bits(stream));
        if (step >= 0) counter_ = stream;
        const Real rise = (score.cost - cost_) + price_ * (excess - excess_);
        const Mask accepted = rise < allowed;
        if (any(accepted)) {
            now_.take_line(problem_, accepted, line);
            if (resized) now_.take_sizes(problem_, accepted, sizes);
            cost_ = pick(accepted, score.cost, cost_);
            excess_ = pick(accepted, excess, excess_);
            if (!resized) uphill_steps_ = tally(uphill_steps_, both(accepted, rise > temperature_ * kUphillShare));
        }
        if (step >= 0) feasible_steps_ = tally(feasible_steps_, !(excess_ > Real(0.0F)));
    }

    FLP_INLINE void report(int steps) {
        now_.store(problem_, kind_, count_, breeder_.scratch(), job_.children + job_.offset(first_chain_));
        const Mask has_record = record_cost_ < Real(job_.round.bar);
        if (any(has_record)) {
            record_.take_line(problem_, !has_record, now_.line);
            record_.take_sizes(problem_, !has_record, now_);
            record_.store(problem_, kind_, count_, breeder_.scratch(), job_.records + job_.offset(first_chain_));
        }
        for (int lane = 0; lane < count_; ++lane) {
            job_.reports[first_chain_ + lane] = {element(cost_, lane),         element(excess_, lane),
                                                 element(record_cost_, lane),  element(feasible_steps_, lane),
                                                 element(uphill_steps_, lane), 1 + element(has_mate_, lane) + steps};
        }
    }

    const AnnealJob& job_;
    const SearchProblem& problem_;
    int first_chain_;
    int count_;
    BayLayouts<Lane> now_;
    BayLayouts<Lane> trial_;
    BayScorer<Lane> scorer_;
    BayLayouts<Lane> record_;
    Breeder<Lane> breeder_;
    Int kind_{0};
    Int has_mate_{0};
    Int counter_{0};
    Int feasible_steps_{0};
    Int uphill_steps_{0};
    Real temperature_{0.0F};
    Real price_{0.0F};
    Real cost_{0.0F};
    Real excess_{0.0F};
    Real record_cost_{job_.round.bar};
};

// Anneals chains first_chain .. first_chain + Lane::kWidth - 1, of those that exist.
template <class Lane>
FLP_SHARED void anneal_bays(const AnnealJob& job, int first_chain, typename Lane::Space space) {
    BayChains<Lane>(job, job.problem, first_chain, space).run();
}

}  // namespace flp
