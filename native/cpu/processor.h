// What this machine offers.
#pragma once

#include <cstdint>

#include "flp.h"

namespace flp {

flp_instruction_set best_instruction_set();
const char* name_of(flp_instruction_set set);

// These two respect affinity and a container's limits.
int usable_threads();
int64_t usable_memory();

flp_device describe_processor();

}  // namespace flp
