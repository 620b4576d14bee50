#pragma once

#if defined(FLP_X86)
#include <array>
#include <cstdint>

#if defined(_MSC_VER)
#include <intrin.h>
#else
#include <cpuid.h>
#endif

namespace flp {

inline std::array<uint32_t, 4> cpu_id(uint32_t leaf) {
    std::array<uint32_t, 4> words{};
#if defined(_MSC_VER)
    __cpuidex(reinterpret_cast<int*>(words.data()), static_cast<int>(leaf), 0);
#else
    __cpuid_count(leaf, 0, words[0], words[1], words[2], words[3]);
#endif
    return words;
}

}  // namespace flp
#endif
