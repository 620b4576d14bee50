// Measures how many vector operations one core completes in a second: the ceiling for any scoring kernel.
#include <algorithm>
#include <cstdint>
#include <iostream>

#include "program.h"

namespace {

#if defined(__clang_analyzer__)
#define VECTOR_REGISTER "+m"  // clang-tidy does not see that the callers enable wide registers
#elif defined(__x86_64__)
#define VECTOR_REGISTER "+v"
#else
#define VECTOR_REGISTER "+w"
#endif

enum class Operation { kAdd, kMultiply, kBoth };

constexpr int kChains = 12;  // enough independent results to hide every latency, and few enough for 16 registers
constexpr int kRounds = 500'000;

template <class Element, int bytes, Operation operation>
[[gnu::always_inline]] inline void run_chains() {
    using Vector [[gnu::vector_size(bytes)]] = Element;
    Vector one = Vector{} + 1;
    asm volatile("" : VECTOR_REGISTER(one));
    Vector chains[kChains] = {};
    for (int round = 0; round < kRounds; ++round) {
#pragma GCC unroll 12
        for (int i = 0; i < kChains; ++i) {
            const bool add = operation == Operation::kAdd || (operation == Operation::kBoth && i % 2 == 0);
            Vector result = add ? chains[i] + one : chains[i] * one;
            asm volatile("" : VECTOR_REGISTER(result));  // keeps the compiler from folding the loop
            chains[i] = result;
        }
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
