#include "solver/gpu_scout.h"

#include <system_error>

namespace flp {
namespace {

constexpr double kTrialSeconds = 0.1;

}  // namespace

GpuScout::~GpuScout() {
    if (trial_) trial_->interruption.cancel();
}

GpuScout::Kind GpuScout::kind_of(const Assignment& assignment) {
    const SearchProblem& problem = assignment.prepared->tables.view();
    const flp_settings& settings = assignment.settings;
    return {problem.items,          problem.flow_count,   problem.rule_count, problem.euclidean ? 1 : 0,
            problem.packed ? 1 : 0, settings.algorithm,   settings.structure, settings.variants,
            settings.islands,       settings.island_size, settings.threads,   settings.instruction_set,
            settings.device};
}

const Verdict* GpuScout::verdict(const Assignment& assignment) {
    if (trial_ && trial_->verdict.wait_for(std::chrono::seconds(0)) == std::future_status::ready) {
        const std::unique_ptr<Trial> ended = std::move(trial_);
        record(ended->assignment, ended->verdict.get());
    }
    const auto general = general_verdicts_.find(assignment.settings.device);
    if (general != general_verdicts_.end()) return &general->second;
    const std::optional<Verdict>& own = experience_[kind_of(assignment)].verdict;
    return own ? &*own : nullptr;
}

void GpuScout::record(const Assignment& assignment, const Verdict& verdict) {
    if (verdict.general()) {
        general_verdicts_.insert_or_assign(assignment.settings.device, verdict);
    } else {
        experience_[kind_of(assignment)].verdict = verdict;
    }
}

// The seconds add up over solves, so that a sweep of short ones reaches the GPU too.
void GpuScout::observe(const Assignment& assignment, double seconds, Pace so_far) {
    Experience& experience = experience_[kind_of(assignment)];
    experience.seconds += seconds;
    if (experience.pace.seconds < kTrialSeconds && so_far.generations >= experience.pace.generations)
        experience.pace = so_far;
    if (experience.seconds >= policy_.patience && verdict(assignment) == nullptr && !trial_)
        start_trial(assignment, experience.pace);
}

void GpuScout::start_trial(const Assignment& assignment, Pace pace) {
    auto trial = std::make_unique<Trial>();
    trial->assignment = assignment;
    try {
        trial->verdict = std::async(std::launch::async, try_gpu, std::cref(trial->assignment), pace, policy_.share,
                                    std::ref(trial->interruption));
        trial_ = std::move(trial);
    } catch (const std::system_error& error) {
        record(assignment,
               {Verdict::Kind::NotFaster, Venue::kNoGpu, std::string("No GPU could be tried: ") + error.what()});
    }
}

}  // namespace flp
