/* flp.h must work from C. Two rooms of 8 on a floor of 4 by 4 have their centres 2 apart. */
#include <stddef.h>

#include "flp.h"

flp_status solve_two_rooms_from_c(double* cost) {
    const flp_department rooms[] = {{8, 2, 0}, {8, 0, 2}};
    const flp_flow flow = {0, 1, 5};
    const flp_problem_spec spec = {sizeof spec, FLP_RECTILINEAR, 4, 4, 2, 0, 1, 0, rooms, NULL, &flow, NULL};
    flp_problem* problem = NULL;
    flp_engine* engine = NULL;
    flp_solver* solver = NULL;
    flp_settings settings;
    flp_progress progress = {.size = sizeof progress};

    /* A step that fails leaves a null handle, which the next one refuses. */
    flp_problem_create(&spec, &problem, NULL);
    flp_engine_create(&engine, NULL);
    flp_settings_init(&settings, sizeof settings, NULL);
    settings.generations = 1;
    flp_solver_create(engine, problem, &settings, NULL, &solver, NULL);

    /* The solver keeps these two alive. */
    flp_problem_destroy(problem);
    flp_engine_destroy(engine);

    const flp_status status = flp_solver_advance(solver, 3600, &progress, NULL);
    flp_solver_destroy(solver);
    *cost = progress.cost;
    return status;
}
