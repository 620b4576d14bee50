#include "device_memory.h"

#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <cstdint>
#include <new>

#include "red_zone.h"

namespace emulator {
namespace {

constexpr std::size_t kRangeBytes = std::size_t{16} << 30U;
constexpr std::size_t kRedZoneBytes = 4096;
constexpr std::size_t kAlignment = 256;

std::size_t next_offset(std::size_t offset, std::size_t bytes) {
    return (offset + bytes + kAlignment - 1) / kAlignment * kAlignment + 2 * kRedZoneBytes;
}

// Heaps, stacks and libraries lie high. Lower values are pairs of small integers, which the sanitizer's shadow
// memory would make look mapped.
bool is_mapped_by_host(unsigned char* pointer) {
    constexpr std::uintptr_t kLowest = std::uintptr_t{0x5} << 44U;
    constexpr std::uintptr_t kHighest = std::uintptr_t{1} << 48U;
    const auto address = reinterpret_cast<std::uintptr_t>(pointer);
    unsigned char resident = 0;
    return address >= kLowest && address < kHighest &&
           mincore(pointer - address % static_cast<std::uintptr_t>(getpagesize()), 1, &resident) == 0;
}

}  // namespace

DeviceMemory::Open::Open(const DeviceMemory& memory) : memory_(memory) {
    mprotect(memory_.base_, memory_.touched_bytes_, PROT_READ | PROT_WRITE);
}

DeviceMemory::Open::~Open() { mprotect(memory_.base_, memory_.touched_bytes_, PROT_NONE); }

DeviceMemory::DeviceMemory()
    : base_(static_cast<unsigned char*>(
          mmap(nullptr, kRangeBytes, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0))) {
    if (base_ == MAP_FAILED) {  // NOLINT(performance-no-int-to-ptr)
        throw std::bad_alloc();
    }
}

DeviceMemory::~DeviceMemory() { munmap(base_, kRangeBytes); }

void* DeviceMemory::allocate(std::size_t bytes, int device) {
    std::size_t offset = kRedZoneBytes;
    for (const auto& [taken, allocation] : allocations_) {
        if (next_offset(offset, bytes) <= taken) {
            break;
        }
        offset = next_offset(taken, allocation.bytes);
    }
    if (next_offset(offset, bytes) > kRangeBytes) {
        return nullptr;
    }
    touched_bytes_ = std::max(allocations_.empty() ? 0 : touched_bytes_, next_offset(offset, bytes));
    allocations_[offset] = {bytes, device};
    const Open open(*this);
    unsigned char* const first = base_ + offset;
    lay_red_zone(first - kRedZoneBytes, kRedZoneBytes);
    fill_with_junk(first, bytes);
    lay_red_zone(first + bytes, next_offset(offset, bytes) - kRedZoneBytes - offset - bytes);
    return first;
}

bool DeviceMemory::release(void* pointer) {
    if (!in_range(pointer)) {
        return false;
    }
    const auto found = allocations_.find(static_cast<std::size_t>(static_cast<unsigned char*>(pointer) - base_));
    if (found == allocations_.end()) {
        return false;
    }
    poison(pointer, found->second.bytes);
    allocations_.erase(found);
    return true;
}

bool DeviceMemory::in_range(const void* pointer) const {
    return reinterpret_cast<std::uintptr_t>(pointer) - reinterpret_cast<std::uintptr_t>(base_) < kRangeBytes;
}

bool DeviceMemory::holds(const void* pointer, std::size_t bytes, int device) const {
    if (!in_range(pointer)) {
        return false;
    }
    const auto offset = static_cast<std::size_t>(static_cast<const unsigned char*>(pointer) - base_);
    const auto after = allocations_.upper_bound(offset);
    if (after == allocations_.begin()) {
        return false;
    }
    const auto& [start, allocation] = *std::prev(after);
    return allocation.device == device && offset + bytes <= start + allocation.bytes;
}

std::size_t DeviceMemory::bytes_used(int device) const {
    std::size_t bytes = 0;
    for (const auto& entry : allocations_) {
        bytes += entry.second.device == device ? entry.second.bytes : 0;
    }
    return bytes;
}

bool DeviceMemory::points_elsewhere(const std::vector<unsigned char>& argument_bytes, int device) const {
    for (std::size_t at = 0; at + sizeof(void*) <= argument_bytes.size(); at += sizeof(void*)) {
        unsigned char* pointer = nullptr;
        std::memcpy(&pointer, &argument_bytes[at], sizeof pointer);
        if (in_range(pointer) ? !holds(pointer, 0, device) : is_mapped_by_host(pointer)) {
            return true;
        }
    }
    return false;
}

bool DeviceMemory::red_zones_intact() const {
    return std::all_of(allocations_.begin(), allocations_.end(), [this](const auto& entry) {
        const unsigned char* const first = base_ + entry.first;
        return red_zone_intact(first - kRedZoneBytes, kRedZoneBytes) &&
               red_zone_intact(first + entry.second.bytes, kRedZoneBytes);
    });
}

}  // namespace emulator
