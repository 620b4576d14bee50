// A small, fast generator (SplitMix64) that gives the same numbers on every machine.
#pragma once

#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

namespace bench {

class Dice {
public:
    explicit Dice(uint64_t seed) : state_(seed) { state_ = word(); }

    uint64_t word() {
        state_ += 0x9E3779B97F4A7C15ULL;
        uint64_t mixed = (state_ ^ (state_ >> 30)) * 0xBF58476D1CE4E5B9ULL;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EBULL;
        return mixed ^ (mixed >> 31);
    }

    // From 0 to bound - 1.
    int below(int bound) { return static_cast<int>(((word() >> 32) * static_cast<uint64_t>(bound)) >> 32); }

    // From 0 to bound - 1, but not `taken`. The bound is at least 2.
    int other_than(int taken, int bound) {
        const int drawn = below(bound - 1);
        return drawn >= taken ? drawn + 1 : drawn;
    }

    // At least 0 and below 1.
    double unit() { return static_cast<double>(static_cast<int64_t>(word() >> 11)) * 0x1p-53; }

    template <class Item>
    void shuffle(Item* items, int count) {
        for (int last = count - 1; last > 0; --last) {
            std::swap(items[last], items[below(last + 1)]);
        }
    }

    std::vector<int> permutation(int count) {
        std::vector<int> items(count);
        std::iota(items.begin(), items.end(), 0);
        shuffle(items.data(), count);
        return items;
    }

private:
    uint64_t state_;
};

}  // namespace bench
