#pragma once

#include <random>
#include <string>

#include "cuda_runtime.h"

namespace emulator {

// The limits that every CUDA device shares.
bool within_launch_limits(const Launch& launch);

// Runs the blocks in shuffled order, and between any two barriers a block's threads in a new shuffled order.
// Returns what the kernel did wrong, or nothing.
std::string run_grid(const Launch& launch, std::mt19937_64& random);

}  // namespace emulator
