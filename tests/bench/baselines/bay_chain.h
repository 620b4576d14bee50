// The plain annealer's bay layout and its moves.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "dice.h"
#include "geometry.h"

namespace bench {

class BayChain {
public:
    BayChain(const Plant& plant, const std::vector<double>& areas, flp_structure structure, Dice& dice)
        : areas_(areas),
          n_(static_cast<int>(areas.size())),
          width_(plant.width),
          height_(plant.height),
          may_turn_(structure == FLP_BAYS),
          ends_bay_(n_) {
        const std::vector<int> order = dice.permutation(n_);
        sequence_.assign(order.begin(), order.end());
        const int per_bay = static_cast<int>(std::ceil(std::sqrt(n_)));
        for (int place = 0; place < n_; ++place) {
            ends_bay_[place] = static_cast<Gene>((place + 1) % per_bay == 0 || place + 1 == n_);
        }
        horizontal_ = may_turn_ ? dice.below(2) == 0 : structure == FLP_HORIZONTAL_BAYS;
    }

    void copy_layout(const BayChain& other) {
        std::copy(other.sequence_.begin(), other.sequence_.end(), sequence_.begin());
        std::copy(other.ends_bay_.begin(), other.ends_bay_.end(), ends_bay_.begin());
        horizontal_ = other.horizontal_;
    }

    // Horizontal bays come out mirrored in the diagonal, which changes neither distances nor shapes.
    void place(Box* boxes) const {
        place_bays(sequence_.data(), ends_bay_.data(), areas_, horizontal_ ? width_ : height_, boxes);
    }
    [[nodiscard]] bool mirrored() const { return horizontal_; }

    void move(Dice& dice) {
        const int kind = dice.below(100);
        if (may_turn_ && kind == 99) {
            horizontal_ = !horizontal_;
        } else if (n_ > 1) {
            const int a = dice.below(n_);
            const int b = dice.other_than(a, n_);
            if (kind < 36) {
                std::swap(sequence_[a], sequence_[b]);
            } else if (kind < 76) {
                relocate(a, b, dice.below(2) == 0, kind >= 72);
            } else if (kind < 81) {
                ends_bay_[std::min(a, b)] ^= 1U;
            } else if (kind < 94) {
                reverse_in_bay(a, kind < 86, dice);
            } else {
                move_bay(a, b);
            }
        }
    }

private:
    using Gene = uint16_t;

    [[nodiscard]] int bay_start(int place) const {
        while (place > 0 && ends_bay_[place - 1] == 0) {
            --place;
        }
        return place;
    }

    // One past the bay's last place.
    [[nodiscard]] int bay_end(int place) const {
        while (ends_bay_[place] == 0) {
            ++place;
        }
        return place + 1;
    }

    void rotate(int first, int middle, int end) {
        std::rotate(&sequence_[first], sequence_.data() + middle, sequence_.data() + end);
        std::rotate(&ends_bay_[first], ends_bay_.data() + middle, ends_bay_.data() + end);
    }

    // Takes the department at `from` out, and puts it beside the one at `host`, or in a new bay beside the host's.
    void relocate(int from, int host, bool after, bool alone) {
        if (from > 0) {
            ends_bay_[from - 1] |= ends_bay_[from];
        }
        ends_bay_[from] = 0;
        int gap = after ? host + 1 : host;
        if (alone) {
            gap = after ? bay_end(host) : bay_start(host);
            ends_bay_[from] = 1;
        } else if (after) {
            std::swap(ends_bay_[from], ends_bay_[host]);
        }
        if (gap > from) {
            rotate(from, from + 1, gap);
        } else {
            rotate(gap, from, from + 1);
        }
    }

    void reverse_in_bay(int place, bool whole, Dice& dice) {
        int first = bay_start(place);
        int last = bay_end(place) - 1;
        if (!whole && last > first) {
            const int other = first + dice.other_than(place - first, last - first + 1);
            first = std::min(place, other);
            last = std::max(place, other);
        }
        std::reverse(&sequence_[first], &sequence_[last] + 1);
    }

    // Moves the bay that holds `place` past the one that holds `other`.
    void move_bay(int place, int other) {
        if (other > place) {
            rotate(bay_start(place), bay_end(place), bay_end(other));
        } else {
            rotate(bay_start(other), bay_start(place), bay_end(place));
        }
    }

    const std::vector<double>& areas_;
    int n_;
    double width_;
    double height_;
    bool may_turn_;
    bool horizontal_ = false;
    std::vector<Gene> sequence_;
    std::vector<Gene> ends_bay_;  // always set at the last place
};

}  // namespace bench
