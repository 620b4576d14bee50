// Which departments a move is tried on. None of these choices looks at a layout.
#pragma once

#include "layout/random.h"
#include "layout/search_problem.h"

namespace flp {

struct ItemPair {
    int first;
    int second;
};

// The first is a department that matters: moving two idle ones about changes nothing.
FLP_INLINE ItemPair any_pair(const SearchProblem& problem, Dice& dice) {
    const int first = dice.below(problem.placed);
    const int second = dice.below(problem.items - 1);
    return {first, second + (second >= first ? 1 : 0)};
}

// Swapping departments of like area leaves the other shapes nearly as they were.
FLP_INLINE ItemPair like_pair(const SearchProblem& problem, Dice& dice) {
    const int count = problem.departments;
    if (count < 4) return any_pair(problem, dice);
    const int first = dice.below(problem.placed);
    const int rank = problem.area_rank[first];
    const int reach = 1 + count / 8;
    const int lowest = greater(0, lesser(rank - reach, count - 1 - 2 * reach));
    const int other = lowest + dice.below(2 * reach);
    return {first, problem.by_area[other + (other >= rank ? 1 : 0)]};
}

// Two departments with a flow between them, heavy flows more often.
FLP_INLINE ItemPair attracted_pair(const SearchProblem& problem, Dice& dice) {
    if (problem.attraction_count == 0) return any_pair(problem, dice);
    const int32_t pair = problem.attractions[dice.below(problem.attraction_count)];
    const int turn = 16 * dice.below(2);
    return {(pair >> turn) & 0xffff, (pair >> (16 - turn)) & 0xffff};
}

// 1, 1/2, 1/4 ... down to 2^-(octaves - 1): continuous sizes are tried at every scale.
FLP_INLINE float any_scale(Dice& dice, int octaves) { return 1.0F / to_real(1 << dice.below(octaves)); }

}  // namespace flp
