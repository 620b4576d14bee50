// Every parameter takes effect, or is refused in words.
#include <cmath>
#include <limits>

#include "solving.h"

namespace bench {
namespace {

struct Change {
    const char* name;
    std::function<void(flp_settings&)> apply;
};

template <class Field, class Value>
Change set(const char* name, Field flp_settings::*field, Value value) {
    return {name, [=](flp_settings& settings) { settings.*field = static_cast<Field>(value); }};
}

flp_settings resolved(flp_settings settings, const Plant& plant = generate_plant("n=10")) {
    call(flp_settings_resolve, Problem(plant).get(), &settings);
    return settings;
}

std::string trace_of(const flp_settings& settings) { return solve(generate_plant("n=16,ratio=8"), settings).trace(); }

using Settings = MethodTest;
INSTANTIATE_TEST_SUITE_P(, Settings, testing::Values(kClassic, kConventional, kMemeticBays, kMemeticSlicing),
                         method_name);

TEST_P(Settings, EachChangeTheSearch) {
    const flp_settings usual = small_run(GetParam(), 30);
    const std::string usual_trace = trace_of(usual);
    for (const Change& change :
         {set("seed", &flp_settings::seed, 2), set("high bits of the seed", &flp_settings::seed, 1 + (1LL << 40)),
          set("islands", &flp_settings::islands, 4), set("island size", &flp_settings::island_size, 9),
          set("crossover", &flp_settings::crossover_rate, 0.95), set("mutation", &flp_settings::mutation_rate, 0.95),
          set("interval", &flp_settings::migration_interval, 3), set("migrants", &flp_settings::migrants, 0)}) {
        flp_settings settings = usual;
        change.apply(settings);
        EXPECT_NE(trace_of(settings), usual_trace) << change.name;
    }
}

TEST_P(Settings, OutOfRangeAreRefusedByName) {
    const double infinity = std::numeric_limits<double>::infinity();
    for (const Change& change : {set("islands", &flp_settings::islands, 0),
                                 set("islands", &flp_settings::islands, -2),
                                 set("size", &flp_settings::island_size, 0),
                                 set("crossover", &flp_settings::crossover_rate, 1.01),
                                 set("crossover", &flp_settings::crossover_rate, NAN),
                                 set("mutation", &flp_settings::mutation_rate, -0.5),
                                 set("mutation", &flp_settings::mutation_rate, infinity),
                                 set("interval", &flp_settings::migration_interval, 0),
                                 set("migrants", &flp_settings::migrants, 38),
                                 set("migrants", &flp_settings::migrants, -2),
                                 set("generations", &flp_settings::generations, -2),
                                 set("stall", &flp_settings::stall_generations, 0),
                                 set("seconds", &flp_settings::max_seconds, -3),
                                 set("seconds", &flp_settings::max_seconds, NAN),
                                 set("threads", &flp_settings::threads, -2),
                                 set("variant", &flp_settings::variants, 1024),
                                 set("variant", &flp_settings::variants, FLP_SEL_TN | FLP_SEL_RL),
                                 set("alternatives", &flp_settings::alternatives, FLP_MAX_ALTERNATIVES + 1),
                                 set("algorithm", &flp_settings::algorithm, 3),
                                 set("instruction", &flp_settings::instruction_set, 7),
                                 set("size", &flp_settings::size, 4)}) {
        flp_settings settings = small_run(GetParam(), 1);
        change.apply(settings);
        EXPECT_TRUE(refuses(
            FLP_INVALID_ARGUMENT, [&] { resolved(settings); }, change.name));
        EXPECT_TRUE(refuses(
            FLP_INVALID_ARGUMENT, [&] { trace_of(settings); }, change.name));
    }
}

TEST_P(Settings, ThatWouldNotFitInMemoryAreRefused) {
    const Plant plant = generate_plant("n=1000");
    flp_settings settings = small_run(GetParam(), 1);
    for (const int32_t count : {30'000, 1 << 16, 1 << 23}) {
        settings.islands = count;
        settings.island_size = count;
        EXPECT_TRUE(refuses(
            FLP_OUT_OF_MEMORY, [&] { resolved(settings, plant); }, "memory"));
        EXPECT_TRUE(refuses(
            FLP_OUT_OF_MEMORY, [&] { solve(plant, settings); }, "memory"));
    }
}

TEST_P(Settings, OnceResolvedGiveTheSameRunAsTheirDefaults) {
    const Plant plant = generate_plant("n=6");
    const flp_settings settings = full_run(GetParam(), 2);
    const flp_settings filled = resolved(settings, plant);
    EXPECT_GT(filled.islands, 0);
    EXPECT_GT(filled.island_size, 0);
    EXPECT_EQ(solve(plant, filled).trace(), solve(plant, settings).trace());
}

TEST_P(Settings, ForAlternativesDoNotChangeTheSearch) {
    const Plant plant = generate_plant("n=12,ratio=8");
    flp_settings settings = small_run(GetParam(), 20);
    Outcome several = solve(plant, settings);
    several.layouts.resize(1);
    settings.alternatives = 1;
    EXPECT_EQ(solve(plant, settings).trace(), several.trace());
}

TEST(ThePapersSettings, AreTheDefaultsOfItsTwoAlgorithms) {
    const flp_settings classic = resolved(full_run(kClassic, 1));
    EXPECT_EQ(classic.islands, 15);
    EXPECT_EQ(classic.island_size, 500);
    EXPECT_EQ(classic.variants, FLP_INI_FS2 | FLP_INI_BD2 | FLP_SEL_RL | FLP_MUT_M2 | FLP_MIG_G);
    EXPECT_EQ(resolved(full_run(kConventional, 1)).variants,
              FLP_INI_FS1 | FLP_INI_BD1 | FLP_SEL_TN | FLP_MUT_M1 | FLP_MIG_I);
}

TEST(ThePapersSettings, TurnOneAlgorithmIntoTheOtherWhenAllStepsAreOverridden) {
    flp_settings settings = small_run(kClassic, 10);
    settings.variants = FLP_INI_FS1 | FLP_INI_BD1 | FLP_SEL_TN | FLP_MUT_M1 | FLP_MIG_I;
    EXPECT_EQ(trace_of(settings), trace_of(small_run(kConventional, 10)));
}

TEST(ThePapersSettings, ChangeTheSearchForEachVariantButThatOfMigration) {
    flp_settings settings = small_run(kClassic, 30);
    const std::string classic = trace_of(settings);
    for (const flp_variant variant : {FLP_INI_FS1, FLP_INI_BD1, FLP_SEL_TN, FLP_MUT_M1}) {
        settings.variants = variant;
        EXPECT_NE(trace_of(settings), classic) << variant;
    }
    // The two kinds of migration move the same individuals, and differ only in how they share the work.
    settings.variants = FLP_MIG_I;
    EXPECT_EQ(trace_of(settings), classic);
}

TEST(ThePapersSettings, MakeNothingNewAtRatesOfZero) {
    const Plant plant = generate_plant("n=16,ratio=0");
    flp_settings settings = small_run(kClassic, 1);
    settings.crossover_rate = 0;
    settings.mutation_rate = 0;
    const Outcome first = solve(plant, settings);
    settings.generations = 200;
    EXPECT_EQ(solve(plant, settings).layouts.front(), first.layouts.front());
}

TEST(ThePapersSettings, AreRefusedWhereTheyHaveNoMeaning) {
    flp_settings memetic = small_run(kMemeticBays, 1);
    memetic.variants = FLP_SEL_TN;
    EXPECT_TRUE(refuses(
        FLP_INVALID_ARGUMENT, [&] { resolved(memetic); }, "variant"));
    for (const flp_algorithm algorithm : {FLP_CLASSIC, FLP_CONVENTIONAL}) {
        EXPECT_TRUE(refuses(
            FLP_INVALID_ARGUMENT,
            [&] {
                resolved(small_run({"", algorithm, FLP_SLICING}, 1));
            },
            "slicing"));
    }
}

TEST(ABackEndThatTheMachineLacks, IsRefusedAndNotReplaced) {
    flp_settings settings = small_run(kClassic, 1);
    const bool has_neon = (devices().front().instruction_sets & 1 << FLP_ISA_NEON) != 0;
    settings.instruction_set = has_neon ? FLP_ISA_AVX2 : FLP_ISA_NEON;
    EXPECT_TRUE(refuses(FLP_BACKEND_UNAVAILABLE, [&] { trace_of(settings); }));

    settings = small_run(kClassic, 1);
    settings.backend = FLP_BACKEND_CUDA;
    settings.device = 63;
    EXPECT_TRUE(refuses(FLP_BACKEND_UNAVAILABLE, [&] { trace_of(settings); }));
}

}  // namespace
}  // namespace bench
