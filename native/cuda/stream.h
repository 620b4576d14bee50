#pragma once

#include <array>
#include <type_traits>
#include <vector>

#include "cuda/errors.h"

namespace flp::cuda {

constexpr int kWarp = 32;

inline int blocks_for(int64_t count, int threads) { return static_cast<int>((count + threads - 1) / threads); }

struct LaunchShape {
    int blocks;
    int threads;
    size_t shared_bytes = 0;
};

// One solve's queue of work on a GPU, and the memory that it holds there. Every call is checked.
class Stream {
public:
    explicit Stream(int gpu);
    ~Stream();
    Stream(const Stream&) = delete;
    Stream& operator=(const Stream&) = delete;

    // The runtime keeps a current device for each host thread, and a solver may move between threads.
    void enter() const;
    void wait() const;
    [[nodiscard]] int multiprocessors() const { return multiprocessors_; }

    // The memory lasts as long as the stream.
    template <class T>
    T* allocate(size_t count) {
        return static_cast<T*>(allocate_bytes(count * sizeof(T)));
    }

    // The host's memory may be reused at once: the runtime stages a copy from pageable memory before it returns.
    template <class T>
    void upload(T* device, const std::vector<T>& host) const {
        copy(device, host.data(), host.size() * sizeof(T), cudaMemcpyHostToDevice);
    }

    // Waits for the work before it.
    template <class T>
    void download(T* host, const T* device, size_t count) const {
        copy(host, device, count * sizeof(T), cudaMemcpyDeviceToHost);
        wait();
    }

    template <class T>
    std::vector<T> download(const T* device, size_t count) const {
        std::vector<T> host(count);
        download(host.data(), device, count);
        return host;
    }

    template <class... Parameters>
    void launch(void (*kernel)(Parameters...), LaunchShape shape, std::common_type_t<Parameters>... arguments) const {
        std::array<void*, sizeof...(Parameters)> addresses{&arguments...};
        check(cudaLaunchKernel<void(Parameters...)>(kernel, dim3(shape.blocks), dim3(shape.threads), addresses.data(),
                                                    shape.shared_bytes, stream_),
              gpu_, "start a kernel");
    }

private:
    void* allocate_bytes(size_t bytes);
    void copy(void* to, const void* from, size_t bytes, cudaMemcpyKind kind) const;

    int gpu_;
    int multiprocessors_ = 0;
    cudaStream_t stream_ = nullptr;
    std::vector<void*> allocations_;
};

}  // namespace flp::cuda
