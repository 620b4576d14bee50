#include "cpu/host_memory.h"

#include <cstdint>

#if defined(__linux__)
#include <sys/mman.h>
#endif

namespace flp {

HostMemory::HostMemory(size_t bytes) {
    size_t alignment = 128;
#if defined(__linux__)
    // The first touch of each small page costs microseconds, which for a population is a good part of a short solve.
    constexpr size_t kHugePage = size_t{2} << 20;
    const bool huge = bytes >= kHugePage / 2;
    if (huge) {
        alignment = kHugePage;
        bytes = (bytes + kHugePage - 1) / kHugePage * kHugePage;
    }
#endif
    storage_.reset(new char[bytes + alignment]);  // NOLINT(modernize-make-unique): that would touch every page
    data_ = storage_.get() + (alignment - reinterpret_cast<uintptr_t>(storage_.get()) % alignment);
#if defined(__linux__)
    if (huge) madvise(data_, bytes, MADV_HUGEPAGE);  // only advice, so a refusal changes nothing
#endif
}

}  // namespace flp
