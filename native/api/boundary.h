// The edge of the library: handles, arguments and exceptions.
#pragma once

#include <algorithm>
#include <new>
#include <string_view>

#include "solver/solver.h"

struct flp_problem {
    std::shared_ptr<const flp::Prepared> prepared;
};

struct flp_engine {
    std::shared_ptr<flp::Engine> engine;
};

struct flp_solver : flp::Solver {
    using Solver::Solver;
};

namespace flp {

inline flp_status report(flp_error* error, flp_status status, std::string_view message) noexcept {
    if (error != nullptr) error->message[message.copy(error->message, sizeof error->message - 1)] = 0;
    return status;
}

template <class Work>
flp_status guarded(flp_error* error, Work work) noexcept {
    try {
        work();
        return report(error, FLP_OK, "");
    } catch (const Failure& failure) {
        return report(error, failure.status(), failure.what());
    } catch (const std::bad_alloc&) {
        return report(error, FLP_OUT_OF_MEMORY, "there is not enough free memory; lower Islands or IslandSize");
    } catch (const std::exception& fault) {
        return report(error, FLP_INTERNAL_ERROR, fault.what());
    }
}

template <class T>
T& given(T* pointer, const char* name) {
    if (pointer == nullptr) refuse(std::string("`") + name + "` is null");
    return *pointer;
}

template <class T>
T& sized(T* pointer, const char* name) {
    if (given(pointer, name).size != static_cast<int32_t>(sizeof(T))) {
        refuse(std::string("the `size` of `") + name + "` must be its sizeof, " + std::to_string(sizeof(T)));
    }
    return *pointer;
}

template <class T>
void hand_over(const T* elements, size_t count, T* buffer, int64_t capacity, int64_t* length) {
    given(length, "length") = static_cast<int64_t>(count);
    require(capacity >= 0, "`capacity` is negative");
    if (buffer == nullptr) return;
    if (capacity < *length)
        throw Failure(FLP_BUFFER_TOO_SMALL, "the buffer needs " + std::to_string(count) + " elements");
    std::copy_n(elements, count, buffer);
}

// For lists of which the caller may want only the first few.
template <class T>
void hand_over_first(const std::vector<T>& elements, T* buffer, int32_t capacity, int32_t* count) {
    require(capacity >= 0 && (buffer != nullptr || capacity == 0), "the buffer is null, or its capacity negative");
    given(count, "count") = static_cast<int32_t>(elements.size());
    std::copy_n(elements.begin(), std::min(capacity, *count), buffer);
}

}  // namespace flp
