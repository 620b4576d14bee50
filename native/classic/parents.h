// What a child is made from. One random stream serves its selection, then its crossing, then its mutation.
#pragma once

#include "classic/selection.h"

namespace flp {

struct Parents {
    int first;  // slots of the child's island
    int mate;
    bool crosses;
    bool mutates;
};

// `random` is Random(key, index, Purpose::Breeding). Only the table of the chosen selection is read.
template <class Fitness, class Wheel>
FLP_INLINE Parents select_parents(const ClassicSettings& settings, Random& random, Fitness fitness, Wheel wheel) {
    const uint64_t bits = random.wide();
    Parents parents{0, 0, (static_cast<uint32_t>(bits) >> 1) < settings.crossover_odds,
                    (bits >> 33) < settings.mutation_odds};
    if (settings.uses(FLP_SEL_TN)) {
        parents.first = hold_tournament(random, fitness, settings.island_size);
        parents.mate = hold_tournament(random, fitness, settings.island_size);
    } else {
        parents.first = spin_wheel(random, wheel, settings.island_size);
        parents.mate = spin_wheel(random, wheel, settings.island_size);
    }
    return parents;
}

}  // namespace flp
