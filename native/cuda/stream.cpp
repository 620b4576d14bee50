#include "cuda/stream.h"

namespace flp::cuda {

Stream::Stream(int gpu) : gpu_(gpu) {
    enter();
    check(cudaDeviceGetAttribute(&multiprocessors_, cudaDevAttrMultiProcessorCount, gpu), gpu, "describe itself");
    check(cudaStreamCreateWithFlags(&stream_, cudaStreamNonBlocking), gpu, "start");
}

// These calls fail only on a lost device, whose memory the driver takes back, and that loss has been reported.
Stream::~Stream() {
    static_cast<void>(cudaSetDevice(gpu_));
    for (void* allocation : allocations_) static_cast<void>(cudaFree(allocation));
    static_cast<void>(cudaStreamDestroy(stream_));
}

void Stream::enter() const { check(cudaSetDevice(gpu_), gpu_, "be used"); }

void Stream::wait() const { check(cudaStreamSynchronize(stream_), gpu_, "finish its work"); }

void* Stream::allocate_bytes(size_t bytes) {
    if (bytes == 0) return nullptr;
    void*& allocation = allocations_.emplace_back();
    check(cudaMalloc(&allocation, bytes), gpu_, "hold the population");
    return allocation;
}

void Stream::copy(void* to, const void* from, size_t bytes, cudaMemcpyKind kind) const {
    if (bytes > 0) check(cudaMemcpyAsync(to, from, bytes, kind, stream_), gpu_, "exchange data with the host");
}

}  // namespace flp::cuda
