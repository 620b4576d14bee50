#pragma once

#include "memetic/tiling.h"

namespace flp {

// The flexible bay structure: every cooling is one of bays.
class Bays final : public Tiling {
public:
    Bays(const Assignment& assignment, const MemeticBackends& backends) : Tiling(assignment, backends) {}

private:
    // Selection herds the chains into the widest basin, cooling after cooling. With few departments, chains that are
    // left alone also find the narrow ones.
    static constexpr int kFewDepartments = 15;
    [[nodiscard]] bool selects() const override {
        return problem_.departments > kFewDepartments || cooling().number % 2 == 0;
    }

    Annealer* annealer_of(const Cooling& cooling) override { return cooling.slicing == 0 ? &bays_ : nullptr; }
};

}  // namespace flp
