// A layout in the search's numbering, as a row of words that every back end can hold:
// its kind, its frame, each gap's half area, then a gene for each item in sequence.
#pragma once

#include "layout/search_problem.h"

namespace flp {

constexpr int kKindWord = 0;  // a LayoutKind
constexpr int kFrameWord = 1;
constexpr int kFirstGapWord = 2;

FLP_INLINE int first_gene_word(const SearchProblem& problem) { return kFirstGapWord + problem.gaps(); }
FLP_INLINE int genome_words(const SearchProblem& problem) { return first_gene_word(problem) + problem.items; }

// The joint is that of a Cell.
FLP_INLINE int32_t make_gene(int item, int joint) { return item | joint << 16; }
FLP_INLINE int item_in(int32_t gene) { return gene & 0xffff; }
FLP_INLINE int joint_in(int32_t gene) { return gene >> 16; }

FLP_INLINE int32_t half_area_in(const SearchProblem& problem, const int32_t* genome, int item) {
    return item < problem.departments ? problem.half_area[item] : genome[kFirstGapWord + item - problem.departments];
}

}  // namespace flp
