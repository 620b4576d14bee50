// Bytes that a kernel must leave alone. The address sanitizer stops any access; without it, a write is found later.
#pragma once

#include <sanitizer/asan_interface.h>

#include <cstddef>
#include <cstring>

namespace emulator {

// Also the content of fresh memory, so that reading it before writing shows in the result.
constexpr unsigned char junk = 0xA5;

inline void lay_red_zone(unsigned char* first, std::size_t bytes) {
    ASAN_UNPOISON_MEMORY_REGION(first, bytes);
    std::memset(first, junk, bytes);
    ASAN_POISON_MEMORY_REGION(first, bytes);
}

inline void fill_with_junk(unsigned char* first, std::size_t bytes) {
    ASAN_UNPOISON_MEMORY_REGION(first, bytes);
    std::memset(first, junk, bytes);
}

inline bool red_zone_intact([[maybe_unused]] const unsigned char* first, [[maybe_unused]] std::size_t bytes) {
#ifdef __SANITIZE_ADDRESS__
    return true;
#else
    return first[0] == junk && std::memcmp(first, first + 1, bytes - 1) == 0;
#endif
}

}  // namespace emulator
