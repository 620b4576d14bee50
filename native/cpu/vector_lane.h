// The words of layout/lane.h for the widest vectors that this file is compiled for.
#pragma once

#include <hwy/highway.h>

#include "layout/lane.h"

HWY_BEFORE_NAMESPACE();
namespace flp::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using IntTag = hn::ScalableTag<int32_t>;
using RealTag = hn::ScalableTag<float>;
using ShortTag = hn::ScalableTag<int16_t>;

struct Ints {
    hn::Vec<IntTag> raw;
    Ints() = default;
    FLP_INLINE Ints(hn::Vec<IntTag> vector) : raw(vector) {}           // NOLINT(google-explicit-constructor)
    FLP_INLINE Ints(int32_t value) : raw(hn::Set(IntTag(), value)) {}  // NOLINT(google-explicit-constructor)
};

struct Reals {
    hn::Vec<RealTag> raw;
    Reals() = default;
    FLP_INLINE Reals(hn::Vec<RealTag> vector) : raw(vector) {}         // NOLINT(google-explicit-constructor)
    FLP_INLINE Reals(float value) : raw(hn::Set(RealTag(), value)) {}  // NOLINT(google-explicit-constructor)
};

struct Masks {
    hn::Mask<IntTag> raw;
};

FLP_INLINE Ints operator+(Ints a, Ints b) { return hn::Add(a.raw, b.raw); }
FLP_INLINE Ints operator-(Ints a, Ints b) { return hn::Sub(a.raw, b.raw); }
FLP_INLINE Ints operator&(Ints a, Ints b) { return hn::And(a.raw, b.raw); }
FLP_INLINE Ints operator|(Ints a, Ints b) { return hn::Or(a.raw, b.raw); }
FLP_INLINE Ints operator^(Ints a, Ints b) { return hn::Xor(a.raw, b.raw); }
FLP_INLINE Masks operator<(Ints a, Ints b) { return {hn::Lt(a.raw, b.raw)}; }
FLP_INLINE Masks operator>(Ints a, Ints b) { return {hn::Gt(a.raw, b.raw)}; }
FLP_INLINE Masks operator==(Ints a, Ints b) { return {hn::Eq(a.raw, b.raw)}; }

FLP_INLINE Reals operator+(Reals a, Reals b) { return hn::Add(a.raw, b.raw); }
FLP_INLINE Reals operator-(Reals a, Reals b) { return hn::Sub(a.raw, b.raw); }
FLP_INLINE Reals operator*(Reals a, Reals b) { return hn::Mul(a.raw, b.raw); }
FLP_INLINE Reals operator/(Reals a, Reals b) { return hn::Div(a.raw, b.raw); }
FLP_INLINE Masks operator<(Reals a, Reals b) { return {hn::RebindMask(IntTag(), hn::Lt(a.raw, b.raw))}; }
FLP_INLINE Masks operator>(Reals a, Reals b) { return b < a; }

FLP_INLINE Masks operator!(Masks mask) { return {hn::Not(mask.raw)}; }
FLP_INLINE Masks both(Masks a, Masks b) { return {hn::And(a.raw, b.raw)}; }
FLP_INLINE Masks either(Masks a, Masks b) { return {hn::Or(a.raw, b.raw)}; }
FLP_INLINE bool any(Masks mask) { return !hn::AllFalse(IntTag(), mask.raw); }
FLP_INLINE Ints only_if(Masks mask, Ints value) { return hn::IfThenElseZero(mask.raw, value.raw); }
FLP_INLINE Ints tally(Ints count, Masks mask) { return hn::Sub(count.raw, hn::VecFromMask(IntTag(), mask.raw)); }
FLP_INLINE Ints pick(Masks mask, Ints yes, Ints no) { return hn::IfThenElse(mask.raw, yes.raw, no.raw); }
FLP_INLINE Reals pick(Masks mask, Reals yes, Reals no) {
    return hn::IfThenElse(hn::RebindMask(RealTag(), mask.raw), yes.raw, no.raw);
}

FLP_INLINE Ints lesser(Ints a, Ints b) { return hn::Min(a.raw, b.raw); }
FLP_INLINE Ints greater(Ints a, Ints b) { return hn::Max(a.raw, b.raw); }
FLP_INLINE Ints magnitude(Ints value) { return hn::Abs(value.raw); }
FLP_INLINE Reals lesser(Reals a, Reals b) { return hn::Min(a.raw, b.raw); }
FLP_INLINE Reals greater(Reals a, Reals b) { return hn::Max(a.raw, b.raw); }
FLP_INLINE Reals magnitude(Reals value) { return hn::Abs(value.raw); }
FLP_INLINE Reals root(Reals value) { return hn::Sqrt(value.raw); }
FLP_INLINE Reals to_real(Ints value) { return hn::ConvertTo(RealTag(), value.raw); }
FLP_INLINE Ints bits_of(Reals value) { return hn::BitCast(IntTag(), value.raw); }

