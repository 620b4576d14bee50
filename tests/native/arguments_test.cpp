// The C interface checks what it is given.
#include <array>
#include <cmath>
#include <cstring>

#include "solving.h"

extern "C" flp_status solve_two_rooms_from_c(double* cost);

namespace bench {
namespace {

template <class Function, class... Arguments>
testing::AssertionResult invalid(Function function, Arguments... arguments) {
    return refuses(FLP_INVALID_ARGUMENT, [&] { call(function, arguments...); });
}

class TheInterface : public testing::Test {
protected:
    Plant plant = with_docks_and_rules(generate_plant("n=9"));
    Engine engine;
    Problem problem{plant};
    flp_settings settings = small_run(kClassic, 2);
    Solver solver{engine, problem, settings};
};

TEST(PlainC, SolvesAProblemWithoutAnErrorBuffer) {
    double cost = 0;
    ASSERT_EQ(solve_two_rooms_from_c(&cost), FLP_OK);
    EXPECT_DOUBLE_EQ(cost, 5 * 2.0);
}

TEST_F(TheInterface, RefusesAProblemThatMakesNoSense) {
    const Plant good = plant;
    const std::vector<std::pair<const char*, std::function<void()>>> faults = {
        {"width", [&] { plant.width = 0; }},
        {"height", [&] { plant.height = INFINITY; }},
        {"department", [&] { plant.departments.clear(); }},
        {"1",
         [&] {
             plant.departments.resize(FLP_MAX_DEPARTMENTS + 1, {1e-9, 0, 0});
         }},
        {"area", [&] { plant.departments[4].area = -1; }},
        {"area", [&] { plant.departments[4].area = 0; }},
        {"area", [&] { plant.departments[4].area = NAN; }},
        {"floor", [&] { plant.departments[4].area += 1; }},
        {"ratio", [&] { plant.departments[4].max_aspect_ratio = 0.5; }},
        {"ratio", [&] { plant.departments[4].max_aspect_ratio = NAN; }},
        {"side", [&] { plant.departments[4].min_side = -1; }},
        {"department 5", [&] { plant.departments[4].min_side = 1.1 * std::sqrt(plant.departments[4].area); }},
        {"flow", [&] { plant.flows[0].from = -1; }},
        {"flow", [&] { plant.flows[0].to = 11; }},
        {"flow", [&] { plant.flows[0].amount = NAN; }},
        {"dock", [&] { plant.docks[0].x = NAN; }},
        {"rule", [&] { plant.rules[0].first = 9; }},
        {"rule", [&] { plant.rules[0].kind = static_cast<flp_rule_kind>(7); }},
        {"rule", [&] { plant.rules[2].second = plant.rules[2].first; }},
        {"rule", [&] { plant.rules[3].distance = -1; }},
    };
    for (const auto& [words, spoil] : faults) {
        plant = good;
        spoil();
        EXPECT_TRUE(refuses(
            FLP_INVALID_ARGUMENT, [&] { const Problem spoilt(plant); }, words));
    }
}

TEST_F(TheInterface, RefusesASpecWhoseCountsAndPointersDisagree) {
    std::vector<flp_problem_spec> specs(9, plant.spec());
    specs[0].size = 0;
    specs[1].departments = nullptr;
    specs[2].flows = nullptr;
    specs[3].docks = nullptr;
    specs[4].rules = nullptr;
    specs[5].flow_count = -1;
    specs[6].department_count = 2'000'000'000;
    specs[7].dock_count = FLP_MAX_DOCKS + 1;
    specs[8].rule_count = FLP_MAX_RULES + 1;
    for (const flp_problem_spec& spec : specs) {
        flp_problem* created = nullptr;
        EXPECT_TRUE(invalid(flp_problem_create, &spec, &created)) << &spec - specs.data();
        EXPECT_EQ(created, nullptr);
    }
}

TEST_F(TheInterface, RefusesNullWhereItMakesAHandle) {
    const flp_problem_spec spec = plant.spec();
    flp_problem* no_problem = nullptr;
    flp_solver* no_solver = nullptr;
    EXPECT_TRUE(invalid(flp_problem_create, nullptr, &no_problem));
    EXPECT_TRUE(invalid(flp_problem_create, &spec, nullptr));
    EXPECT_TRUE(invalid(flp_engine_create, nullptr));
    EXPECT_TRUE(invalid(flp_solver_create, nullptr, problem.get(), &settings, nullptr, &no_solver));
    EXPECT_TRUE(invalid(flp_solver_create, engine.get(), nullptr, &settings, nullptr, &no_solver));
    EXPECT_TRUE(invalid(flp_solver_create, engine.get(), problem.get(), nullptr, nullptr, &no_solver));
    EXPECT_TRUE(invalid(flp_solver_create, engine.get(), problem.get(), &settings, nullptr, nullptr));
    flp_problem_destroy(nullptr);
    flp_engine_destroy(nullptr);
    flp_solver_destroy(nullptr);
    flp_solver_cancel(nullptr);
}

TEST_F(TheInterface, RefusesBadArgumentsForSettingsAndDevices) {
    flp_device unsized{};
    int32_t count = 0;
    EXPECT_TRUE(invalid(flp_settings_init, nullptr, static_cast<int32_t>(sizeof settings)));
    EXPECT_TRUE(invalid(flp_settings_resolve, nullptr, &settings));
    EXPECT_TRUE(invalid(flp_settings_resolve, problem.get(), nullptr));
    EXPECT_TRUE(invalid(flp_settings_init, &settings, 8));
    EXPECT_TRUE(invalid(flp_devices, nullptr, 1, &count));
    EXPECT_TRUE(invalid(flp_devices, &unsized, 1, &count));
}

TEST_F(TheInterface, RefusesBadArgumentsForLayouts) {
    const std::string layout = finish(solver).layouts.front();
    std::vector<flp_rectangle> rectangles = problem.place(layout);
    double cost = 0;
    int32_t count = 0;
    EXPECT_TRUE(invalid(flp_layout_place, nullptr, layout.c_str(), rectangles.data(), 9));
    EXPECT_TRUE(invalid(flp_layout_place, problem.get(), nullptr, rectangles.data(), 9));
    EXPECT_TRUE(invalid(flp_layout_place, problem.get(), layout.c_str(), nullptr, 9));
    EXPECT_TRUE(invalid(flp_layout_place, problem.get(), layout.c_str(), rectangles.data(), 8));
    EXPECT_TRUE(invalid(flp_layout_measure, problem.get(), rectangles.data(), 8, &cost, nullptr, 0, &count));
    EXPECT_TRUE(invalid(flp_layout_measure, problem.get(), nullptr, 9, &cost, nullptr, 0, &count));
    EXPECT_TRUE(invalid(flp_layout_measure, problem.get(), rectangles.data(), 9, &cost, nullptr, 3, &count));
    rectangles[2].x = NAN;
    EXPECT_TRUE(invalid(flp_layout_measure, problem.get(), rectangles.data(), 9, &cost, nullptr, 0, &count));
}

TEST_F(TheInterface, RefusesBadArgumentsForASolver) {
    flp_progress progress = solver.finish();
    int64_t length = 0;
    EXPECT_TRUE(invalid(flp_solver_advance, nullptr, 1.0, &progress));
    EXPECT_TRUE(invalid(flp_solver_advance, solver.get(), -1.0, &progress));
    EXPECT_TRUE(invalid(flp_solver_advance, solver.get(), NAN, &progress));
    EXPECT_TRUE(invalid(flp_solver_layout, solver.get(), -1, nullptr, 0, &length));
    EXPECT_TRUE(invalid(flp_solver_layout, solver.get(), progress.layout_count, nullptr, 0, &length));
    EXPECT_TRUE(invalid(flp_solver_history, nullptr, nullptr, 0, &length));
    EXPECT_TRUE(invalid(flp_solver_save, nullptr, nullptr, 0, &length));
    EXPECT_TRUE(invalid(flp_solver_restore, solver.get(), nullptr, 10));
    progress.size = 0;
    EXPECT_TRUE(invalid(flp_solver_advance, solver.get(), 1.0, &progress));
}

TEST_F(TheInterface, NeverWritesPastABufferAndSaysHowLongItMustBe) {
    const std::string layout = finish(solver).layouts.front();
    std::array<char, 8> text{};
    text.fill('#');
    int64_t length = 0;
    EXPECT_EQ(flp_solver_layout(solver.get(), 0, text.data(), 4, &length, nullptr), FLP_BUFFER_TOO_SMALL);
    EXPECT_EQ(length, static_cast<int64_t>(layout.size()) + 1);
    EXPECT_EQ(std::string(text.data() + 4, 4), "####");

    std::array<uint8_t, 4> state{};
    EXPECT_EQ(flp_solver_save(solver.get(), state.data(), 4, &length, nullptr), FLP_BUFFER_TOO_SMALL);
    EXPECT_EQ(length, static_cast<int64_t>(solver.save().size()));
}

TEST_F(TheInterface, ListsTheCpuFirstAndAlwaysACudaEntry) {
    const std::vector<flp_device> all = devices();
    ASSERT_GE(all.size(), 2U);
    EXPECT_EQ(all[0].backend, FLP_BACKEND_CPU);
    EXPECT_EQ(all[0].available, 1);
    EXPECT_GE(all[0].processors, 1);
    EXPECT_NE(all[0].instruction_sets & 1 << all[0].instruction_set, 0);
    EXPECT_EQ(all[1].backend, FLP_BACKEND_CUDA);
    EXPECT_TRUE(all[1].available == 1 || std::strlen(all[1].reason) > 0);
}

}  // namespace
}  // namespace bench
