#include <cstdlib>

#include "machine.h"

namespace emulator {
namespace {

template <class Number>
void read(const char* name, Number& setting) {
    if (const char* text = std::getenv(name)) {
        setting = static_cast<Number>(std::strtoll(text, nullptr, 10));
    }
}

}  // namespace

Machine machine_from_environment() {
    Machine machine;
    read("FLP_EMULATED_DRIVER", machine.driver_version);
    read("FLP_EMULATED_DEVICES", machine.devices);
    read("FLP_EMULATED_MEMORY", machine.memory_bytes);
    read("FLP_EMULATED_SEED", machine.seed);
    read("FLP_EMULATED_FAILING_CALL", machine.failing_call);
    read("FLP_EMULATED_MISCOMPUTES", machine.miscomputes);
    return machine;
}

}  // namespace emulator
