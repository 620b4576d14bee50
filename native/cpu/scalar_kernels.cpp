#include "cpu/kernel_table.h"

namespace flp {

constexpr Kernels kScalarKernels = kernel_table<ScalarLane>();

}  // namespace flp
