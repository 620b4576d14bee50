// Random and Dice of layout/random.h with a stream in every lane. Vectors have no 64-bit product, so words come in
// halves.
#pragma once

#include "layout/random.h"

namespace flp {

template <class Int>
struct Halves {
    Int upper;
    Int lower;

    static FLP_INLINE Halves of(uint64_t word) {
        return {Int(static_cast<int32_t>(word >> 32)), Int(static_cast<int32_t>(word))};
    }

    [[nodiscard]] FLP_INLINE Halves plus(Halves other) const {
        const Int sum = lower + other.lower;
        const Int sign(INT32_MIN);
        return {tally(upper + other.upper, (sum ^ sign) < (other.lower ^ sign)), sum};
    }

    [[nodiscard]] FLP_INLINE Halves times(Halves other) const {
        return {upper_product(lower, other.lower) + wrapping_product(lower, other.upper) +
                    wrapping_product(upper, other.lower),
                wrapping_product(lower, other.lower)};
    }

    // word ^ word >> kBits
    template <int kBits>
    [[nodiscard]] FLP_INLINE Halves folded() const {
        return {upper ^ shift_down<kBits>(upper), lower ^ shift_down<kBits>(lower) ^ shift_up<32 - kBits>(upper)};
    }

    [[nodiscard]] FLP_INLINE Halves scrambled() const {
        return folded<30>().times(of(kFirstMixer)).template folded<27>().times(of(kSecondMixer)).template folded<31>();
    }
};

template <class Int>
class LaneRandom {
public:
    FLP_INLINE LaneRandom(uint64_t key, Int individuals, Purpose purpose)
        : counter_(
              Halves<Int>{shift_down<24>(individuals), shift_up<8>(individuals) | Int(static_cast<int32_t>(purpose))}
                  .plus(Halves<Int>::of(key))
                  .scrambled()) {}

    FLP_INLINE Halves<Int> wide() {
        counter_ = counter_.plus(Halves<Int>::of(kGoldenStep));
        return counter_.scrambled();
    }
    FLP_INLINE Int below(int count) { return upper_product(wide().upper, Int(count)); }

private:
    Halves<Int> counter_;
};

template <class Int>
class LaneDice {
public:
    FLP_INLINE explicit LaneDice(Halves<Int> bits) : bits_(bits) {}

    FLP_INLINE Int below(int count) {
        const Int top = bits_.upper;
        bits_ = {bits_.lower, wrapping_product(top, Int(count))};
        return upper_product(top, Int(count));
    }

private:
    Halves<Int> bits_;
};

}  // namespace flp
