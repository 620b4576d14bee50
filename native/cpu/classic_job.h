// What the CPU's kernels for the paper's algorithm work on. Plain data, since each instruction set compiles it.
#pragma once

#include "classic/fitness.h"

namespace flp {

// Individuals lie one after another: cuts, sequence, and the sequence's inverse, which PMX would otherwise rebuild.
struct HostPopulation {
    static constexpr int kAlignment = 64;

    char* records;
    Grade* grades;
    int items;

    static FLP_INLINE size_t record_bytes(int items) {
        return static_cast<size_t>(4 * cut_words(items) + 4 * items + kAlignment - 1) / kAlignment * kAlignment;
    }
    [[nodiscard]] FLP_INLINE char* record(int index) const { return records + index * record_bytes(items); }
    [[nodiscard]] FLP_INLINE Individual<uint16_t*, uint32_t*> individual(int index) const {
        auto* cuts = reinterpret_cast<uint32_t*>(record(index));
        return {reinterpret_cast<uint16_t*>(cuts + cut_words(items)), cuts};
    }
    [[nodiscard]] FLP_INLINE uint16_t* places(int index) const { return individual(index).order + items; }

    FLP_INLINE void prefetch([[maybe_unused]] int index) const {
#if defined(__GNUC__)
        for (size_t offset = 0; offset < record_bytes(items); offset += 64) __builtin_prefetch(record(index) + offset);
#endif
    }

    template <class Lane = ScalarLane>
    FLP_INLINE void copy(int index, const HostPopulation& source, int source_index) const {
        Lane::copy(record(index), source.record(source_index), record_bytes(items));
        grades[index] = source.grades[source_index];
    }
};

struct ClassicJob {
    // No kernel is given more individuals at once.
    static constexpr int kLongestRange = 256;

    SearchProblem problem;
    ClassicSettings settings;
    uint64_t key;
    HostPopulation current;
    HostPopulation next;
    IslandSummary* islands;
    float* fitness;
    uint32_t* wheel;
};

// Enough for either way of grading.
FLP_INLINE int classic_words(const SearchProblem& problem) {
    return greater(BayLine<ScalarLane>::kRows * problem.items + BayScorer<ScalarLane>::words(problem),
                   8 * problem.items);
}

}  // namespace flp
