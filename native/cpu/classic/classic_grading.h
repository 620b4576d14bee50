// PlainGrader's numbers for a batch of records, one a lane. Vectors follow the sequences place by place, and what
// they find is then carried over to the order of the items.
#pragma once

#include "cpu/batch_flows.h"
#include "cpu/classic/classic_item_maps.h"
#include "cpu/classic/classic_job.h"

namespace flp {

template <class Lane>
struct BatchGrades {
    float costs[ClassicJob::kBatch<Lane>];
    int32_t broken[ClassicJob::kBatch<Lane>];

    FLP_INLINE Grade operator[](size_t index) const { return {costs[index], broken[index]}; }
};

// Items is a class of classic_item_maps.h.
template <class Lane, class Gene, class Items>
class BatchGrader {
    using Int = typename Lane::Int;
    using Real = typename Lane::Real;
    using Mask = typename Lane::Mask;
    static constexpr int kVectors = ClassicJob::kBatch<Lane> / Lane::kWidth;
    static constexpr int kMostTogether = 4;

public:
    static FLP_INLINE size_t bytes(const SearchProblem& problem) {
        const int words = (3 + kVectors) * row_length(problem) + BayLine<Lane>::kRows * problem.items;
        return Items::bytes(problem.items) + sizeof(Int) * (words + BayScorer<Lane>::words(problem));
    }

    FLP_INLINE BatchGrader(const ClassicJob& job, Workspace& space)
        : problem_(job.problem),
          shape_(job.records.shape),
          structure_(job.settings.structure),
          area_at_(space.take<Int>(row_length(problem_))),
          longest_at_(space.take<Real>(row_length(problem_))),
          end_at_(space.take<Int>(row_length(problem_))),
          centres_(space.take<Int>(kVectors * row_length(problem_))),
          items_(problem_.items, space),
          line_(space, problem_.items),
          scorer_(problem_, space) {
        for (int item = 0; item < problem_.items; ++item) {
            items_.set_traits(item, 2 * problem_.half_area[item],
                              item < problem_.placed ? problem_.longest[item] : kNoCost);
            line_length_ += 2 * problem_.half_area[item];
        }
    }

    // The records lie one after another.
    FLP_OUT_OF_LINE void grade(char* records, int count, BatchGrades<Lane>& grades) {
        const RecordShape shape = shape_;
        const int vectors = (count + Lane::kWidth - 1) / Lane::kWidth;
        for (int vector = 0; vector < vectors; ++vector) {
            // Lanes without a record repeat the last.
            const Int starts = wrapping_product(lesser(Lane::count_from(vector * Lane::kWidth), Int(count - 1)),
                                                Int(static_cast<int32_t>(shape.bytes)));
            Int cuts[kMostCutWords];
            for (int word = 0; word < cut_words(shape.items); ++word) {
                const auto* first = reinterpret_cast<const int32_t*>(records + shape.cuts_offset);
                cuts[word] = Lane::gather(first + word, shift_down<2>(starts));
            }
            const auto look_up = items_.read(reinterpret_cast<const Gene*>(records), starts, area_at_, longest_at_);
            grade_vector(look_up, cuts, vector, grades);
        }
        if (problem_.packed && !problem_.detailed) add_packed_flows(vectors, grades);
    }

private:
    static constexpr int kMostCutWords = (kMostItems + 31) / 32;

    // Permutes take rows in whole blocks.
    static FLP_INLINE int row_length(const SearchProblem& problem) { return padded(problem.items); }

    // Of a packed cost, leaves only the part that needs no pairs.
    template <class LookUp>
    FLP_OUT_OF_LINE void grade_vector(LookUp look_up, const Int* cuts, int vector, BatchGrades<Lane>& grades) const {
        find_ends(look_up, cuts);
        const int last = problem_.items - 1;
        const Mask horizontal = structure_ == FLP_BAYS ? shift_up(cuts[last / 32], 31 - last % 32) < Int(0)
                                                       : Int(structure_) == Int(FLP_HORIZONTAL_BAYS);
        const Real per_length = Real(1.0F) / pick(horizontal, Real(problem_.width), Real(problem_.height));
        const Score<Lane> score = problem_.detailed ? score_in_detail(horizontal)
                                  : problem_.packed ? score_packed(per_length, centres_ + vector)
                                                    : score_finely(per_length);
        Lane::store(grades.costs, vector * Lane::kWidth, score.cost);
        Lane::store(grades.broken, vector * Lane::kWidth, score.broken);
    }

    // Looks up each place's item and finds where its bay ends, from the last place to the first.
    template <class LookUp>
    FLP_INLINE void find_ends(LookUp look_up, const Int* cuts) const {
        Int* end_at = end_at_;
        Int reached(line_length_);
        Int end = reached;
        for (ptrdiff_t place = problem_.items - 1; place >= 0;) {
            Int bits = shift_up(cuts[place / 32], 31 - place % 32);
            const ptrdiff_t first = place / 32 * 32;
            FLP_UNROLL for (; place >= first; --place, bits = bits + bits) {
                end = pick_by_sign(bits, reached, end);
                reached = reached - look_up(place);
                end_at[place] = end;
            }
        }
    }

