// Selection, crossover and mutation for a range of children. Each step is a loop of its own, and the slow ones take
// several children at once: one child's work is a chain of loads that leaves most of a core idle.
#pragma once

#include "classic/crossover.h"
#include "classic/mutation.h"
#include "classic/parents.h"
#include "cpu/classic_job.h"

namespace flp {

// A wheel that only says where the ball falls, so that many balls can be looked up together.
struct UnreadWheel {
    uint32_t total;
};
FLP_INLINE int spin_wheel(Random& random, UnreadWheel wheel, int /*size*/) {
    return static_cast<int>(throw_ball(random, wheel.total));
}

template <class Lane>
class Brood {
    using Int = typename Lane::Int;
    static constexpr int kMost = ClassicJob::kLongestRange;
    static constexpr int kTogether = 2;

public:
    FLP_INLINE Brood(const ClassicJob& job, int begin, int end)
        : job_(job), current_(job.current), next_(job.next), begin_(begin), count_(end - begin) {}

    // Writes the children to the next generation, lists those that may differ from their first parent, and counts them.
    FLP_INLINE int make(int* changed) {
        const int size = job_.settings.island_size;
        for (int start = begin_ / size * size; start < begin_ + count_; start += size) {
            select(start, greater(start - begin_, 0), lesser(start + size - begin_, count_));
        }
        for (int child = 0; child < count_; ++child) {
            current_.prefetch(parents_[2 * lesser(child + 4, count_ - 1)]);
            next_.template copy<Lane>(begin_ + child, current_, parents_[2 * child]);
        }
        cross();
        for (int entry = 0; entry < mutant_count_; ++entry) mutate_child(mutants_[entry]);
        int count = 0;
        for (int child = 0; child < count_; ++child) {
            changed[count] = begin_ + child;
            count += changed_[child] ? 1 : 0;
        }
        return count;
    }

private:
    FLP_INLINE void select(int island_start, int first, int end) {
        const ClassicSettings settings = job_.settings;
        const int size = settings.island_size;
        const auto* wheel = reinterpret_cast<const int32_t*>(job_.wheel + island_start);
        const UnreadWheel unread{settings.uses(FLP_SEL_RL) ? job_.wheel[island_start + size - 1] : 0};
        int crossers = crosser_count_;
        int mutants = mutant_count_;
        for (int child = first; child < end; ++child) {
            Random random(job_.key, begin_ + child, Purpose::Breeding);
            const Parents parents = select_parents(settings, random, job_.fitness + island_start, unread);
            streams_[child] = random;
            parents_[2 * child] = parents.first;
            parents_[2 * child + 1] = parents.mate;
            changed_[child] = parents.mutates;
            crossers_[crossers] = mutants_[mutants] = child;
            crossers += parents.crosses ? 1 : 0;
            mutants += parents.mutates ? 1 : 0;
        }
        crosser_count_ = crossers;
        mutant_count_ = mutants;
        if (settings.uses(FLP_SEL_RL)) read_wheel(wheel, size, parents_ + 2 * first, 2 * (end - first));
        for (int entry = 2 * first; entry < 2 * end; ++entry) parents_[entry] += island_start;
    }

    // The binary search of spin_wheel, a level at a time for all balls. Each ball is replaced by its slot.
    static FLP_INLINE void read_wheel(const int32_t* wheel, int size, int32_t* balls, int count) {
        const int vectors = (count + Lane::kWidth - 1) / Lane::kWidth;
        for (int entry = count; entry < vectors * Lane::kWidth; ++entry) balls[entry] = 0;
        Int slots[2 * kMost / Lane::kWidth];
        for (int vector = 0; vector < vectors; ++vector) slots[vector] = Int(0);
        for (int left = size; left > 1; left -= left / 2) {
            for (int vector = 0; vector < vectors; ++vector) {
                const Int sums = Lane::gather(wheel + left / 2 - 1, slots[vector]);
                slots[vector] =
                    slots[vector] + only_if(!(Lane::load(balls, vector * Lane::kWidth) < sums), Int(left / 2));
            }
        }
        memcpy(balls, slots, count * sizeof *balls);
    }

