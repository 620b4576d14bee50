#include "grid.h"

#include <algorithm>
#include <memory>
#include <numeric>
#include <vector>

#include "fiber.h"
#include "red_zone.h"

dim3 threadIdx;
dim3 blockIdx;
dim3 blockDim;
dim3 gridDim;

namespace {

constexpr std::size_t kMaxSharedBytes = std::size_t{48} << 10U;
constexpr std::size_t kSharedRedZoneBytes = 4096;
int barrier_line = 0;

}  // namespace

namespace flp::cuda {
// The back end's one `extern __shared__` array.
std::uint64_t shared_words[(kMaxSharedBytes + kSharedRedZoneBytes) / sizeof(std::uint64_t)];
}  // namespace flp::cuda

void __syncthreads(int line) {
    barrier_line = line;
    emulator::Fiber::suspend();
}

namespace emulator {
namespace {

struct WaitingThread {
    dim3 index;
    std::unique_ptr<Fiber> fiber;
    int line;
};

std::vector<std::unique_ptr<Fiber>> idle_fibers;

std::uint64_t volume(dim3 size) { return std::uint64_t{size.x} * size.y * size.z; }

std::vector<dim3> shuffled_indices(dim3 size, std::mt19937_64& random) {
    std::vector<dim3> indices;
    for (unsigned flat = 0; flat < volume(size); ++flat) {
        indices.emplace_back(flat % size.x, flat / size.x % size.y, flat / size.x / size.y);
    }
    std::shuffle(indices.begin(), indices.end(), random);
    return indices;
}

std::unique_ptr<Fiber> take_fiber() {
    if (idle_fibers.empty()) {
        return std::make_unique<Fiber>();
    }
    auto fiber = std::move(idle_fibers.back());
    idle_fibers.pop_back();
    return fiber;
}

void park(std::unique_ptr<Fiber> fiber, std::vector<WaitingThread>& waiting) {
    if (fiber->finished()) {
        idle_fibers.push_back(std::move(fiber));
    } else {
        waiting.push_back({threadIdx, std::move(fiber), barrier_line});
    }
}

std::string run_threads(const Launch& launch, std::mt19937_64& random) {
    std::vector<WaitingThread> waiting;
    for (const dim3 index : shuffled_indices(launch.block, random)) {
        threadIdx = index;
        auto fiber = take_fiber();
        fiber->start(launch.thread);
        park(std::move(fiber), waiting);
    }
    while (!waiting.empty()) {
        const int line = waiting.front().line;
        const auto elsewhere = [line](const WaitingThread& thread) { return thread.line != line; };
        if (waiting.size() != volume(launch.block) || std::any_of(waiting.begin(), waiting.end(), elsewhere)) {
            return "not all threads of a block reached the barrier on line " + std::to_string(line);
        }
        std::shuffle(waiting.begin(), waiting.end(), random);
        for (WaitingThread& thread : std::exchange(waiting, {})) {
            threadIdx = thread.index;
            thread.fiber->resume();
            park(std::move(thread.fiber), waiting);
        }
    }
    return {};
}

}  // namespace

bool within_launch_limits(const Launch& launch) {
    const dim3 grid = launch.grid;
    const dim3 block = launch.block;
    return volume(grid) > 0 && grid.x <= 0x7FFFFFFFU && grid.y <= 65535 && grid.z <= 65535 && volume(block) > 0 &&
           volume(block) <= 1024 && block.z <= 64 && launch.shared_bytes <= kMaxSharedBytes &&
           launch.argument_bytes.size() <= 4096;
}

std::string run_grid(const Launch& launch, std::mt19937_64& random) {
    auto* const shared = reinterpret_cast<unsigned char*>(flp::cuda::shared_words);
    unsigned char* const red_zone = shared + launch.shared_bytes;
    const std::size_t red_zone_bytes = sizeof flp::cuda::shared_words - launch.shared_bytes;
    lay_red_zone(red_zone, red_zone_bytes);
    gridDim = launch.grid;
    blockDim = launch.block;
    for (const dim3 index : shuffled_indices(launch.grid, random)) {
        blockIdx = index;
        fill_with_junk(shared, launch.shared_bytes);
        if (std::string fault = run_threads(launch, random); !fault.empty()) {
            return fault;
        }
    }
    return red_zone_intact(red_zone, red_zone_bytes) ? "" : "a kernel wrote past its shared memory";
}

}  // namespace emulator
