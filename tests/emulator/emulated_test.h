#pragma once

#include <gtest/gtest.h>

#include "machine.h"

// Starts every test on a fresh machine with one device, and fails it if it leaves anything on that device.
class EmulatedTest : public testing::Test {
protected:
    void SetUp() override { emulator::install({}); }
    void TearDown() override { expect_nothing_held(); }

    static void expect_nothing_held() {
        EXPECT_EQ(emulator::usage().live_allocations, 0U);
        EXPECT_EQ(emulator::usage().live_streams, 0U);
    }
};
