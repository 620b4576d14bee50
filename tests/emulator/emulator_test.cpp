// The emulator proves nothing unless it catches faults, so these kernels have them on purpose.
#include <gmock/gmock.h>

#include <array>
#include <numeric>

#include "emulated_test.h"

namespace flp::cuda {
extern __shared__ std::uint64_t shared_words[];
}

namespace {

using flp::cuda::shared_words;
using testing::HasSubstr;

constexpr unsigned kThreads = 64;
using Row = std::array<std::uint64_t, kThreads>;
using Kernel = void (*)(std::uint64_t*);

template <bool WithBarrier>
__global__ void reverse(std::uint64_t* row) {
    shared_words[threadIdx.x] = row[threadIdx.x];
    if (WithBarrier) {
        __syncthreads();
    }
    row[threadIdx.x] = shared_words[kThreads - 1 - threadIdx.x];
}

__global__ void write_one_too_far(std::uint64_t* row) { row[threadIdx.x + 1] = 0; }

__global__ void write_one_too_far_in_shared_memory(std::uint64_t* /*row*/) { shared_words[threadIdx.x + 1] = 0; }

__global__ void wait_in_half_of_the_threads(std::uint64_t* /*row*/) {
    if (threadIdx.x % 2 == 0) {
        __syncthreads();
    }
}

__global__ void record_the_order(std::uint64_t* row) {
    row[atomicAdd(&row[0], std::uint64_t{1}) % (kThreads - 1) + 1] = blockIdx.x * blockDim.x + threadIdx.x;
}

class Emulator : public EmulatedTest {
protected:
    void SetUp() override {
        EmulatedTest::SetUp();
        ASSERT_EQ(cudaStreamCreateWithFlags(&stream, cudaStreamNonBlocking), cudaSuccess);
        ASSERT_EQ(cudaMalloc(&row, sizeof(Row)), cudaSuccess);
    }

    void TearDown() override {
        cudaFree(row);
        cudaStreamDestroy(stream);
        EmulatedTest::TearDown();
    }

    cudaError_t launch(Kernel kernel, void* argument, dim3 grid = 1, dim3 block = kThreads,
                       std::size_t shared_bytes = sizeof(Row)) {
        void* arguments = &argument;
        const cudaError_t error = cudaLaunchKernel(kernel, grid, block, &arguments, shared_bytes, stream);
        return error == cudaSuccess ? cudaStreamSynchronize(stream) : error;
    }

    Row run_on_a_rising_row(Kernel kernel, dim3 grid = 1, dim3 block = kThreads) {
        Row values{};
        std::iota(values.begin(), values.end(), 0);
        EXPECT_EQ(cudaMemcpyAsync(row, values.data(), sizeof values, cudaMemcpyHostToDevice, stream), cudaSuccess);
        EXPECT_EQ(launch(kernel, row, grid, block), cudaSuccess);
        EXPECT_EQ(cudaMemcpyAsync(values.data(), row, sizeof values, cudaMemcpyDeviceToHost, stream), cudaSuccess);
        return values;
    }

    void expect_out_of_range(Kernel kernel) {
#ifdef __SANITIZE_ADDRESS__
        EXPECT_DEATH(launch(kernel, row), "AddressSanitizer");
#else
        EXPECT_EQ(launch(kernel, row), cudaErrorIllegalAddress);
#endif
    }

    cudaStream_t stream = nullptr;
    void* row = nullptr;
};

TEST_F(Emulator, ARemovedBarrierChangesTheResult) {
    Row falling{};
    std::iota(falling.rbegin(), falling.rend(), 0);
    EXPECT_EQ(run_on_a_rising_row(reverse<true>), falling);
    EXPECT_NE(run_on_a_rising_row(reverse<false>), falling);
}

TEST_F(Emulator, CatchesAnIndexPastAnAllocation) { expect_out_of_range(write_one_too_far); }

TEST_F(Emulator, CatchesAnIndexPastSharedMemory) { expect_out_of_range(write_one_too_far_in_shared_memory); }

TEST_F(Emulator, CatchesABarrierThatSomeThreadsMiss) {
    EXPECT_EQ(launch(wait_in_half_of_the_threads, row), cudaErrorIllegalAddress);
    EXPECT_THAT(emulator::usage().fault, HasSubstr("barrier"));
}

TEST_F(Emulator, TheSeedDecidesTheOrderOfBlocksAndOfThreads) {
    const auto order = [this](std::uint64_t seed, dim3 grid, dim3 block) {
        emulator::Machine machine;
        machine.seed = seed;
        emulator::install(machine);
        return run_on_a_rising_row(record_the_order, grid, block);
    };
    EXPECT_EQ(order(1, 7, 9), order(1, 7, 9));
    EXPECT_NE(order(1, 63, 1), order(2, 63, 1));
    EXPECT_NE(order(1, 1, 63), order(2, 1, 63));
}

TEST_F(Emulator, RefusesLaunchesThatADeviceRefuses) {
    EXPECT_EQ(launch(reverse<true>, row, 0), cudaErrorInvalidConfiguration);
    EXPECT_EQ(launch(reverse<true>, row, {1, 65536}), cudaErrorInvalidConfiguration);
    EXPECT_EQ(launch(reverse<true>, row, 1, 1025), cudaErrorInvalidConfiguration);
    EXPECT_EQ(launch(reverse<true>, row, 1, kThreads, 48 * 1024 + 1), cudaErrorInvalidConfiguration);
}

TEST_F(Emulator, AKernelCannotBeGivenTheHostsMemory) {
    std::vector<std::uint64_t> on_host(kThreads);
    EXPECT_EQ(launch(reverse<true>, on_host.data()), cudaErrorIllegalAddress);
}

TEST_F(Emulator, TheHostCannotReadTheDevicesMemory) {
    EXPECT_DEATH(static_cast<void>(*static_cast<volatile std::uint64_t*>(row)), "");
}

TEST_F(Emulator, RefusesACopyInTheWrongDirectionOrOfTooMuch) {
    std::array<Row, 2> on_host{};
    EXPECT_EQ(cudaMemcpyAsync(row, on_host.data(), sizeof(Row), cudaMemcpyDeviceToHost, stream), cudaErrorInvalidValue);
    EXPECT_EQ(cudaMemcpyAsync(row, on_host.data(), sizeof on_host, cudaMemcpyHostToDevice, stream),
              cudaErrorInvalidValue);
}

}  // namespace
