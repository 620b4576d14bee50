#include <stdexcept>

#include "baselines.h"

namespace bench {
namespace {

constexpr const char* kUsage = "plain_classic FILE [--islands N] [--island-size N] [--generations N]\n";

void evolve_each_seed(Options& options) {
    RunTable table(options);
    ClassicSettings settings;
    settings.islands = options.integer("islands", settings.islands);
    settings.island_size = options.integer("island-size", settings.island_size);
    settings.generations = options.integer("generations", settings.generations);
    options.refuse_the_rest();
    if (settings.islands < 1 || settings.island_size < 1) {
        throw std::runtime_error("islands and island-size must be positive");
    }
    for (const int64_t seed : table.seeds()) {
        table.print(run_plain_classic(table.plant(), settings, seed));
    }
}

}  // namespace
}  // namespace bench

int main(int argc, char** argv) { return bench::run_program(argc, argv, bench::kUsage, bench::evolve_each_seed); }
