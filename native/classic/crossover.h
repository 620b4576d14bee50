// Partially mapped crossover on the sequence, and n-point crossover on the cuts.
// The child starts as a copy of its first parent; each function says whether it changed.
#pragma once

#include "classic/individual.h"

namespace flp {

constexpr int kCrossingPoints = 3;

struct Crossing {
    int from;  // PMX takes places from .. to - 1 of the mate
    int to;
    int point[kCrossingPoints];
};

FLP_INLINE Crossing draw_crossing(Random& random, int items) {
    Dice dice(random.wide());
    const int first = dice.below(items);
    const int second = dice.below(items);
    return {
        lesser(first, second), greater(first, second) + 1, {dice.below(items), dice.below(items), dice.below(items)}};
}

template <class Order, class Places>
FLP_INLINE void find_places(Order order, Places place_of, int items) {
    for (int place = 0; place < items; ++place) place_of[order[place]] = static_cast<uint16_t>(place);
}

// Brings `item` to `place`; the item that was there goes where `item` was.
template <class Order, class Places, class Index>
FLP_INLINE void bring(Order order, Places place_of, Index item, Index place) {
    const Index displaced = order[place];
    const Index vacated = place_of[item];
    order[vacated] = static_cast<uint16_t>(displaced);
    place_of[displaced] = static_cast<uint16_t>(vacated);
    order[place] = static_cast<uint16_t>(item);
    place_of[item] = static_cast<uint16_t>(place);
}

// `place_of` is the inverse of `order`, before and after.
template <class Order, class Places, class MateOrder>
FLP_INLINE bool cross_sequences(Order order, Places place_of, MateOrder mate, const Crossing& crossing) {
    int differences = 0;
    for (int place = crossing.from; place < crossing.to; ++place) {
        const int item = mate[place];
        differences |= item ^ order[place];
        bring(order, place_of, item, place);
    }
    return differences != 0;
}

template <class Cuts, class MateCuts>
FLP_INLINE bool cross_cuts(Cuts cuts, MateCuts mate, const Crossing& crossing, int items) {
    uint32_t differences = 0;
    for (int word = 0; word < cut_words(items); ++word) {
        const uint32_t from_mate = bits_below(crossing.point[0], word) ^ bits_below(crossing.point[1], word) ^
                                   bits_below(crossing.point[2], word);
        const uint32_t change = (cuts[word] ^ mate[word]) & from_mate;
        cuts[word] ^= change;
        differences |= change;
    }
    return differences != 0;
}

}  // namespace flp