    // Calls visit(place, begin, end, middle, area), from the first place to the last.
    template <class Visit>
    FLP_INLINE void walk_line(Visit visit) const {
        const Int* area_at = area_at_;
        const Int* end_at = end_at_;
        Int reached(0);
        Int begin(0);
        FLP_UNROLL for (size_t place = 0, items = problem_.items; place < items; ++place) {
            const Int area = area_at[place];
            const Int end = end_at[place];
            visit(place, begin, end, reached + shift_down<1>(area), area);
            reached = reached + area;
            begin = pick(reached == end, end, begin);
        }
    }

    // Calls keep(place, box), and returns how many limits are broken.
    template <class Keep>
    FLP_INLINE Int place_boxes(Real per_length, Keep keep) const {
        const Real* longest_at = longest_at_;
        Int broken(0);
        walk_line([&](size_t place, Int begin, Int end, Int middle, Int area) {
            BayBox<Real> box = box_in_bay(begin, end, middle - begin, to_real(area), per_length);
            broken = tally(broken, greater(box.depth, box.extent) > longest_at[place]);
            keep(place, box);
        });
        return broken;
    }

    FLP_INLINE Score<Lane> score_packed(Real per_length, Int* centres) const {
        Int* centre_at = area_at_;
        const float scale = problem_.pack_scale;
        const Int broken = place_boxes(per_length, [=](size_t place, const BayBox<Real>& box) {
            centre_at[place] = pack_centre(box.across, box.along, scale);
        });
        const float* weights = problem_.point_weight;
        Real sums(0.0F);
        items_.carry_over(centre_at, problem_.points, [&](size_t item, Int centre) {
            sums = sums + list_centre(centre, weights[item], centres[item * kVectors]);
        });
        return {sums, Real(0.0F), broken};
    }

    FLP_INLINE void add_packed_flows(int vectors, BatchGrades<Lane>& grades) const {
        Real minima[kVectors];
        int done = 0;
        for (; vectors - done >= kMostTogether; done += kMostTogether)
            sum_batch_minima<Lane, kMostTogether, kVectors>(problem_, centres_ + done, minima + done);
        if (vectors - done >= 2) {
            sum_batch_minima<Lane, 2, kVectors>(problem_, centres_ + done, minima + done);
            done += 2;
        }
        if (done < vectors) sum_batch_minima<Lane, 1, kVectors>(problem_, centres_ + done, minima + done);
        for (int vector = 0; vector < vectors; ++vector) {
            const Real sums = Lane::load(grades.costs, vector * Lane::kWidth);
            Lane::store(grades.costs, vector * Lane::kWidth, cost_of_sums(problem_, sums, minima[vector]));
        }
    }

    FLP_INLINE Score<Lane> score_finely(Real per_length) const {
        Int* x_at = area_at_;
        Int* y_at = end_at_;
        const Int broken = place_boxes(per_length, [=](size_t place, const BayBox<Real>& box) {
            x_at[place] = bits_of(box.across);
            y_at[place] = bits_of(box.along);
        });
        Real* x = longest_at_;
        Real* y = reinterpret_cast<Real*>(centres_);
        items_.carry_over(x_at, problem_.points, [=](size_t item, Int bits) { x[item] = real_of(bits); });
        items_.carry_over(y_at, problem_.points, [=](size_t item, Int bits) { y[item] = real_of(bits); });
        return {fine_cost<Real>(problem_, x, y), Real(0.0F), broken};
    }

    // Docks and rules need whole rectangles, which the shared scorer makes from the line.
    FLP_INLINE Score<Lane> score_in_detail(Mask horizontal) const {
        Int* middle_at = area_at_;
        Int* begin_at = centres_;
        walk_line([=](size_t place, Int begin, Int /*end*/, Int middle, Int /*area*/) {
            begin_at[place] = begin;
            middle_at[place] = middle;
        });
        const auto carry = [&](Int* by_place, Int* by_item) {
            items_.carry_over(by_place, problem_.placed, [=](size_t item, Int word) { by_item[item] = word; });
        };
        carry(middle_at, line_.middle);
        carry(begin_at, line_.begin);
        carry(end_at_, line_.end);
        return scorer_.score(line_, horizontal, Int(kFloorUnits));
    }

    const SearchProblem& problem_;
    RecordShape shape_;
    flp_structure structure_;
    int32_t line_length_ = 0;
    // By place. A later pass writes over the rows that it has done with.
    Int* area_at_;
    Real* longest_at_;
    Int* end_at_;
    Int* centres_;  // the whole batch's, item after item
    Items items_;
    BayLine<Lane> line_;
    BayScorer<Lane> scorer_;
};

}  // namespace flp
