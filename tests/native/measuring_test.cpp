// The checker, on rectangles whose cost and faults can be worked out on paper.
#include <cmath>

#include "solving.h"

namespace bench {
namespace {

//  4 +-------+-------+---+
//    |   1   |       |   |
//  2 +-------+   2   |   |      The strip from 8 to 10 is spare.
//    |   0   |       |   |
//  0 +-------+-------+---+
//    0       4       8  10
class ThreeRooms : public testing::Test {
protected:
    [[nodiscard]] Measurement measure() const { return Problem(plant).measure(rooms); }

    void expect_only(flp_violation_kind kind, int department, double actual) const {
        const std::vector<flp_violation> violations = measure().violations;
        ASSERT_EQ(violations.size(), 1U);
        EXPECT_EQ(violations[0].kind, kind);
        EXPECT_EQ(violations[0].department, department);
        EXPECT_NEAR(violations[0].actual, actual, 1e-9);
    }

    bool keeps(const flp_rule& rule) {
        plant.rules = {rule};
        return measure().violations.empty();
    }

    Plant plant{"", FLP_RECTILINEAR, 10, 4, {{8, 2, 0}, {8, 0, 2}, {16, 0, 0}}, {}, {{0, 1, 3}, {1, 0, 1}, {0, 2, 10}},
                {}};
    std::vector<flp_rectangle> rooms{{0, 0, 4, 2}, {0, 2, 4, 2}, {4, 0, 4, 4}};
};

TEST_F(ThreeRooms, CostTheirFlowsInBothDirectionsTimesTheDistances) {
    EXPECT_DOUBLE_EQ(measure().cost, (3 + 1) * 2 + 10 * (4 + 1));
    plant.metric = FLP_EUCLIDEAN;
    EXPECT_DOUBLE_EQ(measure().cost, (3 + 1) * 2 + 10 * std::sqrt(17.0));
}

TEST_F(ThreeRooms, CostTheirFlowsToDocksAndNothingForAFlowToThemselves) {
    plant.docks = {{10, 0}, {0, 4}};
    plant.flows = {{2, 3, 2}, {4, 0, -1}, {3, 4, 1}, {1, 1, 100}};
    EXPECT_DOUBLE_EQ(measure().cost, 2 * (4 + 2) - (2 + 3) + (10 + 4));
}

TEST_F(ThreeRooms, AreFeasibleOnALimitAndWithinItsTolerance) {
    EXPECT_TRUE(measure().violations.empty());
    plant.departments[0].max_aspect_ratio = 2 * (1 - 0.5e-6);
    plant.departments[1].min_side = 2 * (1 + 0.5e-6);
    EXPECT_TRUE(measure().violations.empty());
}

TEST_F(ThreeRooms, BreakARatioJustPastItsTolerance) {
    plant.departments[0].max_aspect_ratio = 2 * (1 - 2e-6);
    expect_only(FLP_VIOLATION_ASPECT_RATIO, 0, 2);
}

TEST_F(ThreeRooms, BreakALeastSideJustPastItsTolerance) {
    plant.departments[1].min_side = 2 * (1 + 2e-6);
    expect_only(FLP_VIOLATION_MIN_SIDE, 1, 2);
}

TEST_F(ThreeRooms, ShowAMissingArea) {
    rooms[2].width = 3;
    expect_only(FLP_VIOLATION_AREA, 2, 12);
}

TEST_F(ThreeRooms, ShowHowFarOneReachesPastTheFloor) {
    rooms[2].x = 6.5;
    expect_only(FLP_VIOLATION_OFF_FLOOR, 2, 0.5);
}

TEST_F(ThreeRooms, ShowTheAreaThatTwoShare) {
    rooms[1].y = 1.5;
    expect_only(FLP_VIOLATION_OVERLAP, 0, 2);
    EXPECT_EQ(measure().violations.at(0).other, 1);
}

TEST_F(ThreeRooms, TouchOnlyTheWallsThatTheyReach) {
    EXPECT_TRUE(keeps({FLP_RULE_SOUTH_WALL, 0, 0, 0}));
    EXPECT_TRUE(keeps({FLP_RULE_WEST_WALL, 0, 0, 0}));
    EXPECT_TRUE(keeps({FLP_RULE_NORTH_WALL, 1, 0, 0}));
    EXPECT_TRUE(keeps({FLP_RULE_ANY_WALL, 2, 0, 0}));
    EXPECT_FALSE(keeps({FLP_RULE_NORTH_WALL, 0, 0, 0}));
    EXPECT_FALSE(keeps({FLP_RULE_EAST_WALL, 2, 0, 0}));
    expect_only(FLP_VIOLATION_RULE, 2, 2);
}

TEST_F(ThreeRooms, AreAdjacentAlongAWallButNotAtACorner) {
    EXPECT_TRUE(keeps({FLP_RULE_ADJACENT, 0, 1, 4}));
    EXPECT_TRUE(keeps({FLP_RULE_ADJACENT, 2, 0, 2}));
    EXPECT_FALSE(keeps({FLP_RULE_ADJACENT, 2, 0, 2.1}));
    plant.height = 6;
    rooms[2].y = 2;
    EXPECT_FALSE(keeps({FLP_RULE_ADJACENT, 0, 2, 0}));
}

TEST_F(ThreeRooms, AreApartByTheStraightLineBetweenTheirNearestPoints) {
    plant.width = plant.height = 12;
    rooms[2] = {7, 6, 4, 4};
    EXPECT_TRUE(keeps({FLP_RULE_APART, 0, 2, 5}));
    EXPECT_FALSE(keeps({FLP_RULE_APART, 0, 2, 5.1}));
    expect_only(FLP_VIOLATION_RULE, 0, 5);
}

}  // namespace
}  // namespace bench
