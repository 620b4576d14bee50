#pragma once

// Marks a loop that is too short or too rare to repay the code, and the build time, of unrolling it.
#ifdef __CUDA_ARCH__
#define FLP_ROLLED _Pragma("unroll 1")
#else
#define FLP_ROLLED
#endif
