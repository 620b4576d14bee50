// Scores a list of the paper's individuals, one a lane.
#pragma once

#include "cpu/classic_job.h"

namespace flp {

// The plain way, and the reference: decode each individual, then score it like any bay layout.
template <class Lane>
class GraderByItem {
public:
    FLP_INLINE GraderByItem(const SearchProblem& problem, Workspace space)
        : problem_(problem), line_(space, problem.items), scorer_(problem, space) {}

    FLP_INLINE Score<Lane> grade(const Individual<uint16_t*, uint32_t*>* individuals,
                                 typename Lane::Mask horizontal) const {
        for (int lane = 0; lane < Lane::kWidth; ++lane) decode(problem_, individuals[lane], line_, lane);
        return scorer_.score(line_, horizontal, typename Lane::Int(kFloorUnits));
    }

private:
    const SearchProblem& problem_;
    BayLine<Lane> line_;
    BayScorer<Lane> scorer_;
};

// The same numbers with less scalar work: vectors follow the sequences place by place, and only the finished
// centres are carried over to the order of the items. For problems without docks and rules.
template <class Lane>
class GraderByPlace {
    using Int = typename Lane::Int;
    using Real = typename Lane::Real;
    using Sequences = const Individual<uint16_t*, uint32_t*>*;

public:
    FLP_INLINE GraderByPlace(const SearchProblem& problem, Workspace space)
        : problem_(problem),
          traits_at_(space.take<Int>(2 * problem.items)),
          begin_at_(space.take<Int>(problem.items)),
          x_(space.take<Real>(problem.items)),
          y_(space.take<Real>(problem.items)),
          centres_(space.take<Int>(problem.items)),
          traits_(space.take<Traits>(problem.items)) {
        for (int item = 0; item < problem.items; ++item) {
            traits_[item] = {2 * problem.half_area[item], item < problem.placed ? problem.longest[item] : kNoCost};
        }
    }

    FLP_INLINE Score<Lane> grade(Sequences individuals, typename Lane::Mask horizontal) const {
        look_up_traits(individuals);
        const Int total = find_bays(individuals);
        const Real per_length = Real(1.0F) / pick(horizontal, Real(problem_.width), Real(problem_.height));
        if (problem_.packed) {
            const Int broken = place<true>(total, per_length);
            carry_over(individuals, 0, centres_);
            return {packed_cost<Lane>(problem_, centres_), Real(0.0F), broken};
        }
        const Int broken = place<false>(total, per_length);
        carry_over(individuals, 0, x_);
        carry_over(individuals, 1, y_);
        return {fine_cost<Real>(problem_, x_, y_), Real(0.0F), broken};
    }

private:
    struct Traits {
        int32_t area;
        float longest;
    };

    // Four lanes share a loop, which is as many as there are registers for.
    template <class Visit>
    FLP_INLINE void for_each_gene(Sequences individuals, Visit visit) const {
        const size_t items = problem_.items;
        for (size_t lane = 0; lane < Lane::kWidth; lane += 4) {
            const uint16_t* orders[] = {individuals[lane].order, individuals[lane + 1].order,
                                        individuals[lane + 2].order, individuals[lane + 3].order};
            for (size_t place = 0; place < items; ++place) {
                visit(place, lane, orders[0][place]);
                visit(place, lane + 1, orders[1][place]);
                visit(place, lane + 2, orders[2][place]);
                visit(place, lane + 3, orders[3][place]);
            }
        }
    }

    FLP_INLINE void look_up_traits(Sequences individuals) const {
        char* rows = reinterpret_cast<char*>(traits_at_);
        const Traits* traits = traits_;
        for_each_gene(individuals, [=](size_t place, size_t lane, size_t item) {
            memcpy(rows + place * 2 * sizeof(Int) + lane * sizeof(Traits), traits + item, sizeof(Traits));
        });
    }

