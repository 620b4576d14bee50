#include <iostream>

#include "cases.h"
#include "options.h"
#include "solver/gpu_trial.h"

namespace {

using gpu_cases::Case;
using gpu_cases::Size;

constexpr const char* kUsage = R"(Compares a GPU with the CPU, on the whole population after every generation.
usage: flp_cuda_check [--device N] [--up-to full|awkward|small] [--case NAME]
The exit code is 0 if all is equal, 1 on a difference, and 2 if the check could not run.
)";

std::vector<Case> take_cases(bench::Options& options) {
    const std::string name = options.text("case", "");
    const int smaller_by = options.choice("up-to", {"full", "awkward", "small"});
    if (!name.empty()) return {gpu_cases::case_named(name)};
    return gpu_cases::cases_up_to(static_cast<Size>(static_cast<int>(Size::Full) - smaller_by));
}

int check(bench::Options options) {
    if (options.flag("help")) {
        std::cout << kUsage;
        return 0;
    }
    const std::vector<Case> cases = take_cases(options);
    const int device = options.integer("device", FLP_UNSET);
    options.refuse_the_rest();
    const flp_device gpu = flp::find_gpu(device);
    size_t equal = 0;
    for (const Case& one : cases) {
        const int64_t generation = one.first_difference(gpu.index);
        equal += generation == 0 ? 1 : 0;
        std::cout << "case " << one.name << ": "
                  << (generation == 0 ? "equal" : "DIFFERS after generation " + std::to_string(generation))
                  << std::endl;
    }
    std::cout << flp::title_of(gpu) << " equals the CPU in " << equal << " of " << cases.size() << " cases."
              << std::endl;
    return equal == cases.size() ? 0 : 1;
}

}  // namespace

int main(int argc, char** argv) {
    try {
        return check(bench::Options::from_arguments({argv + 1, argv + argc}, {"help"}));
    } catch (const std::exception& failure) {
        std::cerr << "flp_cuda_check: " << failure.what() << '\n';
        return 2;
    }
}
