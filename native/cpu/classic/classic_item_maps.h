// Between the places of a vector of records and their items: each place's traits, and each item's word of a row by
// place. Both ways give the same numbers. Permuting is the faster, where the lane and the items allow it.
#pragma once

#include "cpu/classic/classic_records.h"

namespace flp {

template <class Lane>
class PickedItems {
    using Int = typename Lane::Int;
    using Picks = typename Lane::Picks;

public:
    static FLP_INLINE size_t bytes(int items) { return sizeof(Picks) + sizeof(Int) * items; }

    FLP_INLINE PickedItems(int items, Workspace& space)
        : items_(items), traits_(space.take<Int>(items)), picks_(*space.take<Picks>(1)) {}

    FLP_INLINE void set_traits(int item, int32_t area, float longest) { traits_[item] = Lane::pairs(area, longest); }

    // Each lane's record lies its own number of bytes past `records`. Returns what gives a place's area; once that
    // is called, the two rows hold the place's traits.
    template <class Gene>
    FLP_INLINE auto read(const Gene* records, Int starts, Int* area_at, typename Lane::Real* longest_at) const {
        picks_.set(records, starts, 2 * items_);  // the order, then the places
        return [=, &picks = picks_, traits = traits_](size_t place) FLP_INLINE_LAMBDA {
            auto [area, longest] = picks.pair_from(traits, place);
            area_at[place] = area;
            longest_at[place] = longest;
            return area;
        };
    }

    // Calls keep(item, what `by_place` holds at the item's place) for each of the first `count` items.
    template <class Keep>
    FLP_INLINE void carry_over(Int* by_place, size_t count, Keep keep) const {
        const Picks& picks = picks_;
        const size_t items = items_;
        FLP_UNROLL for (size_t item = 0; item < count; ++item) keep(item, picks.word_from(by_place, items + item));
    }

private:
    int items_;
    Int* traits_;
    Picks& picks_;
};

// For genes that are bytes. carry_over() leaves its row in the order of the items.
template <class Lane>
class PermutedItems {
    using Int = typename Lane::Int;
    using Real = typename Lane::Real;
    using Permuter = typename Lane::Permuter;

public:
    FLP_INLINE PermutedItems(int items, Workspace& space)
        : items_(items), starts_(*space.take<Int>(1)), permuter_(*space.take<Permuter>(1)) {}

    FLP_INLINE void set_traits(int item, int32_t area, float longest) { permuter_.set_pair(item, area, longest); }

    FLP_INLINE auto read(const uint8_t* records, Int starts, Int* area_at, Real* longest_at) {
        places_ = records + items_;
        starts_ = starts;
        permuter_.pairs_from(records, starts_, items_, area_at, longest_at);
        return [=](size_t place) FLP_INLINE_LAMBDA { return area_at[place]; };
    }

    template <class Keep>
    FLP_INLINE void carry_over(Int* by_place, size_t count, Keep keep) const {
        permuter_.reorder_rows(places_, starts_, items_, by_place);
        FLP_UNROLL for (size_t item = 0; item < count; ++item) keep(item, by_place[item]);
    }

private:
    int items_;
    const uint8_t* places_ = nullptr;
    Int& starts_;
    Permuter& permuter_;
};

}  // namespace flp
