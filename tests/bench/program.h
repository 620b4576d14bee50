// What the driver and the baselines share: how they start, and the CSV row that each run prints.
#pragma once

#include <chrono>
#include <cstdint>
#include <string>
#include <vector>

#include "flp.h"
#include "options.h"
#include "plant.h"

namespace bench {

class Stopwatch {
public:
    [[nodiscard]] double seconds() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }

private:
    using Clock = std::chrono::steady_clock;
    Clock::time_point start_ = Clock::now();
};

struct Run {
    int64_t seed = 0;
    double cost = 0;
    bool feasible = false;
    int64_t generations = 0;
    int64_t evaluations = 0;
    double seconds = 0;
    std::string stop_reason;
    std::string backend;
    std::string layout;
    std::vector<flp_improvement> history;
    std::vector<flp_rectangle> rectangles{};  // what a baseline gives in place of a layout string
};

// Takes the options that all programs have: FILE, --drop-fillers, --seed, --history and --no-header.
class RunTable {
public:
    explicit RunTable(Options& options);
    [[nodiscard]] const Plant& plant() const { return plant_; }
    [[nodiscard]] const std::vector<int64_t>& seeds() const { return seeds_; }
    void print(const Run& run);

private:
    Plant plant_;
    std::vector<int64_t> seeds_;
    bool with_history_;
    bool needs_header_;
};

flp_structure take_structure(Options& options);

// Runs the body on the command line's options, prints a failure or the usage, and returns the exit code.
int run_program(int argc, char** argv, const char* usage, void (*body)(Options&));

}  // namespace bench
