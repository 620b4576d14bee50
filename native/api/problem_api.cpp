#include <cmath>

#include "api/boundary.h"
#include "solver/settings.h"

using flp::given;
using flp::guarded;
using flp::require;
using flp::sized;

namespace {

const flp::Problem& problem_for(const flp_problem* handle, const flp_rectangle* rectangles, int32_t count) {
    const flp::Problem& problem = given(handle, "problem").prepared->problem;
    given(rectangles, "rectangles");
    require(count == problem.size(), "there must be one rectangle for each department");
    return problem;
}

}  // namespace

int32_t flp_abi_version(void) { return FLP_ABI_VERSION; }

flp_status flp_problem_create(const flp_problem_spec* spec, flp_problem** problem, flp_error* error) {
    return guarded(error, [&] {
        given(problem, "problem") = nullptr;
        *problem = new flp_problem{std::make_shared<const flp::Prepared>(sized(spec, "spec"))};
    });
}

void flp_problem_destroy(flp_problem* problem) { delete problem; }

flp_status flp_layout_place(const flp_problem* problem, const char* layout, flp_rectangle* rectangles,
                            int32_t rectangle_count, flp_error* error) {
    return guarded(error, [&] {
        const flp::Problem& checked = problem_for(problem, rectangles, rectangle_count);
        const flp::Rectangles placed = flp::place(checked, flp::parse_layout(checked, &given(layout, "layout")));
        std::copy(placed.begin(), placed.end(), rectangles);
    });
}

flp_status flp_layout_measure(const flp_problem* problem, const flp_rectangle* rectangles, int32_t rectangle_count,
                              double* cost, flp_violation* violations, int32_t violation_capacity,
                              int32_t* violation_count, flp_error* error) {
    return guarded(error, [&] {
        const flp::Problem& checked = problem_for(problem, rectangles, rectangle_count);
        for (int32_t index = 0; index < rectangle_count; ++index) {
            const flp_rectangle& box = rectangles[index];
            if (box.width >= 0 && box.height >= 0 && std::isfinite(box.x + box.y + box.width + box.height)) continue;
            flp::refuse("rectangle " + std::to_string(index + 1) +
                        ": its numbers must be finite, and its sides not negative");
        }
        const flp::Rectangles boxes(rectangles, rectangles + rectangle_count);
        given(cost, "cost") = flp::cost_of(checked, boxes);
        flp::hand_over_first(flp::all_violations(checked, boxes), violations, violation_capacity, violation_count);
    });
}

flp_status flp_settings_init(flp_settings* settings, int32_t size, flp_error* error) {
    return guarded(error, [&] {
        require(size == static_cast<int32_t>(sizeof(flp_settings)), "`size` must be sizeof(flp_settings)");
        given(settings, "settings") = flp::unset_settings();
    });
}

flp_status flp_settings_resolve(const flp_problem* problem, flp_settings* settings, flp_error* error) {
    return guarded(error, [&] {
        const flp::SearchProblem& view = given(problem, "problem").prepared->tables.view();
        const flp_settings resolved = flp::resolve(sized(settings, "settings"), view);
        *settings = resolved;
    });
}
