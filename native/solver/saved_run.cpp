// A run as bytes: a signature, a version, what it belongs to, its state, and a checksum of all that.
#include <array>

#include "solver/solver.h"

namespace flp {
namespace {

using Signature = std::array<char, 8>;
constexpr Signature kSignature{'F', 'L', 'P', 'S', 'T', 'A', 'T', 'E'};
// Version 2 adds free layouts, and the evidence for the default stop rule. The paper's algorithms have neither, so
// their runs are still saved as version 1.
constexpr int32_t kVersion = 2;

uint64_t fingerprint(const Problem& problem) {
    StateWriter writer;
    writer.put(problem.metric);
    writer.put(problem.width);
    writer.put(problem.height);
    writer.put_all(problem.departments);
    writer.put_all(problem.docks);
    writer.put_all(problem.flows);
    for (const flp_rule& rule : problem.rules) {
        writer.put(std::array<int32_t, 3>{rule.kind, rule.first, joins_two(rule) ? rule.second : 0});
        writer.put(joins_two(rule) ? rule.distance : 0);
    }
    if (!problem.is_building()) return writer.sum();
    for (const flp_footprint& footprint : problem.footprints) {
        writer.put(static_cast<int32_t>(footprint.kind));
        writer.put(footprint.rectangle);
        writer.put(footprint.clearance);
    }
    for (const flp_obstacle& obstacle : problem.obstacles) {
        writer.put(obstacle.rectangle);
        writer.put(obstacle.column != 0);
    }
    return writer.sum();
}

template <class Visit>
void for_each_trait_of_baseline(const Problem& problem, Visit visit) {
    const Baseline baseline = problem.baseline.value_or(Baseline{});
    StateWriter rectangles;
    rectangles.put_all(baseline.rectangles);
    StateWriter pins;
    pins.put_all(baseline.pinned);
    StateWriter move_costs;
    for (const flp_footprint& footprint : problem.footprints)
        move_costs.put(problem.baseline ? footprint.move_cost : 0);
    visit(rectangles.sum(), "Baseline");
    visit(pins.sum(), "Pin");
    visit(move_costs.sum(), "MoveCost");
    visit(baseline.max_moves, "MaxMoves");
}

// Everything that steers the search, each with the words for a difference in it.
template <class Visit>
void for_each_trait(const Assignment& assignment, Visit visit) {
    const flp_settings& settings = assignment.settings;
    StateWriter initial;
    initial.put_all(assignment.initial ? format_layout(assignment.prepared->problem, *assignment.initial) : "");
    visit(fingerprint(assignment.prepared->problem), "problem");
    visit(static_cast<int32_t>(settings.algorithm), "Algorithm");
    visit(static_cast<int32_t>(settings.structure), "Structure");
    visit(settings.variants, "Variant");
    visit(settings.seed, "Seed");
    visit(settings.islands, "number of Islands");
    visit(settings.island_size, "IslandSize");
    visit(settings.crossover_rate, "CrossoverRate");
    visit(settings.mutation_rate, "MutationRate");
    visit(settings.migration_interval, "MigrationInterval");
    visit(settings.migrants, "number of Migrants");
    visit(settings.alternatives, "number of Alternatives");
    visit(initial.sum(), "InitialLayout");
    if (settings.structure == FLP_FREE) for_each_trait_of_baseline(assignment.prepared->problem, visit);
}

[[noreturn]] void mismatch(const std::string& cause) { throw Failure(FLP_STATE_MISMATCH, cause); }

StateReader open(const uint8_t* bytes, size_t length) {
    require_intact(length >= sizeof kSignature + sizeof kVersion + sizeof(uint64_t));
    const size_t body = length - sizeof(uint64_t);
    StateReader reader(bytes, body);
    if (reader.get<Signature>() != kSignature) mismatch("it is damaged, or no saved run at all");
    require_intact(StateReader(bytes + body, sizeof(uint64_t)).get<uint64_t>() == checksum(bytes, body));
    return reader;
}

}  // namespace

std::vector<uint8_t> Solver::save() {
    if (failed_) throw Failure(FLP_DEVICE_FAILURE, "this solve has failed, so its state is lost");
    StateWriter writer;
    const int32_t version = assignment_.settings.algorithm == FLP_MEMETIC ? kVersion : 1;
    writer.put(kSignature);
    writer.put(version);
    for_each_trait(assignment_, [&](auto value, const char* /*name*/) { writer.put(value); });
    writer.put(tally_);
    writer.put(stopped_at_);
    writer.put_all(history_);
    if (version > 1) settling_.save(writer);
    best_->save(writer);
    if (tally_.generations > 0) search_->save(writer);
    writer.put(writer.sum());
    return writer.take();
}

void Solver::restore(const uint8_t* bytes, size_t length) {
    require(!search_ && !failed_, "a saved run must be restored before the first advance");
    StateReader reader = open(bytes, length);
    const auto version = reader.get<int32_t>();
    if (version < 1 || version > kVersion)
        mismatch("the saved run has format version " + std::to_string(version) + "; update FlpTools to open it");
    for_each_trait(assignment_, [&](auto value, const char* name) {
        if (reader.get<decltype(value)>() != value) mismatch(std::string("the saved run is for another ") + name);
    });
    const auto tally = reader.get<Tally>();
    const auto seconds = reader.get<double>();
    require_intact(tally.generations >= 0 && seconds >= 0);
    auto history = reader.get_all<std::vector<flp_improvement>>();
    Settling settling = settling_;
    if (version > 1) settling.load(reader);
    auto best = std::make_unique<BestLayouts>(*best_);
    best->load(reader);
    std::unique_ptr<Search> search;
    if (tally.generations > 0) {
        search = start_search(*engine_, assignment_, choice_);
        search->load(reader);
    }
    tally_ = tally;
    settling_ = std::move(settling);
    earlier_seconds_ = stopped_at_ = seconds;
    history_ = std::move(history);
    best_ = std::move(best);
    search_ = std::move(search);
    stop_reason_ = FLP_RUNNING;
}

}  // namespace flp
