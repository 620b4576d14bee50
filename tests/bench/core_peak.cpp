// Measures how many vector operations one core completes in a second: the ceiling for any scoring kernel.
#include <algorithm>
#include <cstdint>
#include <iostream>

#include "program.h"

namespace {

enum class Operation { kAdd, kMultiply, kBoth };

constexpr int kChains = 12;  // enough independent results to hide every latency, and few enough for 16 registers
constexpr int kRounds = 500'000;

template <class Element, int bytes, Operation operation>
[[gnu::always_inline]] inline void run_chains() {
    using Vector [[gnu::vector_size(bytes)]] = Element;
    // The compiler cannot know these values, and each chain feeds another, so it cannot shorten the loop.
    volatile Vector opaque{};
    Vector chains[kChains];
#pragma GCC unroll 12
    for (int i = 0; i < kChains; ++i) {
        chains[i] = opaque;
    }
    for (int round = 0; round < kRounds; ++round) {
#pragma GCC unroll 12
        for (int i = 0; i < kChains; ++i) {
            const bool add = operation == Operation::kAdd || (operation == Operation::kBoth && i % 2 == 0);
            chains[i] = add ? chains[i] + chains[(i + 1) % kChains] : chains[i] * chains[(i + 1) % kChains];
        }
    }
#pragma GCC unroll 12
    for (int i = 0; i < kChains; ++i) {
        opaque = chains[i];
    }
}

template <class Element, int bytes, Operation operation>
[[gnu::always_inline]] inline void report(const char* instruction_set, const char* name) {
    double best = 0;
    for (int repeat = 0; repeat < 25; ++repeat) {
        const bench::Stopwatch stopwatch;
        run_chains<Element, bytes, operation>();
        best = std::max(best, 1.0 * kRounds * kChains / stopwatch.seconds());
    }
    std::cout << instruction_set << ',' << name << ',' << bytes / sizeof(Element) << ',' << best << '\n';
}

template <int bytes>
[[gnu::always_inline]] inline void report_all(const char* instruction_set) {
    report<uint16_t, bytes, Operation::kAdd>(instruction_set, "16-bit add");
    report<uint16_t, bytes, Operation::kMultiply>(instruction_set, "16-bit multiply");
    report<float, bytes, Operation::kAdd>(instruction_set, "float add");
    report<float, bytes, Operation::kBoth>(instruction_set, "float add and multiply");
}

#if defined(__x86_64__)
[[gnu::target("avx2")]] void report_avx2() { report_all<32>("AVX2"); }
[[gnu::target("avx512f,avx512bw")]] void report_avx512() { report_all<64>("AVX512"); }
#endif

}  // namespace

int main() {
    std::cout << "InstructionSet,Operation,Lanes,PerSecond\n";
#if defined(__x86_64__)
    if (__builtin_cpu_supports("avx2")) {
        report_avx2();
    }
    if (__builtin_cpu_supports("avx512bw")) {
        report_avx512();
    }
#else
    report_all<16>("NEON");
#endif
}
