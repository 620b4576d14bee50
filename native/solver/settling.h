// The default stop rule of a Memetic run: how sure it can be that its best layout is the answer. It reads no clock.
#pragma once

#include <cmath>
#include <vector>

#include "search/state_stream.h"

namespace flp {

class Settling {
public:
    explicit Settling(int departments);

    // The best total cost, after every generation; infinite while there is no layout.
    void hear_of_best(int64_t generation, double cost);
    // An independent try has ended at this total cost.
    void hear_of_try(int64_t generation, double cost);

    // The run is done at 1. `patience` is the stall, in generations, that ends a run without evidence.
    [[nodiscard]] double share(int64_t generation, int64_t stalled, int64_t patience) const;

    void save(StateWriter& writer) const;
    void load(StateReader& reader);

private:
    // Saved runs hold these very bytes.
    struct Mark {
        int64_t generation;
        double cost;
    };

    [[nodiscard]] double agreement() const;
    [[nodiscard]] double barren_generations(int64_t generation) const;

    double enough_;
    Mark last_gain_{0, HUGE_VAL};
    std::vector<Mark> tries_;  // the latest ones
};

}  // namespace flp
