#include "solver/solver.h"

#include "memetic/first_layouts.h"
#include "memetic/free/free_search.h"
#include "memetic/free/homecoming.h"
#include "solver/settings.h"

namespace flp {
namespace {

constexpr size_t kLongestHistory = 4096;
constexpr double kFarthestDeadline = 1e9;

Assignment make_assignment(std::shared_ptr<const Prepared> prepared, const flp_settings& settings,
                           const char* initial_layout) {
    Assignment assignment{std::move(prepared), {}, std::nullopt};
    assignment.settings = resolve(settings, *assignment.prepared);
    if (initial_layout == nullptr) return assignment;

    const LayoutKind kind = assignment.initial.emplace(parse_layout(assignment.prepared->problem, initial_layout)).kind;
    if (settings.structure == FLP_FREE) return assignment;
    require(kind != LayoutKind::Free, "the initial layout is a free layout, so it needs the Free structure");
    require(kind != LayoutKind::Slicing || settings.structure == FLP_SLICING,
            "the initial layout is a slicing layout, so it needs the Slicing structure");
    require(kind != LayoutKind::VerticalBays || settings.structure != FLP_HORIZONTAL_BAYS,
            "the initial layout has vertical bays, so it cannot start a search of HorizontalBays");
    require(kind != LayoutKind::HorizontalBays || settings.structure != FLP_VERTICAL_BAYS,
            "the initial layout has horizontal bays, so it cannot start a search of VerticalBays");
    return assignment;
}

// A run that is stopped before its first generation ends still has a layout to show.
std::unique_ptr<BestLayouts> first_best(const Assignment& assignment) {
    const Problem& problem = assignment.prepared->problem;
    const int wanted = assignment.settings.alternatives;
    if (assignment.settings.structure != FLP_FREE) {
        return std::make_unique<BestLayouts>(problem, wanted,
                                             assignment.initial ? *assignment.initial : placeholder_tiling(assignment),
                                             !assignment.initial);
    }
    auto best = std::make_unique<BestLayouts>(problem, wanted, first_free_layout(assignment), !problem.baseline);
    if (assignment.initial)
        best->offer(without_idle_moves(problem, {problem, free_layout(place(problem, *assignment.initial))}));
    return best;
}

class EngineLease {
public:
    explicit EngineLease(Engine& engine) : engine_(engine) {
        require(!engine.busy.exchange(true),
                "another solver is using this engine; give each thread an engine of its own");
    }
    EngineLease(const EngineLease&) = delete;
    EngineLease& operator=(const EngineLease&) = delete;
    ~EngineLease() { engine_.busy = false; }

private:
    Engine& engine_;
};

BackendChoice choose_with_lease(Engine& engine, const Assignment& assignment) {
    const EngineLease lease(engine);
    return choose_backend(engine, assignment);
}

}  // namespace

Solver::Solver(std::shared_ptr<Engine> engine, std::shared_ptr<const Prepared> prepared, const flp_settings& settings,
               const char* initial_layout)
    : engine_(std::move(engine)),
      assignment_(make_assignment(std::move(prepared), settings, initial_layout)),
      settles_(settings.algorithm == FLP_MEMETIC && lacks_stop_rule(settings) &&
               assignment_.settings.stall_generations != FLP_UNSET),
      choice_(choose_with_lease(*engine_, assignment_)),
      best_(first_best(assignment_)),
      settling_(assignment_.prepared->problem.size()) {
    if (assignment_.initial || assignment_.prepared->problem.baseline) note_improvement();
}

double Solver::elapsed() const {
    return earlier_seconds_ + std::chrono::duration<double>(Clock::now() - started_).count();
}

double Solver::share_settled() const {
    return settles_ ? settling_.share(tally_.generations, tally_.stalled, assignment_.settings.stall_generations) : 0;
}

double Solver::share_done() const {
    const flp_settings& settings = assignment_.settings;
    const auto share = [](auto value, auto limit) {
        return limit > 0 ? static_cast<double>(value) / static_cast<double>(limit) : 0;
    };
    if (stop_reason_ != FLP_RUNNING) return 1;
    return std::min(1.0, std::max({share(tally_.generations, settings.generations),
                                   share(tally_.stalled, settings.stall_generations),
                                   share(elapsed(), settings.max_seconds), share_settled()}));
}

flp_stop_reason Solver::reason_to_stop() const {
    const flp_settings& settings = assignment_.settings;
    const auto reached = [](auto value, auto limit) { return limit != FLP_UNSET && value >= limit; };
    if (best_->cost_to_beat() < HUGE_VAL && best_->best().cost <= settings.target_cost) return FLP_STOP_TARGET_COST;
    if (reached(tally_.generations, settings.generations)) return FLP_STOP_GENERATIONS;
    if (reached(tally_.stalled, settings.stall_generations) || share_settled() >= 1) return FLP_STOP_STALL_GENERATIONS;
    if (interruption_.cancelled()) return FLP_STOP_CANCELLED;
    return reached(elapsed(), settings.max_seconds) ? FLP_STOP_MAX_SECONDS : FLP_RUNNING;
}

void Solver::note_improvement() {
    tally_.stalled = 0;
    if (!best_->best().acceptable()) return;
    if (history_.size() == kLongestHistory) {
        for (size_t index = 0; index < kLongestHistory / 2; ++index) history_[index] = history_[2 * index];
        history_.resize(kLongestHistory / 2);
    }
    history_.push_back({tally_.generations, elapsed(), best_->best().cost});
}

void Solver::run_generation() {
    if (failed_)
        throw Failure(FLP_DEVICE_FAILURE, "this solve has failed and cannot go on; its best layout can still be read");
    const int64_t improvements = best_->improvements();
    std::optional<int64_t> evaluations;
    try {
        if (!search_) search_ = start_search(*engine_, assignment_, choice_);
        evaluations = search_->run(tally_.generations + 1, interruption_, *best_);
    } catch (...) {
        failed_ = true;
        search_.reset();
        throw;
    }
    if (!evaluations) return;
    tally_ = {tally_.generations + 1, tally_.evaluations + *evaluations, tally_.stalled + 1};
    if (best_->improvements() != improvements) note_improvement();
    settling_.hear_of_best(tally_.generations, best_->cost_to_beat());
    for (const double cost : best_->take_endings()) settling_.hear_of_try(tally_.generations, cost);
}

flp_progress Solver::advance(double seconds) {
    require(seconds >= 0, "the seconds to advance must be 0 or more");
    if (stop_reason_ == FLP_RUNNING) {
        const EngineLease lease(*engine_);
        if (const double budget = assignment_.settings.max_seconds; budget > 0 && budget < kFarthestDeadline) {
            interruption_.set_deadline(started_ + std::chrono::ceil<Clock::duration>(
                                                      std::chrono::duration<double>(budget - earlier_seconds_)));
        }
        const double pause_at = elapsed() + seconds;
        stop_reason_ = reason_to_stop();
        for (bool more = seconds > 0; more && stop_reason_ == FLP_RUNNING; more = elapsed() < pause_at) {
            run_generation();
            stop_reason_ = reason_to_stop();
        }
        stopped_at_ = elapsed();
    }
    return {sizeof(flp_progress), stop_reason_,          choice_.backend,    best_->best().feasible ? 1 : 0,
            best_->count(),       choice_.warns ? 1 : 0, tally_.generations, tally_.evaluations,
            tally_.stalled,       stopped_at_,           best_->best().cost};
}

}  // namespace flp
