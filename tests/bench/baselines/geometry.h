// What both baselines need to know of rectangles.
#pragma once

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

#include "plant.h"

namespace bench {

struct Box {
    double x;  // of the centre
    double y;
    double width;
    double height;
};

template <flp_metric metric>
double distance(const Box& a, const Box& b) {
    const double dx = a.x - b.x;
    const double dy = a.y - b.y;
    return metric == FLP_RECTILINEAR ? std::abs(dx) + std::abs(dy) : std::sqrt(dx * dx + dy * dy);
}

// Since the area is fixed, both kinds of limit come down to a longest side.
inline double longest_side(const flp_department& department) {
    constexpr double kTolerance = 1 + 4e-7;
    double longest = std::numeric_limits<double>::infinity();
    if (department.max_aspect_ratio > 0) {
        longest = std::sqrt(department.area * department.max_aspect_ratio);
    }
    if (department.min_side > 0) {
        longest = std::min(longest, department.area / department.min_side);
    }
    return longest * kTolerance;
}

// For each pair i < j, at [i * n + j], the flows of both directions together.
inline std::vector<double> flows_between_pairs(const Plant& plant) {
    const size_t n = plant.departments.size();
    std::vector<double> amounts(n * n);
    for (const flp_flow& flow : plant.flows) {
        amounts[std::min(flow.from, flow.to) * n + std::max(flow.from, flow.to)] += flow.amount;
    }
    return amounts;
}

inline std::vector<flp_rectangle> to_rectangles(const std::vector<Box>& boxes, int count) {
    std::vector<flp_rectangle> rectangles;
    rectangles.reserve(count);
    for (int i = 0; i < count; ++i) {
        const Box& box = boxes[i];
        rectangles.push_back({box.x - box.width / 2, box.y - box.height / 2, box.width, box.height});
    }
    return rectangles;
}

// Lays bays of the given length side by side along x. `ends_bay` is not read at the last place.
template <class Department, class Flag>
void place_bays(const Department* sequence, const Flag* ends_bay, const std::vector<double>& areas, double length,
                Box* boxes) {
    const int n = static_cast<int>(areas.size());
    const double per_length = 1 / length;
    double left = 0;
    double bay_area = 0;
    int first = 0;
    for (int last = 0; last < n; ++last) {
        bay_area += areas[sequence[last]];
        if (last + 1 < n && !ends_bay[last]) {
            continue;
        }
        const double width = bay_area * per_length;
        const double per_width = length / bay_area;
        double top = length;
        for (; first <= last; ++first) {
            const double height = areas[sequence[first]] * per_width;
            boxes[sequence[first]] = {left + width / 2, top - height / 2, width, height};
            top -= height;
        }
        left += width;
        bay_area = 0;
    }
}

}  // namespace bench
