#include "solver/gpu_check.h"

#include "memetic/first_layouts.h"

namespace flp {
namespace {

Layout any_layout(const SearchTables& tables) {
    Random random(0, 0, Purpose::Start);
    return layout_of(tables, random_layout(tables.view(), LayoutKind::VerticalBays, random).data());
}

}  // namespace

Rehearsal::Rehearsal(const Assignment& assignment, const Venue& venue)
    : best_(assignment.prepared->problem, assignment.settings.alternatives, any_layout(assignment.prepared->tables),
            true),
      search_(make_search(assignment, venue)) {}

bool Rehearsal::advance(const Interruption& interruption) {
    const std::optional<int64_t> evaluations = search_->run(generations_ + 1, interruption, best_);
    if (!evaluations) return false;
    ++generations_;
    evaluations_ += *evaluations;
    return true;
}

std::vector<uint8_t> Rehearsal::state() {
    StateWriter writer;
    writer.put(evaluations_);
    best_.save(writer);
    search_->save(writer);
    return writer.take();
}

Assignment starting_from_trees(Assignment assignment) {
    if (assignment.settings.structure == FLP_SLICING && !assignment.initial) {
        assignment.initial = any_layout(assignment.prepared->tables);
    }
    return assignment;
}

int64_t first_difference(const Assignment& assignment, const Host& cpu, int gpu, int64_t generations,
                         const Interruption& interruption) {
    Rehearsal on_gpu(assignment, {cpu, gpu});
    Rehearsal on_cpu(assignment, {cpu, Venue::kNoGpu});
    for (int64_t generation = 1; generation <= generations; ++generation) {
        if (!on_gpu.advance(interruption) || !on_cpu.advance(interruption)) break;
        if (on_gpu.state() != on_cpu.state()) return generation;
    }
    return 0;
}

}  // namespace flp
