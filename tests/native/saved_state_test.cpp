#include "dice.h"
#include "solving.h"

namespace bench {
namespace {

class ASavedRun : public MethodTest {
protected:
    [[nodiscard]] std::vector<uint8_t> state_after(int64_t generations, flp_backend backend = FLP_BACKEND_CPU) const {
        flp_settings first_part = small_run(GetParam(), generations);
        first_part.backend = backend;
        Solver solver(engine, Problem(plant), first_part);
        solver.finish();
        return solver.save();
    }

    [[nodiscard]] Outcome resume(const std::vector<uint8_t>& state) const {
        Solver solver(engine, Problem(plant), settings);
        solver.restore(state);
        return finish(solver);
    }

    [[nodiscard]] testing::AssertionResult mismatches(const std::vector<uint8_t>& state, const char* words = "") const {
        return refuses(
            FLP_STATE_MISMATCH, [&] { static_cast<void>(resume(state)); }, words);
    }

    Engine engine;
    Plant plant = with_docks_and_rules(generate_plant("n=11,spare=0.1,ratio=7"));
    flp_settings settings = small_run(GetParam(), 24);
};
INSTANTIATE_TEST_SUITE_P(, ASavedRun, testing::Values(kClassic, kMemeticBays, kMemeticSlicing), method_name);

TEST_P(ASavedRun, ContinuesOnAnotherBackEndAsIfItHadNeverStopped) {
    const std::string uninterrupted = solve(plant, settings).trace();
    for (const int64_t generations : {0, 1, 6, 11, 24}) {
        const bool odd = generations % 2 == 1;
        settings.backend = odd ? FLP_BACKEND_CPU : FLP_BACKEND_SEQUENTIAL;
        const std::vector<uint8_t> state = state_after(generations, odd ? FLP_BACKEND_SEQUENTIAL : FLP_BACKEND_CPU);
        EXPECT_EQ(resume(state).trace(), uninterrupted) << "saved after " << generations;
    }
}

TEST_P(ASavedRun, ContinuesFromBeforeItsFirstAdvance) {
    EXPECT_EQ(resume(Solver(engine, Problem(plant), settings).save()).trace(), solve(plant, settings).trace());
}

TEST_P(ASavedRun, ContinuesAfterTheClockCutAGenerationShort) {
    flp_settings timed = small_run(GetParam(), FLP_UNSET);
    timed.max_seconds = 0.02;
    Solver solver(engine, Problem(plant), timed);
    const flp_progress stopped = solver.finish();
    settings.generations = stopped.generations + 5;
    const Outcome resumed = resume(solver.save());
    EXPECT_EQ(resumed.trace(), solve(plant, settings).trace());
    EXPECT_GE(resumed.progress.seconds, stopped.seconds);
}

TEST_P(ASavedRun, IsNotChangedByBeingSaved) {
    Solver solver(engine, Problem(plant), settings);
    while (solver.advance(1e-7).stop_reason == FLP_RUNNING) {
        solver.save();
    }
    EXPECT_EQ(finish(solver).trace(), solve(plant, settings).trace());
}

TEST_P(ASavedRun, IsRefusedWithAnyBitFlipped) {
    const std::vector<uint8_t> state = state_after(3);
    Dice dice(1);
    for (int trial = 0; trial < 100; ++trial) {
        std::vector<uint8_t> damaged = state;
        const int place = trial < 40 ? trial : dice.below(static_cast<int>(state.size()));
        damaged[place] ^= 1U << dice.below(8);
        EXPECT_TRUE(mismatches(damaged)) << "byte " << place;
    }
}

TEST_P(ASavedRun, IsRefusedAtAnyOtherLength) {
    const std::vector<uint8_t> state = state_after(3);
    for (const size_t length :
         {size_t{1}, size_t{8}, size_t{21}, state.size() / 2, state.size() - 1, state.size() + 1}) {
        std::vector<uint8_t> damaged = state;
        damaged.resize(length);
        EXPECT_TRUE(mismatches(damaged)) << length << " bytes";
    }
}

TEST_P(ASavedRun, IsRefusedForAProblemThatDiffersInAnyPart) {
    const std::vector<uint8_t> state = state_after(3);
    const Plant original = plant;
    const std::vector<std::function<void()>> changes = {
        [&] { plant.width += 1; },
        [&] { plant.height += 1; },
        [&] { plant.metric = FLP_EUCLIDEAN; },
        [&] { plant.departments[3].area -= 1; },
        [&] { plant.departments[3].max_aspect_ratio = 5; },
        [&] { plant.departments[3].min_side = 3; },
        [&] { plant.flows[2].amount += 1; },
        [&] { plant.docks[0].y += 1; },
        [&] { plant.rules[2].distance += 1; },
        [&] { plant.rules[1].kind = FLP_RULE_NORTH_WALL; },
    };
    for (size_t i = 0; i < changes.size(); ++i) {
        plant = original;
        changes[i]();
        EXPECT_TRUE(mismatches(state, "problem")) << "change " << i;
    }
}

TEST_P(ASavedRun, IsRefusedForOtherSettingsWithTheNameOfTheOneThatDiffers) {
    const std::vector<uint8_t> state = state_after(3);
    const flp_settings original = settings;
    const std::vector<std::pair<const char*, std::function<void()>>> changes = {
        {"seed", [&] { settings.seed = 2; }},
        {"islands", [&] { settings.islands = 4; }},
        {"size", [&] { settings.island_size = 9; }},
        {"crossover", [&] { settings.crossover_rate = 0.123; }},
        {"mutation", [&] { settings.mutation_rate = 0.123; }},
        {"interval", [&] { settings.migration_interval = 3; }},
        {"migrants", [&] { settings.migrants = 1; }},
        {"structure", [&] { settings.structure = FLP_VERTICAL_BAYS; }},
    };
    for (const auto& [name, change] : changes) {
        settings = original;
        change();
        EXPECT_TRUE(mismatches(state, name));
    }
}

TEST_P(ASavedRun, ThatIsRefusedLeavesTheSolverAsItWas) {
    std::vector<uint8_t> damaged = state_after(3);
    damaged.pop_back();
    Solver solver(engine, Problem(plant), settings);
    EXPECT_TRUE(refuses(FLP_STATE_MISMATCH, [&] { solver.restore(damaged); }));
    EXPECT_EQ(finish(solver).trace(), solve(plant, settings).trace());
}

TEST_P(ASavedRun, CannotBeRestoredIntoARunThatHasStarted) {
    const std::vector<uint8_t> state = state_after(3);
    Solver solver(engine, Problem(plant), settings);
    solver.finish();
    EXPECT_TRUE(refuses(FLP_INVALID_ARGUMENT, [&] { solver.restore(state); }));
}

}  // namespace
}  // namespace bench
