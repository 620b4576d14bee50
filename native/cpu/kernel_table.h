#pragma once

#include "cpu/classic_kernels.h"
#include "cpu/kernels.h"
#include "memetic/bay_chains.h"
#include "memetic/slicing_chain.h"

namespace flp {

template <class Lane>
constexpr Kernels kernel_table() {
    return {Lane::kWidth,
            populate_range<Lane>,
            breed_range<Lane>,
            review_island<Lane>,
            [](const AnnealJob& job, int first_chain, char* memory) {
                anneal_bays<Lane>(job, first_chain, Workspace{memory});
            },
            [](const AnnealJob& job, int chain, char* memory) { anneal_slicing<Lane>(job, chain, Workspace{memory}); }};
}

}  // namespace flp