    FLP_INLINE void cross() {
        const int items = next_.items;
        // A counting sort by the length of the PMX, so that children who share a loop need about as many turns.
        constexpr int kClasses = 64;
        int first_of_class[kClasses + 1] = {};
        const int per_class = (kClasses << 16) / (items + 1);
        const auto class_of = [&](int child) { return (length_[child] * per_class) >> 16; };
        for (int entry = 0; entry < crosser_count_; ++entry) {
            const int child = crossers_[entry];
            const Crossing crossing = draw_crossing(streams_[child], items);
            const uint32_t* mate_cuts = current_.individual(parents_[2 * child + 1]).cuts;
            changed_[child] |= cross_cuts(next_.individual(begin_ + child).cuts, mate_cuts, crossing, items);
            from_[child] = crossing.from;
            length_[child] = crossing.to - crossing.from;
            ++first_of_class[class_of(child) + 1];
        }
        for (int next = 1; next <= kClasses; ++next) first_of_class[next] += first_of_class[next - 1];
        int sorted[kMost];
        for (int entry = 0; entry < crosser_count_; ++entry)
            sorted[first_of_class[class_of(crossers_[entry])]++] = crossers_[entry];
        int entry = crosser_count_ % kTogether;
        for (int single = 0; single < entry; ++single) finish_crossing(sorted[single], 0);
        for (; entry < crosser_count_; entry += kTogether) cross_together(sorted + entry);
    }

    // cross_sequences for several children in step, with all of a turn's loads ahead of its stores.
    FLP_INLINE void cross_together(const int* children) {
        const size_t items = next_.items;
        uint16_t* order[kTogether];
        const uint16_t* mate[kTogether];
        size_t from[kTogether];
        int turns = INT32_MAX;
        FLP_UNROLL for (int one = 0; one < kTogether; ++one) {
            const int child = children[one];
            from[one] = from_[child];
            order[one] = next_.individual(begin_ + child).order;
            mate[one] = current_.individual(parents_[2 * child + 1]).order + from[one];
            turns = lesser(turns, length_[child]);
        }
        FLP_UNROLL for (int one = 0; one < kTogether; ++one) {
            bool& changed = changed_[children[one]];
            if (!changed) changed = memcmp(order[one] + from[one], mate[one], turns * sizeof(uint16_t)) != 0;
        }
        for (size_t turn = 0; turn < static_cast<size_t>(turns); ++turn) {
            size_t displaced[kTogether];
            size_t vacated[kTogether];
            FLP_UNROLL for (int one = 0; one < kTogether; ++one) {
                displaced[one] = order[one][from[one] + turn];
                vacated[one] = order[one][items + mate[one][turn]];
            }
            FLP_UNROLL for (int one = 0; one < kTogether; ++one) {
                const size_t item = mate[one][turn];
                order[one][vacated[one]] = static_cast<uint16_t>(displaced[one]);
                order[one][items + displaced[one]] = static_cast<uint16_t>(vacated[one]);
                order[one][from[one] + turn] = static_cast<uint16_t>(item);
                order[one][items + item] = static_cast<uint16_t>(from[one] + turn);
            }
        }
        for (int one = 0; one < kTogether; ++one) finish_crossing(children[one], turns);
    }

    FLP_INLINE void finish_crossing(int child, int done) {
        const Crossing rest{from_[child] + done, from_[child] + length_[child], {}};
        changed_[child] |= cross_sequences(next_.individual(begin_ + child).order, next_.places(begin_ + child),
                                           current_.individual(parents_[2 * child + 1]).order, rest);
    }

    FLP_INLINE void mutate_child(int child) {
        const auto individual = next_.individual(begin_ + child);
        uint16_t* place_of = next_.places(begin_ + child);
        const PlacePair swapped = mutate(job_.settings, streams_[child], individual, next_.items);
        exchange(place_of[individual.order[swapped.first]], place_of[individual.order[swapped.second]]);
    }

    const ClassicJob& job_;
    const HostPopulation current_;
    const HostPopulation next_;
    const int begin_;
    const int count_;
    int crosser_count_ = 0;
    int mutant_count_ = 0;
    Random streams_[kMost];
    int32_t parents_[2 * kMost + kWidestLane];  // each child's first parent and mate, counted through all islands
    int crossers_[kMost];
    int mutants_[kMost];
    int from_[kMost];
    int length_[kMost];
    bool changed_[kMost];
};

}  // namespace flp
