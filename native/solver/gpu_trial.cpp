#include "solver/gpu_trial.h"

#include <algorithm>

#include "solver/gpu.h"
#include "solver/gpu_check.h"

namespace flp {
namespace {

// The user's own problem and operators, so that the check runs the code that the solve would.
Assignment miniature_of(Assignment assignment) {
    flp_settings& settings = assignment.settings;
    settings.islands = 2;
    settings.island_size = settings.algorithm == FLP_MEMETIC ? 3 : 37;
    settings.migrants = 1;
    settings.migration_interval = 1;
    return assignment;
}

bool keeps_pace(const Assignment& assignment, const Venue& venue, Pace pace, Interruption& interruption) {
    using Clock = Interruption::Clock;
    interruption.set_deadline(Clock::now() +
                              std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>(pace.seconds)));
    Rehearsal rehearsal(assignment, venue);
    for (int64_t generation = 0; generation < pace.generations; ++generation) {
        if (!rehearsal.advance(interruption)) return false;
    }
    return !interruption.due();
}

}  // namespace

flp_device find_gpu(int device) {
    const std::vector<flp_device> gpus = list_gpus();
    const auto usable =
        std::find_if(gpus.begin(), gpus.end(), [](const flp_device& gpu) { return gpu.available != 0; });
    const bool named = device >= 0 && device < static_cast<int>(gpus.size());
    const flp_device& gpu = named ? gpus[device] : usable != gpus.end() ? *usable : gpus.front();
    if (gpu.available == 0) throw Failure(FLP_BACKEND_UNAVAILABLE, gpu.reason);
    if (device != FLP_UNSET && !named) {
        throw Failure(FLP_BACKEND_UNAVAILABLE, "There is no GPU " + std::to_string(device) + ": this machine has " +
                                                   std::to_string(gpus.size()) + ", numbered from 0.");
    }
    return gpu;
}

std::string title_of(const flp_device& gpu) { return "GPU " + std::to_string(gpu.index) + " (" + gpu.name + ")"; }

// A smaller solve may fit, and another process may let go of the device.
Verdict verdict_after(const Failure& failure, int gpu) {
    const bool passing = failure.status() == FLP_OUT_OF_MEMORY || failure.status() == FLP_BACKEND_UNAVAILABLE;
    return {passing ? Verdict::Kind::NotFaster : Verdict::Kind::Faulty, gpu, failure.what()};
}

Verdict try_gpu(const Assignment& assignment, Pace pace, Interruption& interruption) {
    flp_device gpu{};
    try {
        gpu = find_gpu(assignment.settings.device);
    } catch (const Failure& failure) {
        return {Verdict::Kind::Unavailable, Venue::kNoGpu, failure.what()};
    }
    try {
        ThreadTeam alone;
        const Host cpu{kScalarKernels, alone, 1};
        if (first_difference(miniature_of(assignment), cpu, gpu.index, 2, interruption) != 0) {
            return {Verdict::Kind::Faulty, gpu.index,
                    title_of(gpu) + " failed its self-check: its results differ from the CPU's."};
        }
        if (!keeps_pace(assignment, {cpu, gpu.index}, pace, interruption)) {
            return {Verdict::Kind::NotFaster, gpu.index,
                    title_of(gpu) + " was not clearly faster in a trial of these settings."};
        }
        return {Verdict::Kind::Faster, gpu.index,
                title_of(gpu) + " passed its self-check and was faster than the CPU."};
    } catch (const Failure& failure) {
        return verdict_after(failure, gpu.index);
    } catch (const std::exception& exception) {
        return {Verdict::Kind::NotFaster, gpu.index, title_of(gpu) + " could not be tried: " + exception.what()};
    }
}

}  // namespace flp
