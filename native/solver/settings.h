#pragma once

#include "layout/search_problem.h"

namespace flp {

flp_settings unset_settings();

// Checks the settings and fills in their defaults. Resolving them again changes nothing.
flp_settings resolve(flp_settings settings, const SearchProblem& problem);

}  // namespace flp
