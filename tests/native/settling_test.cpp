// The default stop rule.
#include "solver/settling.h"

#include "solving.h"

namespace bench {
namespace {

class ADefaultRun : public MethodTest {
protected:
    [[nodiscard]] int64_t longest_stall() const {
        flp_settings resolved = settings;
        call(flp_settings_resolve, Problem(plant).get(), &resolved);
        return resolved.stall_generations;
    }

    Engine engine;
    Plant plant = generate_plant("n=6,ratio=5");
    flp_settings settings = full_run(GetParam(), FLP_UNSET);
};
INSTANTIATE_TEST_SUITE_P(, ADefaultRun, testing::Values(kMemeticBays, kMemeticSlicing, kMemeticFree), method_name);

TEST_P(ADefaultRun, EndsEarlyWhereCoolingsAgreeAndReplays) {
    const Outcome settled = solve(plant, settings);
    EXPECT_EQ(settled.progress.stop_reason, FLP_STOP_STALL_GENERATIONS);
    EXPECT_LT(settled.progress.generations, longest_stall() / 3);
    EXPECT_EQ(solve(plant, full_run(GetParam(), settled.progress.generations)).trace(), settled.trace());

    const flp_progress longer = solve(plant, full_run(GetParam(), 3 * settled.progress.generations)).progress;
    EXPECT_NEAR(settled.progress.cost / longer.cost, 1, 1e-6);
}

TEST_P(ADefaultRun, KeepsItsEvidenceInASavedRun) {
    const Outcome whole = solve(plant, settings);
    Solver first(engine, Problem(plant), full_run(GetParam(), whole.progress.generations - 3));
    first.finish();
    Solver second(engine, Problem(plant), settings);
    second.restore(first.save());
    double share = 0;
    call(flp_solver_share_done, second.get(), &share);
    EXPECT_GT(share, 0.5);
    EXPECT_LT(share, 1);
    EXPECT_EQ(finish(second).trace(), whole.trace());
}

TEST(AStallThatIsAskedFor, IsWaitedOutThoughItIsTheDefault) {
    const Plant plant = generate_plant("n=3,ratio=0");
    flp_settings settings = full_run(kMemeticBays, FLP_UNSET);
    call(flp_settings_resolve, Problem(plant).get(), &settings);
    EXPECT_EQ(solve(plant, settings).progress.stalled_generations, settings.stall_generations);
}

TEST(ARunWithoutAFeasibleLayout, TakesNoAgreementForEvidence) {
    const Plant plant = generate_plant("n=3,ratio=1.001");
    flp_settings resolved = full_run(kMemeticBays, FLP_UNSET);
    call(flp_settings_resolve, Problem(plant).get(), &resolved);
    const flp_progress end = solve(plant, full_run(kMemeticBays, FLP_UNSET)).progress;
    EXPECT_EQ(end.feasible, 0);
    EXPECT_EQ(end.stalled_generations, resolved.stall_generations);
}

// A run that finds its best cost at once, and whose tries end at even steps.
struct Story {
    static constexpr int64_t kPatience = 10'000;

    [[nodiscard]] int64_t last_generation() const {
        flp::Settling settling(departments);
        for (int64_t generation = 1;; ++generation) {
            settling.hear_of_best(generation, best);
            const auto ended = static_cast<size_t>(generation / length);
            if (generation % length == 0 && ended <= tries.size()) settling.hear_of_try(generation, tries[ended - 1]);
            if (settling.share(generation, generation - 1, kPatience) >= 1) return generation;
        }
    }

    std::vector<double> tries;
    int departments = 40;
    double best = 100;
    int64_t length = 100;
};

TEST(TheEvidence, OfOneTryOrOfTriesThatEndElsewhereSavesNothing) {
    EXPECT_EQ(Story{{100}}.last_generation(), Story::kPatience + 1);
    EXPECT_EQ((Story{{100, 101, 102, HUGE_VAL, 101}}.last_generation()), Story::kPatience + 1);
}

TEST(TheEvidence, CountsNearCostsInPartAndIsWornByMisses) {
    const int64_t twice = Story{{100, 100}}.last_generation();
    EXPECT_LT(twice, Story::kPatience / 2);
    for (const Story& weaker : {Story{{100, 100.03}}, Story{{100, 102, 100}}}) {
        EXPECT_GT(weaker.last_generation(), twice);
        EXPECT_LT(weaker.last_generation(), Story::kPatience);
    }
}

TEST(TheEvidence, MustBeStrongerForASmallProblem) {
    EXPECT_EQ((Story{{100, 100, 100}, 12}.last_generation()), Story::kPatience + 1);
    EXPECT_LT((Story{{100, 100, 100, 100}, 12}.last_generation()), Story::kPatience / 2);
}

TEST(TheEvidence, LeavesATenthOfTheStallWhateverTheCostsSign) {
    for (const double cost : {100.0, 0.0, -100.0})
        EXPECT_EQ((Story{std::vector<double>(8, cost), 40, cost}.last_generation()), Story::kPatience / 10 + 1);
}

TEST(ATry, IsNotBegunIfTheStallWouldEndItBeforeItCouldGain) {
    EXPECT_EQ((Story{{101, 101, 101}, 40, 100, 3000}.last_generation()), 9000);
    EXPECT_EQ((Story{{101, 101, 101}, 40, 100, 2800}.last_generation()), Story::kPatience + 1);
}

}  // namespace
}  // namespace bench
