// Bytes that a kernel must leave alone. The address sanitizer stops any access; without it, a write is found later.
#pragma once

#include <cstring>

#include "address_sanitizer.h"

namespace emulator {

// Also the content of fresh memory, so that reading it before writing shows in the result.
constexpr unsigned char kJunk = 0xA5;

inline void fill_with_junk(unsigned char* first, std::size_t bytes) {
    unpoison(first, bytes);
    std::memset(first, kJunk, bytes);
}

inline void lay_red_zone(unsigned char* first, std::size_t bytes) {
    fill_with_junk(first, bytes);
    poison(first, bytes);
}

inline bool red_zone_intact(const unsigned char* first, std::size_t bytes) {
    return kSanitized || (first[0] == kJunk && std::memcmp(first, first + 1, bytes - 1) == 0);
}

}  // namespace emulator
