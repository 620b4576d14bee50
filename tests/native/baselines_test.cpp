// A yardstick is worth something only if its results are real layouts, and good ones.
#include "baselines/baselines.h"
#include "enumeration.h"
#include "solving.h"

namespace bench {
namespace {

void expect_true_to_its_row(const Plant& plant, const Run& run) {
    ASSERT_TRUE(run.feasible) << plant.name;
    const Measurement measured = Problem(plant).measure(run.rectangles);
    EXPECT_TRUE(measured.violations.empty()) << plant.name;
    EXPECT_NEAR(measured.cost, run.cost, 1e-6) << plant.name;
}

AnnealerSettings few_coolings(flp_structure structure, double length) {
    AnnealerSettings settings;
    settings.structure = structure;
    settings.coolings = 2;
    settings.threads = 2;
    settings.length = length;
    return settings;
}

TEST(TheBaselines, ReportLayoutsThatTheCheckerFindsFeasibleAtTheSameCost) {
    for (const char* recipe :
         {"n=1", "n=2,ratio=9", "n=12,ratio=6", "n=11,side=0.5,metric=euclidean,spare=0.2,negative=0.2"}) {
        const Plant plant = generate_plant(recipe);
        expect_true_to_its_row(plant, run_plain_classic(plant, {3, 100, 30}, 1));
        for (const flp_structure structure : {FLP_BAYS, FLP_HORIZONTAL_BAYS, FLP_SLICING}) {
            expect_true_to_its_row(plant, run_plain_annealer(plant, few_coolings(structure, 30), 1));
        }
    }
}

TEST(TheBaselines, FindTheOptimumOfASmallProblem) {
    const Plant plant = generate_plant("n=6,ratio=3");
    EXPECT_NEAR(run_plain_classic(plant, {15, 200, 20}, 1).cost / lowest_cost(plant, FLP_VERTICAL_BAYS), 1, 1e-9);
    for (const flp_structure structure : {FLP_BAYS, FLP_VERTICAL_BAYS, FLP_HORIZONTAL_BAYS, FLP_SLICING}) {
        const double cost = run_plain_annealer(plant, few_coolings(structure, 1000), 1).cost;
        EXPECT_NEAR(cost / lowest_cost(plant, structure), 1, 1e-9) << structure;
    }
}

}  // namespace
}  // namespace bench
