#include "enumeration.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

namespace bench {
namespace {

// How a part of the floor may be divided further.
enum class Cuts { kAny, kVerticalThenHorizontal, kHorizontalThenVertical, kVertical, kHorizontal };

struct Part {
    flp_rectangle rectangle;
    unsigned departments;  // a bit for each
    Cuts cuts;
};

class Enumeration {
public:
    explicit Enumeration(const Plant& plant) : plant_(plant), rectangles_(plant.size()) {}

    double lowest(Cuts cuts) {
        undivided_ = {{{0, 0, plant_.width, plant_.height}, (1U << plant_.size()) - 1, cuts}};
        divide_next();
        return lowest_;
    }

private:
    [[nodiscard]] double area_of(unsigned departments) const {
        double area = 0;
        for (int i = 0; i < plant_.size(); ++i) {
            area += (departments >> i & 1U) * plant_.departments[i].area;
        }
        return area;
    }

    void divide_next() {
        if (undivided_.empty()) {
            lowest_ = std::min(lowest_, cost_of(plant_, rectangles_));
            return;
        }
        const Part part = undivided_.back();
        undivided_.pop_back();
        if ((part.departments & (part.departments - 1)) == 0) {
            place(part);
        }
        for (unsigned first = (part.departments - 1) & part.departments; first != 0;
             first = (first - 1) & part.departments) {
            if (part.cuts != Cuts::kHorizontal) {
                cut(part, first, true);
            }
            if (part.cuts != Cuts::kVertical) {
                cut(part, first, false);
            }
        }
        undivided_.push_back(part);
    }

    void place(const Part& part) {
        int index = 0;
        while (part.departments >> index != 1) {
            ++index;
        }
        const flp_department& limits = plant_.departments[index];
        const auto [shorter, longer] = std::minmax(part.rectangle.width, part.rectangle.height);
        const bool too_long = limits.max_aspect_ratio > 0 && longer / shorter > limits.max_aspect_ratio * (1 + 1e-6);
        if (!too_long && shorter >= limits.min_side * (1 - 1e-6)) {
            rectangles_[index] = part.rectangle;
            divide_next();
        }
    }

    void cut(const Part& part, unsigned first_departments, bool vertical) {
        // A cut across a bay is the end of cuts between bays.
        const Cuts ended = vertical ? Cuts::kHorizontalThenVertical : Cuts::kVerticalThenHorizontal;
        const Cuts only_these = vertical ? Cuts::kVertical : Cuts::kHorizontal;
        const Cuts cuts = part.cuts == ended ? only_these : part.cuts;
        Part first{part.rectangle, first_departments, cuts};
        Part second{part.rectangle, part.departments ^ first_departments, cuts};
        const auto start = vertical ? &flp_rectangle::x : &flp_rectangle::y;
        const auto length = vertical ? &flp_rectangle::width : &flp_rectangle::height;
        first.rectangle.*length *= area_of(first_departments) / area_of(part.departments);
        second.rectangle.*start += first.rectangle.*length;
        second.rectangle.*length -= first.rectangle.*length;
        undivided_.push_back(second);
        undivided_.push_back(first);
        divide_next();
        undivided_.resize(undivided_.size() - 2);
    }

    const Plant& plant_;
    std::vector<flp_rectangle> rectangles_;
    std::vector<Part> undivided_;
    double lowest_ = std::numeric_limits<double>::infinity();
};

}  // namespace

double cost_of(const Plant& plant, const std::vector<flp_rectangle>& rectangles) {
    const auto point = [&](int end) {
        if (end >= plant.size()) {
            return plant.docks[end - plant.size()];
        }
        const flp_rectangle& r = rectangles[end];
        return flp_dock{r.x + r.width / 2, r.y + r.height / 2};
    };
    double cost = 0;
    for (const flp_flow& flow : plant.flows) {
        const double dx = point(flow.from).x - point(flow.to).x;
        const double dy = point(flow.from).y - point(flow.to).y;
        cost +=
            flow.amount * (plant.metric == FLP_EUCLIDEAN ? std::sqrt(dx * dx + dy * dy) : std::abs(dx) + std::abs(dy));
    }
    return cost;
}

double lowest_cost(const Plant& plant, flp_structure structure) {
    if (structure == FLP_SLICING) {
        return Enumeration(plant).lowest(Cuts::kAny);
    }
    Enumeration enumeration(plant);
    if (structure == FLP_BAYS) {
        return std::min(enumeration.lowest(Cuts::kVerticalThenHorizontal),
                        enumeration.lowest(Cuts::kHorizontalThenVertical));
    }
    return enumeration.lowest(structure == FLP_VERTICAL_BAYS ? Cuts::kVerticalThenHorizontal
                                                             : Cuts::kHorizontalThenVertical);
}

}  // namespace bench
