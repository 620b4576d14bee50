// How a kernel that gives each individual a thread is cut into blocks and launches, and where its threads work.
#pragma once

#include <algorithm>

#include "cuda/stream.h"
#include "solver/interruption.h"

namespace flp::cuda {

constexpr int kWidestBlock = 128;

// What a kernel asks for.
struct LaneNeeds {
    int count;
    int words;            // of working memory for each thread
    size_t table_bytes;   // that all threads of a block read
    int64_t work;         // of one thread, roughly in flows scored
    int threads_in_step;  // this many neighbours take the same branches, so they share a block
};

// What one launch is given.
struct Lanes {
    int first;
    int end;
    int words;
    int table_bytes;  // in shared memory; 0 if the tables stay in global memory
    char* overflow;   // working memory in global memory; null if it is in shared memory
};

class LanePlan {
public:
    LanePlan(Stream& stream, const LaneNeeds& needs);

    // Launches `kernel(lanes, arguments...)` until every lane has run. False if interrupted.
    template <class Kernel, class... Arguments>
    [[nodiscard]] bool run(const Interruption& interruption, Kernel kernel, const Arguments&... arguments) const {
        for (Lanes lanes = lanes_; lanes.first < count_; lanes.first = lanes.end) {
            if (lanes.first > 0) stream_.wait();
            if (interruption.due()) return false;
            lanes.end = lanes.first + std::min(count_ - lanes.first, lanes_a_launch_);
            stream_.launch(kernel, {blocks_for(lanes.end - lanes.first, threads_), threads_, shared_bytes_}, lanes,
                           arguments...);
        }
        return true;
    }

private:
    const Stream& stream_;
    int count_;
    int threads_ = 0;
    int lanes_a_launch_ = 0;
    size_t shared_bytes_ = 0;
    Lanes lanes_{};
};

}  // namespace flp::cuda