// Highway's conversion also saturates, which takes four more operations; our values are always in range.
FLP_INLINE Ints to_int(Reals value) {
#if HWY_TARGET == HWY_AVX2
    return hn::Vec<IntTag>{_mm256_cvttps_epi32(value.raw.raw)};
#elif HWY_TARGET == HWY_AVX3
    return hn::Vec<IntTag>{_mm512_cvttps_epi32(value.raw.raw)};
#else
    return hn::ConvertTo(IntTag(), value.raw);
#endif
}

FLP_INLINE Ints wrapping_sum(Ints a, Ints b) { return a + b; }
FLP_INLINE Ints wrapping_product(Ints a, Ints b) { return hn::Mul(a.raw, b.raw); }
template <int kBits>
FLP_INLINE Ints shift_down(Ints value) {
    return hn::BitCast(IntTag(), hn::ShiftRight<kBits>(hn::BitCast(hn::ScalableTag<uint32_t>(), value.raw)));
}
template <int kBits>
FLP_INLINE Ints shift_up(Ints value) {
    return hn::ShiftLeft<kBits>(value.raw);
}

FLP_INLINE hn::Vec<ShortTag> halves(Ints value) { return hn::BitCast(ShortTag(), value.raw); }

// Multiplies the halves of each word and adds the two products.
FLP_INLINE Ints multiply_add(hn::Vec<ShortTag> a, hn::Vec<ShortTag> b) {
#if HWY_ARCH_X86
    auto unused = hn::Zero(IntTag());
    return hn::ReorderWidenMulAccumulate(IntTag(), a, b, hn::Zero(IntTag()), unused);
#else
    // Elsewhere Highway pairs the products differently.
    const auto wide_a = hn::BitCast(IntTag(), a);
    return hn::Mul(hn::Add(hn::And(wide_a, hn::Set(IntTag(), 0xffff)), hn::ShiftRight<16>(wide_a)),
                   hn::ShiftRight<16>(hn::BitCast(IntTag(), b)));
#endif
}
FLP_INLINE Ints weighted_minima(Ints a, Ints b, Ints weight) {
    return multiply_add(hn::Min(halves(a), halves(b)), halves(weight));
}
FLP_INLINE Ints weighted_distance(Ints a, Ints b, Ints weight) {
    return multiply_add(hn::Abs(hn::Sub(halves(a), halves(b))), halves(weight));
}

template <class T, class Vector>
FLP_INLINE T element_as(const Vector& vector, int lane) {
    T value{};
    memcpy(&value, reinterpret_cast<const char*>(&vector) + lane * sizeof(T), sizeof(T));
    return value;
}
FLP_INLINE int32_t element(const Ints& vector, int lane) { return element_as<int32_t>(vector, lane); }
FLP_INLINE float element(const Reals& vector, int lane) { return element_as<float>(vector, lane); }
FLP_INLINE void set_element(Ints& vector, int lane, int32_t value) {
    memcpy(reinterpret_cast<char*>(&vector) + lane * sizeof value, &value, sizeof value);
}
FLP_INLINE void set_element(Reals& vector, int lane, float value) {
    memcpy(reinterpret_cast<char*>(&vector) + lane * sizeof value, &value, sizeof value);
}

// Two vectors that hold a pair of words for each lane, as the vector of first words and that of second words.
FLP_INLINE Ints firsts(Ints low, Ints high) { return hn::ConcatEven(IntTag(), high.raw, low.raw); }
FLP_INLINE Reals seconds(Ints low, Ints high) {
    return hn::BitCast(RealTag(), hn::ConcatOdd(IntTag(), high.raw, low.raw));
}

struct VectorLane {
    using Int = Ints;
    using Real = Reals;
    using Mask = Masks;
    using Space = Workspace;
    template <class T>
    using Row = T*;
    static constexpr int kWidth = static_cast<int>(sizeof(Ints) / sizeof(int32_t));

    static FLP_INLINE void copy(char* to, const char* from, size_t bytes) {
        const hn::ScalableTag<uint8_t> tag;
        for (size_t at = 0; at < bytes; at += sizeof(Ints)) {
            hn::StoreU(hn::LoadU(tag, reinterpret_cast<const uint8_t*>(from) + at), tag,
                       reinterpret_cast<uint8_t*>(to) + at);
        }
    }
    static FLP_INLINE Int gather(const int32_t* words, Int indices) {
        return hn::GatherIndex(IntTag(), words, indices.raw);
    }
    static FLP_INLINE Int load(const int32_t* words, int index) { return hn::LoadU(IntTag(), words + index); }
};

}  // namespace flp::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
