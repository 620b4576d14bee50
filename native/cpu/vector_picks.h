// Lets each lane read a row of its own choice. Gather instructions are slow on many processors; here a row fills a
// vector, so a lane's word is already in its position, and one blend from memory takes it.
#pragma once

#include "cpu/vector_words.h"
#include "layout/search_problem.h"

HWY_BEFORE_NAMESPACE();
namespace flp::HWY_NAMESPACE {

// For each lane, a list of rows.
class alignas(sizeof(Ints)) VectorPicks {
public:
    struct Pair {
        Ints first;
        Reals second;
    };

    // Each lane's list is the genes that lie its own number of bytes past `genes`. Reads them in whole steps of 32.
    template <class Gene>
    FLP_INLINE void set(const Gene* genes, Ints starts, size_t count) {
        const hn::CappedTag<uint16_t, 16> tag;
        for (size_t step = 0; step < count; step += 32) {
            const auto* bytes = reinterpret_cast<const char*>(genes + step);
            FLP_UNROLL_WHOLE for (int lane = 0; lane < kLanes; ++lane) {
                const auto* own = reinterpret_cast<const Gene*>(bytes + element(starts, lane));
                uint16_t* picks = picks_ + lane * kStride + step;
                FLP_UNROLL for (size_t at = 0; at < 32; at += hn::Lanes(tag)) {
                    const auto loaded = hn::LoadU(hn::Rebind<Gene, decltype(tag)>(), own + at);
                    if constexpr (sizeof(Gene) == 1) {
                        hn::StoreU(hn::ShiftLeft<kShift>(hn::PromoteTo(tag, loaded)), tag, picks + at);
                    } else {
                        hn::StoreU(hn::ShiftLeft<kShift>(loaded), tag, picks + at);
                    }
                }
            }
        }
    }

    // Each lane's own word of the row that stands at `index` of its list.
    [[nodiscard]] FLP_INLINE Ints word_from(const Ints* rows, size_t index) const {
        const auto* bytes = reinterpret_cast<const char*>(rows);
        const uint16_t* picks = picks_ + index;
#if HWY_TARGET == HWY_AVX2
        return hn::Vec<IntTag>{eight_words(bytes, picks)};
#elif HWY_TARGET == HWY_AVX3
        return join(eight_words(bytes, picks), eight_words(bytes + 32, picks + 8 * kStride));
#else
        Ints words(0);
        FLP_UNROLL for (int lane = 0; lane < kLanes; ++lane) {
            words = hn::InsertLane(words.raw, lane, element_as<int32_t>(*row(bytes, picks, lane), lane));
        }
        return words;
#endif
    }

    // The same for rows that repeat one pair of words.
    [[nodiscard]] FLP_INLINE Pair pair_from(const Ints* rows, size_t index) const {
        const auto* bytes = reinterpret_cast<const char*>(rows);
        const uint16_t* picks = picks_ + index;
#if HWY_TARGET == HWY_AVX2
        const hn::Vec<RealTag> front{_mm256_castsi256_ps(four_pairs(bytes, picks))};
        const hn::Vec<RealTag> back{_mm256_castsi256_ps(four_pairs(bytes, picks + 2 * kStride))};
        return {bits_of(hn::Vec<RealTag>{_mm256_shuffle_ps(front.raw, back.raw, 0x88)}),
                hn::Vec<RealTag>{_mm256_shuffle_ps(front.raw, back.raw, 0xdd)}};
#elif HWY_TARGET == HWY_AVX3
        const Reals front = real_of(join(four_pairs(bytes, picks), four_pairs(bytes, picks + 8 * kStride)));
        const Reals back =
            real_of(join(four_pairs(bytes, picks + 2 * kStride), four_pairs(bytes, picks + 10 * kStride)));
        return {bits_of(hn::Vec<RealTag>{_mm512_shuffle_ps(front.raw.raw, back.raw.raw, 0x88)}),
                hn::Vec<RealTag>{_mm512_shuffle_ps(front.raw.raw, back.raw.raw, 0xdd)}};
#else
        const auto own = [&](int lane) { return reinterpret_cast<const Ints*>(row(bytes, picks, lane))->raw; };
        const auto front = hn::ConcatLowerLower(IntTag(), own(1), own(0));
        const auto back = hn::ConcatLowerLower(IntTag(), own(3), own(2));
        return {hn::ConcatEven(IntTag(), back, front), real_of(hn::ConcatOdd(IntTag(), back, front))};
#endif
    }

private:
    static constexpr int kLanes = sizeof(Ints) / sizeof(int32_t);
    // Picks count in units of 8 bytes, the most that an address can scale by.
    static constexpr int kShift = kLanes == 4 ? 1 : kLanes == 8 ? 2 : 3;
    // No multiple of a page, so that the lanes' lists do not compete for one set of the cache.
    static constexpr size_t kStride = 2 * kMostItems + 160;

    static FLP_INLINE const char* row(const char* rows, const uint16_t* picks, int lane) {
        return rows + size_t{8} * picks[lane * kStride];
    }

#if HWY_ARCH_X86
    static FLP_INLINE __m256i own(const char* rows, const uint16_t* picks, int lane) {
        return _mm256_load_si256(reinterpret_cast<const __m256i*>(row(rows, picks, lane)));
    }

    static FLP_INLINE __m256i eight_words(const char* rows, const uint16_t* picks) {
        __m256i words = _mm256_blend_epi32(own(rows, picks, 0), own(rows, picks, 1), 1 << 1);
        words = _mm256_blend_epi32(words, own(rows, picks, 2), 1 << 2);
        words = _mm256_blend_epi32(words, own(rows, picks, 3), 1 << 3);
        words = _mm256_blend_epi32(words, own(rows, picks, 4), 1 << 4);
        words = _mm256_blend_epi32(words, own(rows, picks, 5), 1 << 5);
        words = _mm256_blend_epi32(words, own(rows, picks, 6), 1 << 6);
        return _mm256_blend_epi32(words, own(rows, picks, 7), 1 << 7);
    }

    // Of lanes 0, 1, 4 and 5, because a shuffle stays within each half of a vector.
    static FLP_INLINE __m256i four_pairs(const char* rows, const uint16_t* picks) {
        __m256i pairs = _mm256_blend_epi32(own(rows, picks, 0), own(rows, picks, 1), 3 << 2);
        pairs = _mm256_blend_epi32(pairs, own(rows, picks, 4), 3 << 4);
        return _mm256_blend_epi32(pairs, own(rows, picks, 5), 3 << 6);
    }
#endif
#if HWY_TARGET == HWY_AVX3
    static FLP_INLINE Ints join(__m256i lower, __m256i upper) {
        return hn::Vec<IntTag>{_mm512_inserti32x8(_mm512_castsi256_si512(lower), upper, 1)};
    }
#endif

    uint16_t picks_[kLanes * kStride];
};

}  // namespace flp::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
