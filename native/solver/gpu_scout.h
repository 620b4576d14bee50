#pragma once

#include <array>
#include <future>
#include <map>
#include <optional>

#include "solver/gpu_trial.h"

namespace flp {

// Tries the GPU beside a solve that runs on the CPU, and remembers the outcome for later solves of its kind.
class GpuScout {
public:
    struct Policy {
        double patience = 0.5;  // seconds of work on the CPU before CUDA is started at all
        double share = 0.8;     // of the CPU's time that a GPU may take to count as faster
    };

    GpuScout() = default;
    GpuScout(const GpuScout&) = delete;
    GpuScout& operator=(const GpuScout&) = delete;
    ~GpuScout();

    void set_policy(Policy policy) { policy_ = policy; }

    // Never waits. Null while nothing is known.
    const Verdict* verdict(const Assignment& assignment);
    void record(const Assignment& assignment, const Verdict& verdict);

    // Hears of a generation that took `seconds` on the CPU, and of its solve's pace so far. May start a trial.
    void observe(const Assignment& assignment, double seconds, Pace so_far);

private:
    // What a solve's speed depends on.
    using Kind = std::array<int, 13>;

    struct Experience {
        double seconds = 0;
        Pace pace;
        std::optional<Verdict> verdict;
    };

    struct Trial {
        Assignment assignment;
        Interruption interruption;
        std::future<Verdict> verdict;  // last, so that its thread ends before the rest goes
    };

    static Kind kind_of(const Assignment& assignment);
    void start_trial(const Assignment& assignment, Pace pace);

    Policy policy_;
    std::map<Kind, Experience> experience_;
    std::map<int, Verdict> general_verdicts_;  // by flp_settings.device
    std::unique_ptr<Trial> trial_;
};

}  // namespace flp
