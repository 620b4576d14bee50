// One generation of the Memetic algorithm, as a back end sees it: every chain is bred and then annealed.
#pragma once

#include "layout/genome.h"
#include "layout/random.h"
#include "memetic/move_mix.h"

namespace flp {

// Chains are numbered slot * islands + island, so that neighbouring lanes hold unrelated layouts.
// A bay group of this many chains tries the same moves, which is what spares the lanes a gather.
constexpr int kChainGroup = kWidestLane;
constexpr int kNoMate = -1;

// Where a chain starts from, and how it is annealed.
struct ChainPlan {
    int32_t parent;  // a chain of the last generation
    int32_t mate;    // or kNoMate
    int32_t mutates;
    float temperature;
    float price;  // of a unit of excess
};

// What became of it.
struct ChainReport {
    float cost;
    float excess;  // 0 if feasible
    float record;  // the least feasible cost that it met below the bar, else the bar
    int32_t feasible_steps;
    int32_t uphill_steps;  // resizing aside, which never freezes
    int32_t evaluations;
};

// What all chains of a generation share.
struct AnnealRound {
    uint64_t key;
    int steps;
    float bar;
    MoveMix moves;
};

// The pointers are the back end's own. Genomes lie one after another.
struct AnnealJob {
    SearchProblem problem;
    AnnealRound round;
    int chains;
    const ChainPlan* plans;
    const int32_t* parents;
    int32_t* children;
    int32_t* records;
    ChainReport* reports;

    [[nodiscard]] FLP_INLINE size_t offset(int chain) const {
        return static_cast<size_t>(chain) * genome_words(problem);
    }
};

// Each broken limit counts as this share of a typical side on top of its excess, so that near misses are no refuge.
constexpr float kBayBreachShare = 0.06F;
constexpr float kTreeBreachShare = 0.01F;
// A rise of less than this share of the temperature is no uphill step: mirror images differ by rounding.
constexpr float kUphillShare = 0.2F;

}  // namespace flp
