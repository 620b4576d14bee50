#pragma once

#include <atomic>
#include <condition_variable>
#include <cstdint>
#include <memory>
#include <mutex>
#include <thread>
#include <vector>

namespace flp {

// Threads that share out short tasks. The caller works too, and never waits for a thread that has not turned up.
class ThreadTeam {
public:
    static constexpr int kMostThreads = 1024;

    ThreadTeam() = default;
    ThreadTeam(const ThreadTeam&) = delete;
    ThreadTeam& operator=(const ThreadTeam&) = delete;
    ~ThreadTeam();

    // Calls task(index, thread) for each index below `count`; `thread` is below `threads`. Tasks must not throw.
    template <class Task>
    void run(int threads, int count, const Task& task) {
        if (threads == 1 || count == 1) {
            for (int index = 0; index < count; ++index) task(index, 0);
            return;
        }
        const auto call = [](const void* erased, int index, int thread) {
            (*static_cast<const Task*>(erased))(index, thread);
        };
        share(threads < count ? threads : count, count, call, &task);
    }

private:
    using Call = void (*)(const void* task, int index, int thread);

    // A thread starts with the same stretch of tasks each round, whose data is still in its cache.
    // One word holds the round and the stretch's two ends, so that a late thread cannot claim a later round's task.
    struct alignas(64) Stretch {
        std::atomic<uint64_t> state{0};
    };

    void share(int threads, int count, Call call, const void* task);
    void serve(int thread, uint64_t seen);
    uint64_t await_round(int thread, uint64_t seen);
    void work(int thread, uint64_t round);

    std::vector<std::thread> workers_;
    std::unique_ptr<Stretch[]> stretches_;
    std::mutex mutex_;
    std::condition_variable wake_;
    alignas(64) std::atomic<uint64_t> round_{0};  // its number << 16 | its threads
    Call call_ = nullptr;
    const void* task_ = nullptr;
    std::atomic<int> sleepers_{0};
    std::atomic<bool> closing_{false};
    alignas(64) std::atomic<int> unfinished_{0};
};

}  // namespace flp
