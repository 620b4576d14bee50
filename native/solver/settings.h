#pragma once

#include "layout/search_problem.h"

namespace flp {

flp_settings unset_settings();

// Checks the settings and fills in their defaults. Resolving them again changes nothing.
flp_settings resolve(flp_settings settings, const SearchProblem& problem);

inline bool migrates_in(const flp_settings& settings, int64_t generation) {
    return settings.islands > 1 && settings.migrants > 0 && generation % settings.migration_interval == 0;
}

}  // namespace flp
