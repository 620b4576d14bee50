// The memory of the processor's back ends.
#pragma once

#include <cstddef>
#include <memory>

namespace flp {

// Uninitialised, and aligned for any vector.
class HostMemory {
public:
    explicit HostMemory(size_t bytes);
    [[nodiscard]] char* data() const { return data_; }

private:
    std::unique_ptr<char[]> storage_;
    char* data_;
};

template <class T>
class HostArray {
public:
    explicit HostArray(size_t count) : memory_(count * sizeof(T)) {}
    [[nodiscard]] T* data() const { return reinterpret_cast<T*>(memory_.data()); }

private:
    HostMemory memory_;
};

// Working memory for each thread, a page apart so that prefetching does not cross into a neighbour's.
class ThreadMemory {
public:
    ThreadMemory(int threads, size_t bytes) : stride_((bytes / kPage + 2) * kPage), memory_(stride_ * threads) {}
    [[nodiscard]] char* of(int thread) const { return memory_.data() + stride_ * thread; }

private:
    static constexpr size_t kPage = 4096;
    size_t stride_;
    HostMemory memory_;
};

}  // namespace flp
