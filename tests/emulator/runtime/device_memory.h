#pragma once

#include <cstddef>
#include <map>
#include <vector>

namespace emulator {

// A range of addresses that faults when the host touches it, except while a kernel or a copy holds it open.
class DeviceMemory {
public:
    class Open {
    public:
        explicit Open(const DeviceMemory& memory);
        ~Open();
        Open(const Open&) = delete;
        Open& operator=(const Open&) = delete;

    private:
        const DeviceMemory& memory_;
    };

    DeviceMemory();
    ~DeviceMemory();
    DeviceMemory(const DeviceMemory&) = delete;
    DeviceMemory& operator=(const DeviceMemory&) = delete;

    void* allocate(std::size_t bytes, int device);  // null when the range is used up
    bool release(void* pointer);

    bool in_range(const void* pointer) const;
    bool holds(const void* pointer, std::size_t bytes, int device) const;
    std::size_t allocations() const { return allocations_.size(); }
    std::size_t bytes_used(int device) const;

    // Whether a kernel's arguments point into the host's memory, or into another device's.
    bool points_elsewhere(const std::vector<unsigned char>& argument_bytes, int device) const;

    // Call it while the memory is open.
    bool red_zones_intact() const;

private:
    struct Allocation {
        std::size_t bytes;
        int device;
    };

    unsigned char* base_;
    std::size_t touched_bytes_ = 0;
    std::map<std::size_t, Allocation> allocations_;  // by offset
};

}  // namespace emulator
