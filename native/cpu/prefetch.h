#pragma once

#include "layout/lane.h"

namespace flp {

// Sends for memory that will soon be needed. The address need not be valid.
FLP_INLINE void prefetch([[maybe_unused]] const char* from, [[maybe_unused]] size_t cache_lines) {
#if defined(__GNUC__)
    FLP_UNROLL for (size_t line = 0; line < cache_lines; ++line) __builtin_prefetch(from + 64 * line);
#endif
}

}  // namespace flp
