#pragma once

#include <string>

#include "solver/engine.h"
#include "solver/search.h"

namespace flp {

struct BackendChoice {
    flp_backend backend;  // never Auto
    Venue venue;
    std::string note;
    bool warns;
};

BackendChoice choose_backend(Engine& engine, const Assignment& assignment);

}  // namespace flp
