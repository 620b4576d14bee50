// Section 3.4: mutation swaps two places of the sequence, and two of the cuts (Algorithm 4).
#pragma once

#include "classic/individual.h"

namespace flp {

struct PlacePair {
    int first;
    int second;
};

// MUT_M1: any two places, redrawn while they are equal.
FLP_INLINE PlacePair draw_two_places(Random& random, int places) {
    const int first = random.below(places);
    int second = random.below(places);
    while (second == first) second = random.below(places);
    return {first, second};
}

// MUT_M2: a place and the next.
FLP_INLINE PlacePair draw_neighbours(Random& random, int places) {
    const int first = random.below(places - 1);
    return {first, first + 1};
}

FLP_INLINE PlacePair draw_places(const ClassicSettings& settings, Random& random, int places) {
    if (places < 2) return {0, 0};
    return settings.uses(FLP_MUT_M1) ? draw_two_places(random, places) : draw_neighbours(random, places);
}

// Returns the two places of the sequence.
template <class Order, class Cuts>
FLP_INLINE PlacePair mutate(const ClassicSettings& settings, Random& random, Individual<Order, Cuts> child, int items) {
    const PlacePair places = draw_places(settings, random, items);
    exchange(child.order[places.first], child.order[places.second]);
    const PlacePair cuts = draw_places(settings, random, items - 1);
    const uint32_t differ = cut_after(child.cuts, cuts.first) != cut_after(child.cuts, cuts.second) ? 1U : 0U;
    child.cuts[cuts.first >> 5] ^= differ << (cuts.first & 31);
    child.cuts[cuts.second >> 5] ^= differ << (cuts.second & 31);
    return places;
}

}  // namespace flp
