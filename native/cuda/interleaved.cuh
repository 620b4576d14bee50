// A CUDA thread as a lane. Each `kThreads` neighbours interleave their arrays word by word, which coalesces global
// loads and spares shared memory bank conflicts. The stride is a constant, so it costs no arithmetic of its own.
#pragma once

#include "layout/lane.h"

namespace flp::cuda {

template <class T, int kThreads>
struct Interleaved {
    T* first;
    FLP_INLINE T& operator[](int index) const { return first[static_cast<ptrdiff_t>(index) * kThreads]; }
};

template <class T, int kThreads>
FLP_INLINE const T& at_offset(Interleaved<T, kThreads> row, size_t offset) {
    return flp::at_offset(row.first, offset * kThreads);
}

template <int kThreads>
struct InterleavedWorkspace {
    int32_t* next;
    template <class T>
    FLP_INLINE Interleaved<T, kThreads> take(int count) {
        static_assert(sizeof(T) == sizeof *next);
        const Interleaved<T, kThreads> row{reinterpret_cast<T*>(next)};
        next += count * kThreads;
        return row;
    }
};

template <int kThreads>
struct InterleavedLane : ScalarLane {
    using Space = InterleavedWorkspace<kThreads>;
    template <class T>
    using Row = Interleaved<T, kThreads>;
    static constexpr int kInterleaved = kThreads;
};

}  // namespace flp::cuda
