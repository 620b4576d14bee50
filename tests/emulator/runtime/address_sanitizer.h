// What the address sanitizer has to be told; nothing in a build without it.
#pragma once

#include <cstddef>

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/asan_interface.h>
#endif

namespace emulator {

#ifdef __SANITIZE_ADDRESS__
constexpr bool kSanitized = true;
constexpr auto poison = __asan_poison_memory_region;
constexpr auto unpoison = __asan_unpoison_memory_region;
constexpr auto leave_stack = __sanitizer_start_switch_fiber;
constexpr auto arrive_on_stack = __sanitizer_finish_switch_fiber;
#else
constexpr bool kSanitized = false;
inline void poison(const void* /*first*/, std::size_t /*bytes*/) {}
inline void unpoison(const void* /*first*/, std::size_t /*bytes*/) {}
inline void leave_stack(void** /*saved*/, const void* /*stack*/, std::size_t /*bytes*/) {}
inline void arrive_on_stack(void* /*saved*/, const void** /*old_stack*/, std::size_t* /*old_bytes*/) {}
#endif

}  // namespace emulator
