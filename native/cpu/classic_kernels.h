// The paper's algorithm on a processor, one individual a lane.
#pragma once

#include "classic/crossover.h"
#include "classic/initialisation.h"
#include "classic/mutation.h"
#include "classic/parents.h"
#include "cpu/classic_job.h"

namespace flp {

template <class Lane>
void grade_individuals(const ClassicJob& job, const HostPopulation population, const int* indices, int count,
                       char* memory) {
    using Int = typename Lane::Int;
    const SearchProblem& problem = job.problem;
    Workspace space{memory};
    const BayLine<Lane> line(space, problem.items);
    const BayScorer<Lane> scorer(problem, space);
    for (int first = 0; first < count; first += Lane::kWidth) {
        const int filled = lesser(Lane::kWidth, count - first);
        Int horizontal(0);
        // Spare lanes keep their last layout; the first time round they need one.
        for (int lane = 0; lane < (first == 0 ? Lane::kWidth : filled); ++lane) {
            const auto individual = population.individual(indices[first + lesser(lane, filled - 1)]);
            decode(problem, individual, line, lane);
            set_element(horizontal, lane,
                        is_horizontal(job.settings.structure, individual.cuts, problem.items) ? 1 : 0);
        }
        const Score<Lane> score = scorer.score(line, horizontal > Int(0), Int(kFloorUnits));
        for (int lane = 0; lane < filled; ++lane) {
            population.grades[indices[first + lane]] = {element(score.cost, lane), element(score.broken, lane)};
        }
    }
}

template <class Lane>
int populate_range(const ClassicJob& job, int begin, int end, char* memory) {
    int indices[ClassicJob::kLongestRange];
    for (int index = begin; index < end; ++index) {
        initialise(job.settings, job.key, index, job.next.individual(index), job.problem.items);
        find_places(job.next.individual(index).order, job.next.places(index), job.problem.items);
        indices[index - begin] = index;
    }
    grade_individuals<Lane>(job, job.next, indices, end - begin, memory);
    return end - begin;
}

// Says whether the child may differ from its first parent.
template <class Lane>
FLP_INLINE bool make_child(const ClassicJob& job, int index, int island_start) {
    const int items = job.problem.items;
    Random random(job.key, index, Purpose::Breeding);
    const Parents parents = select_parents(job.settings, random, job.fitness + island_start, job.wheel + island_start);
    job.next.copy(index, job.current, island_start + parents.first);
    const auto child = job.next.individual(index);
    uint16_t* place_of = job.next.places(index);
    bool changed = parents.mutates;
    if (parents.crosses) {
        const Crossing crossing = draw_crossing(random, items);
        const auto mate = job.current.individual(island_start + parents.mate);
        changed |= cross_sequences(child.order, place_of, mate.order, crossing);
        changed |= cross_cuts(child.cuts, mate.cuts, crossing, items);
    }
    if (parents.mutates) {
        const PlacePair swapped = mutate(job.settings, random, child, items);
        exchange(place_of[child.order[swapped.first]], place_of[child.order[swapped.second]]);
    }
    return changed;
}

// Fills slots begin .. end - 1 of the next generation, and returns how many children it scored.
template <class Lane>
int breed_range(const ClassicJob& job, int begin, int end, char* memory) {
    const int size = job.settings.island_size;
    int changed[ClassicJob::kLongestRange] = {};
    int count = 0;
    for (int start = begin / size * size; start < end; start += size) {
        for (int index = greater(start, begin); index < lesser(start + size, end); ++index) {
            changed[count] = index;
            count += make_child<Lane>(job, index, start) ? 1 : 0;
        }
    }
    grade_individuals<Lane>(job, job.next, changed, count, memory);
    for (int start = begin / size * size; start < end; start += size) {
        const float unit = penalty_unit(job.problem, job.islands[start / size]);
        for (int index = greater(start, begin); index < lesser(start + size, end); ++index) {
            if (!replaces(job.next.grades[index], job.current.grades[index], unit))
                job.next.copy(index, job.current, index);
        }
    }
    return count;
}

// Updates an island's summary from its current individuals, and prepares the next selection.
template <class Lane>
void review_island(const ClassicJob& job, int island) {
    const int size = job.settings.island_size;
    const int start = island * size;
    const Grade* grades = job.current.grades + start;
    IslandSummary summary = job.islands[island];
    summary.leader_grade = grades[0];
    summary.leader = 0;
    for (int slot = 0; slot < size; ++slot) {
        if (grades[slot].cost < summary.best_overall) summary.best_overall = grades[slot].cost;
        if (leads(grades[slot], summary.leader_grade)) {
            summary.leader_grade = grades[slot];
            summary.leader = slot;
        }
    }
    if (summary.leader_grade.broken == 0)
        summary.best_feasible = lesser(summary.best_feasible, summary.leader_grade.cost);
    job.islands[island] = summary;

    const float unit = penalty_unit(job.problem, summary);
    float* fitness = job.fitness + start;
    for (int slot = 0; slot < size; ++slot) fitness[slot] = fitness_of(grades[slot], unit);
    if (!job.settings.uses(FLP_SEL_RL)) return;
    const WheelShares share_of(job.problem, summary, size);
    uint32_t* wheel = job.wheel + start;
    for (int slot = 0; slot < size; ++slot) wheel[slot] = share_of(fitness[slot]);
    uint32_t sum = 0;
    for (int slot = 0; slot < size; ++slot) wheel[slot] = sum += wheel[slot];
}

}  // namespace flp
