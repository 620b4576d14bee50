// The CPU's kernels, compiled once for each instruction set and chosen at run time.
#pragma once

#include "flp.h"

namespace flp {

struct ClassicJob;
struct AnnealJob;

// `memory` is a thread's own, with `lanes` words for each word that one lane needs.
struct Kernels {
    int lanes;
    int (*populate_range)(const ClassicJob& job, int begin, int end, char* memory);
    int (*breed_range)(const ClassicJob& job, int begin, int end, char* memory);
    void (*review_island)(const ClassicJob& job, int island);
    void (*anneal_bays)(const AnnealJob& job, int first_chain, char* memory);
    void (*anneal_slicing)(const AnnealJob& job, int chain, char* memory);
};

extern const Kernels kScalarKernels;
extern const Kernels kAvx2Kernels;
extern const Kernels kAvx512Kernels;
extern const Kernels kNeonKernels;

// Null if this machine cannot run the set.
const Kernels* kernels_for(flp_instruction_set set);

}  // namespace flp
