// Section 3.1 of the paper: the flexible bay structure, and what steers a run.
#pragma once

#include "layout/random.h"
#include "layout/search_problem.h"

namespace flp {

// `order` is the sequence of items, 16 bits each. Bit i of `cuts`, in 32-bit words, ends a bay after place i.
// The last place needs no cut, so its bit is the direction of the bays where that is searched.
template <class Order, class Cuts>
struct Individual {
    Order order;
    Cuts cuts;
};

FLP_INLINE int cut_words(int items) { return (items + 31) / 32; }

// The bits of word `word` that stand for places below `place`.
FLP_INLINE uint32_t bits_below(int place, int word) {
    const int count = lesser(greater(place - 32 * word, 0), 32);
    return static_cast<uint32_t>((uint64_t{1} << count) - 1);
}

template <class Cuts>
FLP_INLINE bool cut_after(Cuts cuts, int place) {
    return ((cuts[place >> 5] >> (place & 31)) & 1U) != 0;
}

struct ClassicSettings {
    int islands;
    int island_size;
    int migrants;
    int32_t variants;  // flp_variant bits
    flp_structure structure;
    uint32_t crossover_odds;
    uint32_t mutation_odds;

    [[nodiscard]] FLP_INLINE int population() const { return islands * island_size; }
    [[nodiscard]] FLP_INLINE bool uses(flp_variant variant) const { return (variants & variant) != 0; }
};

template <class Cuts>
FLP_INLINE bool is_horizontal(flp_structure structure, Cuts cuts, int items) {
    return structure == FLP_BAYS ? cut_after(cuts, items - 1) : structure == FLP_HORIZONTAL_BAYS;
}

}  // namespace flp
