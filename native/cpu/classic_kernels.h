// The paper's algorithm on a processor, one individual a lane.
#pragma once

#include "classic/initialisation.h"
#include "cpu/classic_breeding.h"
#include "cpu/classic_grading.h"

namespace flp {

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

// Fills slots begin .. end - 1 of the next generation, and returns how many children it scored.
template <class Lane>
int breed_range(const ClassicJob& job, int begin, int end, char* memory) {
    const HostPopulation current = job.current;
    const HostPopulation next = job.next;
    const int size = job.settings.island_size;
    int listed[ClassicJob::kLongestRange] = {};
    const int changed = Brood<Lane>(job, begin, end).make(listed);
    grade_individuals<Lane>(job, next, listed, changed, memory);

    int outdone = 0;
    for (int start = begin / size * size; start < end; start += size) {
        const float unit = penalty_unit(job.problem, job.islands[start / size]);
        for (int index = greater(start, begin); index < lesser(start + size, end); ++index) {
            listed[outdone] = index;
            outdone += replaces(next.grades[index], current.grades[index], unit) ? 0 : 1;
        }
    }
    for (int entry = 0; entry < outdone; ++entry) next.copy<Lane>(listed[entry], current, listed[entry]);
    return changed;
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