    // Returns the length of the line.
    FLP_INLINE Int find_bays(Sequences individuals) const {
        const Int* traits_at = traits_at_;
        Int* begin_at = begin_at_;
        Int reached(0);
        Int begin(0);
        for (int first = 0, items = problem_.items; first < items; first += 32) {
            Int words(0);
            for (int lane = 0; lane < Lane::kWidth; ++lane)
                set_element(words, lane, static_cast<int32_t>(individuals[lane].cuts[first / 32]));
            Int cuts = words;
            for (int place = first; place < lesser(first + 32, items); ++place, cuts = shift_down<1>(cuts)) {
                begin_at[place] = begin;
                reached = reached + firsts(traits_at[2 * place], traits_at[2 * place + 1]);
                begin = pick((cuts & Int(1)) == Int(0), begin, reached);
            }
        }
        return reached;
    }

    // Overwrites each place's traits with its centre, and returns how many limits are broken.
    template <bool kPacked>
    FLP_INLINE Int place(Int reached, Real per_length) const {
        Int* traits_at = traits_at_;
        const Int* begin_at = begin_at_;
        const float pack_scale = problem_.pack_scale;
        Int broken(0);
        Int end = reached;
        for (int place = problem_.items - 1; place >= 0; --place) {
            const Int area = firsts(traits_at[2 * place], traits_at[2 * place + 1]);
            const Real longest = seconds(traits_at[2 * place], traits_at[2 * place + 1]);
            const Int begin = begin_at[place];
            const BayBox<Real> box =
                box_in_bay(begin, end, reached - shift_down<1>(area) - begin, to_real(area), per_length);
            broken = tally(broken, greater(box.depth, box.extent) > longest);
            if constexpr (kPacked) {
                traits_at[2 * place] = pack_centre(box.across, box.along, pack_scale);
            } else {
                traits_at[2 * place] = bits_of(box.across);
                traits_at[2 * place + 1] = bits_of(box.along);
            }
            reached = reached - area;
            end = pick(reached == begin, begin, end);
        }
        return broken;
    }

    template <class Vector>
    FLP_INLINE void carry_over(Sequences individuals, int row, Vector* by_item) const {
        const char* from = reinterpret_cast<const char*>(traits_at_ + row);
        char* to = reinterpret_cast<char*>(by_item);
        for_each_gene(individuals, [=](size_t place, size_t lane, size_t item) {
            memcpy(to + item * sizeof(Vector) + lane * 4, from + place * 2 * sizeof(Int) + lane * 4, 4);
        });
    }

    const SearchProblem& problem_;
    Int* traits_at_;  // two vectors a place, which hold the Traits of each lane's item
    Int* begin_at_;
    Real* x_;
    Real* y_;
    Int* centres_;
    Traits* traits_;
};

template <class Lane, class Grader>
void grade_with(const ClassicJob& job, const HostPopulation population, const int* indices, int count, char* memory) {
    using Int = typename Lane::Int;
    const Grader grader(job.problem, Workspace{memory});
    for (int first = 0; first < count; first += Lane::kWidth) {
        const int filled = lesser(Lane::kWidth, count - first);
        Individual<uint16_t*, uint32_t*> individuals[Lane::kWidth];
        Int horizontal(0);
        for (int lane = 0; lane < Lane::kWidth; ++lane) {
            individuals[lane] = population.individual(indices[first + lesser(lane, filled - 1)]);
            set_element(horizontal, lane,
                        is_horizontal(job.settings.structure, individuals[lane].cuts, population.items) ? 1 : 0);
        }
        const Score<Lane> score = grader.grade(individuals, horizontal > Int(0));
        for (int lane = 0; lane < filled; ++lane) {
            population.grades[indices[first + lane]] = {element(score.cost, lane), element(score.broken, lane)};
        }
    }
}

template <class Lane>
void grade_individuals(const ClassicJob& job, const HostPopulation population, const int* indices, int count,
                       char* memory) {
    if constexpr (Lane::kWidth > 1) {
        if (!job.problem.detailed)
            return grade_with<Lane, GraderByPlace<Lane>>(job, population, indices, count, memory);
    }
    grade_with<Lane, GraderByItem<Lane>>(job, population, indices, count, memory);
}

}  // namespace flp
