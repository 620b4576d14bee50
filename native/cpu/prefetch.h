// Hints for the processor's hot loops. None changes a result.
#pragma once

#include "layout/lane.h"

#if defined(__GNUC__)
#define FLP_UNROLL_WHOLE _Pragma("GCC unroll 16")
#else
#define FLP_UNROLL_WHOLE
#endif

namespace flp {

FLP_INLINE void prefetch([[maybe_unused]] const char* from, [[maybe_unused]] size_t cache_lines) {
#if defined(__GNUC__)
    FLP_UNROLL for (size_t line = 0; line < cache_lines; ++line) __builtin_prefetch(from + 64 * line);
#endif
}

}  // namespace flp
