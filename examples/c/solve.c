/* Lays out a small workshop through the C interface. docs/building.md shows how to compile it. */
#include <stdio.h>
#include <stdlib.h>

#include "flp.h"

enum { DEPARTMENTS = 4, FLOWS = 3 };

static flp_error error;

static void check(flp_status status) {
    if (status == FLP_OK) return;
    fprintf(stderr, "%s\n", error.message);
    exit(1);
}

int main(void) {
    const char* const names[DEPARTMENTS] = {"Goods in", "Machining", "Assembly", "Dispatch"};
    const flp_department departments[DEPARTMENTS] = {{100, 2, 0}, {100, 2, 0}, {100, 2, 0}, {100, 2, 0}};
    const flp_flow flows[FLOWS] = {{0, 1, 30}, {1, 2, 20}, {2, 3, 10}};
    const flp_problem_spec spec = {.size = sizeof spec,
                                   .metric = FLP_RECTILINEAR,
                                   .width = 20,
                                   .height = 20,
                                   .department_count = DEPARTMENTS,
                                   .flow_count = FLOWS,
                                   .departments = departments,
                                   .flows = flows};
    flp_problem* problem = NULL;
    check(flp_problem_create(&spec, &problem, &error));

    flp_settings settings;
    check(flp_settings_init(&settings, sizeof settings, &error));
    settings.generations = 20;

    flp_engine* engine = NULL;
    flp_solver* solver = NULL;
    check(flp_engine_create(&engine, &error));
    check(flp_solver_create(engine, problem, &settings, NULL, &solver, &error));
    flp_progress progress = {.size = sizeof progress};
    do {
        check(flp_solver_advance(solver, 0.1, &progress, &error));
    } while (progress.stop_reason == FLP_RUNNING);

    char layout[256];
    int64_t length = 0;
    flp_rectangle places[DEPARTMENTS];
    check(flp_solver_layout(solver, 0, layout, sizeof layout, &length, &error));
    check(flp_layout_place(problem, layout, places, DEPARTMENTS, &error));
    printf("Cost %g, %s\n", progress.cost, progress.feasible ? "feasible" : "not feasible");
    for (int i = 0; i < DEPARTMENTS; ++i) {
        printf("%s: %g x %g at (%g, %g)\n", names[i], places[i].width, places[i].height, places[i].x, places[i].y);
    }

    flp_solver_destroy(solver);
    flp_engine_destroy(engine);
    flp_problem_destroy(problem);
    return 0;
}
