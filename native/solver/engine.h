#pragma once

#include <atomic>

#include "cpu/thread_team.h"

namespace flp {

// What outlasts a solve.
struct Engine {
    ThreadTeam team;
    std::atomic<bool> busy{false};
};

}  // namespace flp
