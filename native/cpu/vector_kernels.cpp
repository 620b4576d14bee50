// Compiled once for each instruction set, with FLP_KERNELS as the name of its table and FLP_LANES as its width.
#include "cpu/vector_lane.h"
// After the lane, so that templates see its words.
#include "cpu/bay_bundle.h"
#include "cpu/classic_kernels.h"
#include "memetic/slicing_chain.h"

namespace flp {

using HWY_NAMESPACE::VectorLane;
static_assert(VectorLane::kWidth == FLP_LANES, "the compiler's flags select another instruction set");

constexpr Kernels FLP_KERNELS{VectorLane::kWidth, classic_kernels<VectorLane>(), anneal_bay_bundles<VectorLane>,
                              anneal_bay_parcel<VectorLane>, anneal_slicing<VectorLane>};

}  // namespace flp
