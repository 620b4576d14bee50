// The processor as a place to run: Sequential is the scalar kernels on one thread, Cpu any kernels on many.
#pragma once

#include <memory>
#include <new>

#include "classic/classic_backend.h"
#include "cpu/kernels.h"
#include "cpu/thread_team.h"
#include "memetic/memetic_backend.h"

namespace flp {

struct Host {
    const Kernels& kernels;
    ThreadTeam& team;
    int threads;
};

// Uninitialised, and aligned for any vector.
class HostMemory {
public:
    static constexpr size_t kAlignment = 128;

    explicit HostMemory(size_t bytes) : storage_(new char[bytes + kAlignment]) {}
    [[nodiscard]] char* data() const {
        return storage_.get() + (kAlignment - reinterpret_cast<uintptr_t>(storage_.get()) % kAlignment);
    }

private:
    std::unique_ptr<char[]> storage_;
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

std::unique_ptr<ClassicBackend> make_classic_backend(const Host& host, const SearchProblem& problem,
                                                     const ClassicSettings& settings);
std::unique_ptr<MemeticBackend> make_memetic_backend(const Host& host, const SearchProblem& problem,
                                                     const ChainSettings& settings);

}  // namespace flp
