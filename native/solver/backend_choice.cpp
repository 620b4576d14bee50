#include "solver/backend_choice.h"

#include "cpu/processor.h"
#include "solver/gpu.h"

namespace flp {

BackendChoice choose_backend(Engine& engine, const Assignment& assignment) {
    const flp_settings& settings = assignment.settings;
    if (settings.backend == FLP_BACKEND_SEQUENTIAL) {
        return {FLP_BACKEND_SEQUENTIAL,
                {{kScalarKernels, engine.team, 1}, Venue::kNoGpu},
                "One thread, scalar instructions.",
                false};
    }
    if (settings.backend == FLP_BACKEND_CUDA) throw Failure(FLP_BACKEND_UNAVAILABLE, list_gpus().front().reason);
    const flp_instruction_set set =
        settings.instruction_set == FLP_ISA_BEST ? best_instruction_set() : settings.instruction_set;
    const std::string note = "The CPU runs " + std::to_string(settings.threads) + " threads with " + name_of(set) + ".";
    return {FLP_BACKEND_CPU, {{*kernels_for(set), engine.team, settings.threads}, Venue::kNoGpu}, note, false};
}

}  // namespace flp
