#include "cpu/thread_team.h"

#include <chrono>
#include <system_error>

#if defined(FLP_X86)
#include <emmintrin.h>
#endif
#if defined(__linux__)
#include <pthread.h>
#include <sched.h>
#endif

namespace flp {
namespace {

constexpr int kEndBits = 24;
constexpr uint64_t kEndMask = (uint64_t{1} << kEndBits) - 1;
constexpr uint64_t kLowBits = 0xffff;
// Longer than the serial part between two generations, so that a solve's threads stay awake.
constexpr auto kWakefulTime = std::chrono::microseconds(400);

int threads_in(uint64_t round) { return static_cast<int>(round & kLowBits); }
uint64_t tag_of(uint64_t round) { return (round >> 16) & kLowBits; }

// Spins at first; then lets others have the core, in case there are more threads than cores.
void pause(int spins) {
    if (spins > 200) {
        std::this_thread::yield();
        return;
    }
#if defined(FLP_X86)
    _mm_pause();
#endif
}

// Linux may queue a new thread behind its busy creator, and take ten milliseconds to move it. Forbidding that core for
// a moment moves it at once. It may then run wherever its creator may.
void send_to_another_core([[maybe_unused]] std::thread& thread) {
#if defined(__linux__)
    cpu_set_t allowed;
    const int own = sched_getcpu();
    if (own < 0 || sched_getaffinity(0, sizeof allowed, &allowed) != 0 || CPU_COUNT(&allowed) < 2) return;
    cpu_set_t others = allowed;
    CPU_CLR(own, &others);
    pthread_setaffinity_np(thread.native_handle(), sizeof others, &others);
    pthread_setaffinity_np(thread.native_handle(), sizeof allowed, &allowed);
#endif
}

}  // namespace

ThreadTeam::~ThreadTeam() {
    {
        const std::lock_guard<std::mutex> lock(mutex_);
        closing_ = true;
    }
    wake_.notify_all();
    for (std::thread& worker : workers_) worker.join();
}

void ThreadTeam::share(int threads, int count, Call call, const void* task) {
    if (!stretches_) stretches_ = std::make_unique<Stretch[]>(kMostThreads);
    const uint64_t last = round_.load(std::memory_order_relaxed);
    try {
        while (static_cast<int>(workers_.size()) + 1 < threads) {
            workers_.emplace_back(&ThreadTeam::serve, this, static_cast<int>(workers_.size()) + 1, last);
            send_to_another_core(workers_.back());
        }
    } catch (const std::system_error&) {
        threads = static_cast<int>(workers_.size()) + 1;  // the result is the same with fewer
    }

    const uint64_t round = ((last >> 16) + 1) << 16 | static_cast<uint64_t>(threads);
    call_ = call;
    task_ = task;
    unfinished_.store(count, std::memory_order_relaxed);
    for (int thread = 0; thread < threads; ++thread) {
        const uint64_t begin = static_cast<uint64_t>(count) * thread / threads;
        const uint64_t end = static_cast<uint64_t>(count) * (thread + 1) / threads;
        stretches_[thread].state.store(tag_of(round) << 2 * kEndBits | end << kEndBits | begin,
                                       std::memory_order_release);
    }
    round_ = round;
    if (sleepers_ > 0) {
        { const std::lock_guard<std::mutex> lock(mutex_); }
        wake_.notify_all();
    }
    work(0, round);
    for (int spins = 0; unfinished_.load(std::memory_order_acquire) > 0; spins += spins < 1000 ? 1 : 0) pause(spins);
}

void ThreadTeam::work(int thread, uint64_t round) {
    const int threads = threads_in(round);
    int finished = 0;
    for (int offset = 0; offset < threads; ++offset) {
        std::atomic<uint64_t>& stretch = stretches_[(thread + offset) % threads].state;
        uint64_t state = stretch.load(std::memory_order_relaxed);
        while (state >> 2 * kEndBits == tag_of(round) && (state & kEndMask) < (state >> kEndBits & kEndMask)) {
            // Its owner takes from the front, and others from the back.
            const uint64_t left = offset == 0 ? state + 1 : state - (uint64_t{1} << kEndBits);
            if (!stretch.compare_exchange_weak(state, left, std::memory_order_acquire)) continue;
            call_(task_, static_cast<int>((offset == 0 ? state : left >> kEndBits) & kEndMask), thread);
            ++finished;
            state = left;
        }
    }
    if (finished > 0) unfinished_.fetch_sub(finished, std::memory_order_release);
}

uint64_t ThreadTeam::await_round(int thread, uint64_t seen) {
    uint64_t round = seen;
    const auto called = [&] {
        round = round_;
        return closing_ || (round != seen && thread < threads_in(round));
    };
    const auto bedtime = std::chrono::steady_clock::now() + kWakefulTime;
    for (int spins = 0; spins < 200 || std::chrono::steady_clock::now() < bedtime; ++spins) {
        if (called()) return round;
        pause(spins);
    }
    std::unique_lock<std::mutex> lock(mutex_);
    ++sleepers_;
    wake_.wait(lock, called);
    --sleepers_;
    return round;
}

void ThreadTeam::serve(int thread, uint64_t seen) {
    for (seen = await_round(thread, seen); !closing_; seen = await_round(thread, seen)) work(thread, seen);
}

}  // namespace flp
