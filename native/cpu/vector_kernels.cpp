// Compiled once for each instruction set, with FLP_KERNELS as the name of its table and FLP_LANES as its width.
#include "cpu/vector_lane.h"
// After the lane, so that templates see its words.
#include "cpu/kernel_table.h"

namespace flp {

static_assert(HWY_NAMESPACE::VectorLane::kWidth == FLP_LANES, "the compiler's flags select another instruction set");

constexpr Kernels FLP_KERNELS = kernel_table<HWY_NAMESPACE::VectorLane>();

}  // namespace flp
