#include <algorithm>

#include "cpu/host.h"
#include "memetic/bay_chains.h"
#include "memetic/slicing_chain.h"

namespace flp {
namespace {

class MemeticOnHost final : public MemeticBackend {
public:
    MemeticOnHost(const Host& host, const SearchProblem& problem, const ChainSettings& settings)
        : host_(host),
          problem_(problem),
          settings_(settings),
          words_(genome_words(problem)),
          parents_(words_ * settings.chains),
          children_(parents_.size()),
          records_(parents_.size()),
          reports_(settings.chains),
          memory_(host, settings.slicing ? slicing_words(problem) / host.kernels.lanes + 1 : bay_words(problem)) {}

    bool anneal(const AnnealRound& round, const std::vector<ChainPlan>& plans, const Interruption& interruption,
                std::vector<ChainReport>& reports) override {
        const AnnealJob job{problem_,         round,           settings_.chains, plans.data(), parents_.data(),
                            children_.data(), records_.data(), reports_.data()};
        const int together = settings_.slicing ? 1 : host_.kernels.lanes;
        const auto kernel = settings_.slicing ? host_.kernels.anneal_slicing : host_.kernels.anneal_bays;
        std::atomic<bool> dropped{false};
        host_.team.run(host_.threads, (settings_.chains + together - 1) / together, [&](int task, int thread) {
            if (interruption.due()) {
                dropped = true;
                return;
            }
            kernel(job, task * together, memory_.of(thread));
        });
        if (dropped) return false;
        parents_.swap(children_);
        reports = reports_;
        return true;
    }

    void write_genomes(const std::vector<int32_t>& genomes) override { parents_ = genomes; }
    std::vector<int32_t> read_genomes() override { return parents_; }
    void read_genome(int chain, int32_t* genome) override { std::copy_n(&parents_[chain * words_], words_, genome); }
    void read_record(int chain, int32_t* genome) override { std::copy_n(&records_[chain * words_], words_, genome); }

private:
    Host host_;
    SearchProblem problem_;
    ChainSettings settings_;
    size_t words_;
    std::vector<int32_t> parents_;
    std::vector<int32_t> children_;
    std::vector<int32_t> records_;
    std::vector<ChainReport> reports_;
    ThreadMemory memory_;
};

}  // namespace

std::unique_ptr<MemeticBackend> make_memetic_backend(const Host& host, const SearchProblem& problem,
                                                     const ChainSettings& settings) {
    return std::make_unique<MemeticOnHost>(host, problem, settings);
}

}  // namespace flp
