// How good the layouts are, by generations and seeds and never by the clock.
#include <algorithm>
#include <cmath>
#include <fstream>

#include "baselines/baselines.h"
#include "enumeration.h"
#include "solving.h"

namespace bench {
namespace {

constexpr int64_t kPatience = 2000;

// The best of three seeds, so that one unlucky run fails nothing. A run ends as soon as it is there.
testing::AssertionResult reaches(const Plant& plant, const Method& method, double cost, double margin) {
    flp_settings settings = full_run(method, kPatience);
    settings.target_cost = cost + std::abs(cost) * margin;
    testing::AssertionResult failure = testing::AssertionFailure() << plant.name << " never reached " << cost << ":";
    for (settings.seed = 1; settings.seed <= 3; ++settings.seed) {
        const flp_progress end = solve(plant, settings).progress;
        if (end.feasible == 1 && end.cost <= settings.target_cost) {
            return testing::AssertionSuccess();
        }
        failure << ' ' << end.cost << (end.feasible == 1 ? "" : " (infeasible)");
    }
    return failure;
}

using TheSearch = MethodTest;
INSTANTIATE_TEST_SUITE_P(, TheSearch,
                         testing::Values(kClassic, kConventional, kMemeticBays, kMemeticSlicing,
                                         Method{"ClassicVertical", FLP_CLASSIC, FLP_VERTICAL_BAYS},
                                         Method{"MemeticHorizontal", FLP_MEMETIC, FLP_HORIZONTAL_BAYS}),
                         method_name);

TEST_P(TheSearch, FindsTheOptimumOfProblemsSmallEnoughToEnumerate) {
    for (const char* recipe : {"n=2,ratio=0", "n=4,ratio=5", "n=6,ratio=3", "n=6,side=0.9,metric=euclidean,seed=2",
                               "n=5,ratio=0,negative=0.5,seed=3", "n=5,negative=1", "n=6,flows=6,shape=0.4,seed=4"}) {
        const Plant plant = generate_plant(recipe);
        const double optimum = lowest_cost(plant, GetParam().structure);
        ASSERT_TRUE(std::isfinite(optimum)) << recipe;
        flp_settings settings = full_run(GetParam(), kPatience);
        settings.target_cost = optimum + std::abs(optimum) * 1e-9;
        EXPECT_NEAR(solve(plant, settings).progress.cost / optimum, 1, 1e-9) << recipe;
    }
}

TEST_P(TheSearch, FindsTheOptimumWhenDocksFixWhichWayRoundItIs) {
    Plant plant = generate_plant("n=5,ratio=5");
    plant.docks = {{0, plant.height}, {plant.width * 1.5, -3}};
    plant.flows.insert(plant.flows.end(), {{5, 0, 60}, {3, 6, 20}});
    EXPECT_TRUE(reaches(plant, GetParam(), lowest_cost(plant, GetParam().structure), 1e-9));
}

TEST_P(TheSearch, KeepsALayoutThatSitsExactlyOnEveryLimit) {
    // Only a grid of three by two squares is feasible. Its sides are no round numbers in binary.
    const double side = std::sqrt(7.0) / 3;
    Plant plant{"squares", FLP_RECTILINEAR, 3 * side, 2 * side, {}, {}, {}, {}};
    for (int i = 0; i < 6; ++i) {
        plant.departments.push_back({side * side, i < 3 ? 1.0 : 0, i < 3 ? 0 : side});
        plant.flows.push_back({i, (i + 1) % 6, 1});
    }
    EXPECT_TRUE(reaches(plant, GetParam(), 6 * side, 1e-9));
}

using Memetic = MethodTest;
INSTANTIATE_TEST_SUITE_P(, Memetic, testing::Values(kMemeticBays, kMemeticSlicing), method_name);

double annealed_cost(const Plant& plant, const Method& method) {
    AnnealerSettings settings;
    settings.structure = method.structure;
    settings.coolings = 1;
    settings.length = 300;
    const Run run = run_plain_annealer(plant, settings, 1);
    EXPECT_TRUE(run.feasible);
    return run.cost;
}

TEST_P(Memetic, MatchesAPlainAnnealerOnVariedProblems) {
    for (const char* recipe : {"n=16,flows=22,ratio=2.5", "n=15,flows=100,metric=euclidean", "n=12,spare=0.2,side=0.9",
                               "n=14,negative=0.25"}) {
        const Plant plant = generate_plant(recipe);
        EXPECT_TRUE(reaches(plant, GetParam(), annealed_cost(plant, GetParam()), 0.01));
    }
}

TEST_P(Memetic, WithoutAStopRuleEndsByItselfAtTheOptimumOfATinyProblem) {
    const Plant plant = generate_plant("n=3,ratio=0");
    const flp_progress end = solve(plant, full_run(GetParam(), FLP_UNSET)).progress;
    EXPECT_EQ(end.stop_reason, FLP_STOP_STALL_GENERATIONS);
    EXPECT_NEAR(end.cost / lowest_cost(plant, GetParam().structure), 1, 1e-9);
}

TEST_P(Memetic, SolvesAsWellInAnyUnits) {
    const double cost = annealed_cost(generate_plant("n=14,ratio=3"), GetParam());
    for (const auto& [units, factor] : {std::pair{"length-scale=1000", 1e3},
                                        {"length-scale=0.001", 1e-3},
                                        {"flow-scale=1e6", 1e6},
                                        {"flow-scale=1e-6", 1e-6}}) {
        EXPECT_TRUE(reaches(generate_plant(std::string("n=14,ratio=3,") + units), GetParam(), cost * factor, 0.01));
    }
}

TEST_P(Memetic, PutsSpareFloorBetweenDepartmentsThatRepel) {
    // Two squares of 2 at the ends of a floor of 10 by 2 are 8 apart.
    const Plant plant{"repelling", FLP_RECTILINEAR, 10, 2, {{4, 1.01, 0}, {4, 1.01, 0}}, {}, {{0, 1, -1}}, {}};
    EXPECT_TRUE(reaches(plant, GetParam(), -8, 0.01));
}

TEST_P(Memetic, UsesSpareFloorToKeepShapesThatFullBaysWouldBreak) {
    const Plant plant = generate_plant("n=5,spare=0.7,ratio=1.8");
    flp_settings settings = full_run(GetParam(), kPatience);
    settings.target_cost = 1e30;
    EXPECT_EQ(solve(plant, settings).progress.feasible, 1);
}

TEST_P(Memetic, KeepsEveryKindOfRule) {
    Plant plant = with_docks_and_rules(generate_plant("n=14,spare=0.05"));
    plant.rules.insert(plant.rules.end(),
                       {{FLP_RULE_NORTH_WALL, 8, 0, 0}, {FLP_RULE_EAST_WALL, 0, 0, 0}, {FLP_RULE_WEST_WALL, 1, 0, 0}});
    flp_settings settings = full_run(GetParam(), kPatience);
    settings.target_cost = 1e30;
    const Problem problem(plant);
    EXPECT_TRUE(problem.measure(problem.place(solve(plant, settings).layouts.front())).violations.empty());
}

double shared_target(const std::string& name, flp_structure structure) {
    std::ifstream targets(shared_folder() + "/targets.csv");
    for (std::string row; std::getline(targets, row);) {
        if (row.rfind(name + ",", 0) == 0) {
            return std::stod(row.substr((structure == FLP_SLICING ? row.rfind(',') : name.size()) + 1));
        }
    }
    throw std::runtime_error("targets.csv has no row for " + name);
}

TEST_P(Memetic, ComesCloseToTheTargetsOfTheSharedProblems) {
    if (shared_folder().empty()) {
        GTEST_SKIP() << "../shared is absent";
    }
    for (const auto& [name, margin] : {std::pair{"O9", 1e-4},
                                       {"vC10Ea", 0.01},
                                       {"vC10Rs", 1e-4},
                                       {"MB12", 0.01},
                                       {"AB20-ar05", 0.06},
                                       {"G40", 0.04}}) {
        const Plant plant = read_plant(shared_folder() + "/instances/" + name + ".txt");
        EXPECT_TRUE(reaches(plant, GetParam(), shared_target(name, GetParam().structure), margin));
    }
}

// With selection in every cooling, about three runs in eight find it.
TEST(Bays, FindTheNarrowOptimumOfVc10InMostRuns) {
    if (shared_folder().empty()) {
        GTEST_SKIP() << "../shared is absent";
    }
    const Plant plant = read_plant(shared_folder() + "/instances/vC10Ea.txt");
    flp_settings settings = full_run(kMemeticBays, 600);
    settings.target_cost = shared_target("vC10Ea", FLP_BAYS) * 1.0001;
    int found = 0;
    for (settings.seed = 1; settings.seed <= 60; ++settings.seed)
        found += solve(plant, settings).progress.stop_reason == FLP_STOP_TARGET_COST ? 1 : 0;
    EXPECT_GT(found, 30);
}

TEST(Classic, ImprovesOnRandomLayoutsAsThePlainProgramDoes) {
    const Plant plant = generate_plant("n=20,ratio=5");
    const auto plain = run_plain_classic(plant, {15, 100, 100}, 1);
    ASSERT_TRUE(plain.feasible);
    flp_settings settings = full_run({"", FLP_CLASSIC, FLP_VERTICAL_BAYS}, 100);
    settings.island_size = 100;
    EXPECT_LT(solve(plant, settings).progress.cost, 1.15 * plain.cost);
}

}  // namespace
}  // namespace bench
