// Where chains start: a sequence cut into near-square departments.
#pragma once

#include "layout/genome_layout.h"
#include "layout/random.h"

namespace flp {

Genome random_layout(const SearchProblem& problem, LayoutKind kind, Random& random);

}  // namespace flp
