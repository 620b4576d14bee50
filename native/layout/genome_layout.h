// Between the layouts that users keep and the genomes that the search works on.
#pragma once

#include <vector>

#include "layout/genome.h"
#include "layout/layout.h"
#include "layout/search_tables.h"

namespace flp {

using Genome = std::vector<int32_t>;

Layout layout_of(const SearchTables& tables, const int32_t* genome);

// The nearest genome: the search has a fixed number of gaps.
Genome genome_of(const SearchTables& tables, Layout layout);

// The same bays as a tree of cuts.
Layout as_slicing(const SearchTables& tables, Layout layout);

// Whether words from outside, such as a saved state, are safe to search from.
bool is_genome(const SearchProblem& problem, const int32_t* genome);

}  // namespace flp
