#include <algorithm>

#include "classic/crossover.h"
#include "classic/migration.h"
#include "cpu/classic_job.h"
#include "cpu/host.h"

namespace flp {
namespace {

class PopulationMemory {
public:
    PopulationMemory(int count, int items)
        : records_(count * HostPopulation::record_bytes(items)), grades_(count * sizeof(Grade)), items_(items) {}
    [[nodiscard]] HostPopulation view() const {
        return {records_.data(), reinterpret_cast<Grade*>(grades_.data()), items_};
    }

private:
    HostMemory records_;
    HostMemory grades_;
    int items_;
};

// Long ranges fill the lanes best; short ones share out evenly and let an interruption through.
int range_length(const Host& host, const SearchProblem& problem, int population) {
    const int responsive = host.kernels.lanes * std::max(1, 2'000'000 / (problem.flow_count + 10 * problem.items));
    const int longest = std::min(responsive, ClassicJob::kLongestRange);
    const int ranges = (population + longest * host.threads - 1) / (longest * host.threads) * host.threads;
    return std::max((population + ranges - 1) / ranges, std::min(longest, 32));
}

class ClassicOnHost final : public ClassicBackend {
public:
    ClassicOnHost(const Host& host, const SearchProblem& problem, const ClassicSettings& settings)
        : host_(host),
          population_(settings.population()),
          range_(range_length(host, problem, population_)),
          first_(population_, problem.items),
          second_(population_, problem.items),
          migrants_(settings.islands * settings.migrants, problem.items),
          memory_(host, classic_words(problem)),
          islands_(settings.islands, fresh_island()),
          fitness_(population_ * sizeof(float)),
          wheel_(population_ * sizeof(uint32_t)),
          job_{problem,
               settings,
               0,
               first_.view(),
               second_.view(),
               islands_.data(),
               reinterpret_cast<float*>(fitness_.data()),
               reinterpret_cast<uint32_t*>(wheel_.data())} {}

    bool populate(uint64_t key, const Interruption& interruption, ClassicSummary& summary) override {
        if (!fill_next(host_.kernels.populate_range, key, interruption, summary)) return false;
        review();
        summary.islands = islands_;
        return true;
    }

    bool breed(uint64_t key, bool migrate, const Interruption& interruption, ClassicSummary& summary) override {
        if (!fill_next(host_.kernels.breed_range, key, interruption, summary)) return false;
        if (migrate) migrate_on_ring(key);
        review();
        summary.islands = islands_;
        return true;
    }

    void read_individual(int index, uint16_t* order, uint32_t* cuts) override {
        const auto individual = job_.current.individual(index);
        std::copy_n(individual.order, job_.problem.items, order);
        std::copy_n(individual.cuts, cut_words(job_.problem.items), cuts);
    }

    ClassicState save() override {
        const size_t items = job_.problem.items;
        const size_t words = cut_words(job_.problem.items);
        ClassicState state{std::vector<uint16_t>(population_ * items),
                           std::vector<uint32_t>(population_ * words),
                           {job_.current.grades, job_.current.grades + population_},
                           islands_};
        for (int index = 0; index < population_; ++index) {
            read_individual(index, &state.orders[index * items], &state.cuts[index * words]);
        }
        return state;
    }

    void load(const ClassicState& state) override {
        const size_t items = job_.problem.items;
        const size_t words = cut_words(job_.problem.items);
        for (int index = 0; index < population_; ++index) {
            const auto individual = job_.current.individual(index);
            std::copy_n(&state.orders[index * items], items, individual.order);
            std::copy_n(&state.cuts[index * words], words, individual.cuts);
            find_places(individual.order, job_.current.places(index), job_.problem.items);
        }
        std::copy(state.grades.begin(), state.grades.end(), job_.current.grades);
        std::copy(state.islands.begin(), state.islands.end(), islands_.begin());
        review();
    }

private:
    bool fill_next(decltype(Kernels::breed_range) kernel, uint64_t key, const Interruption& interruption,
                   ClassicSummary& summary) {
        job_.key = key;
        std::atomic<int64_t> evaluations{0};
        std::atomic<bool> dropped{false};
        host_.team.run(host_.threads, (population_ + range_ - 1) / range_, [&](int range, int thread) {
            if (interruption.due()) {
                dropped = true;
                return;
            }
            evaluations +=
                kernel(job_, range * range_, std::min(population_, (range + 1) * range_), memory_.of(thread));
        });
        if (dropped) return false;
        std::swap(job_.current, job_.next);
        summary.evaluations = evaluations;
        return true;
    }

    void migrate_on_ring(uint64_t key) {
        const ClassicSettings& settings = job_.settings;
        const HostPopulation travelling = migrants_.view();
        for (int island = 0; island < settings.islands; ++island) {
            for (int migrant = 0; migrant < settings.migrants; ++migrant) {
                travelling.copy(island * settings.migrants + migrant, job_.current,
                                migrant_index(settings, key, island, migrant));
            }
        }
        for (int island = 0; island < settings.islands; ++island) {
            const int source = source_island(island, settings.islands);
            for (int migrant = 0; migrant < settings.migrants; ++migrant) {
                job_.current.copy(migrant_index(settings, key, island, migrant), travelling,
                                  source * settings.migrants + migrant);
            }
        }
    }

    void review() {
        const int islands = job_.settings.islands;
        const int together = std::max(1, ClassicJob::kLongestRange / job_.settings.island_size);
        host_.team.run(host_.threads, (islands + together - 1) / together, [&](int task, int /*thread*/) {
            for (int island = task * together; island < std::min(islands, (task + 1) * together); ++island) {
                host_.kernels.review_island(job_, island);
            }
        });
    }

    Host host_;
    int population_;
    int range_;
    PopulationMemory first_;
    PopulationMemory second_;
    PopulationMemory migrants_;
    ThreadMemory memory_;
    std::vector<IslandSummary> islands_;
    HostMemory fitness_;
    HostMemory wheel_;
    ClassicJob job_;
};

}  // namespace

std::unique_ptr<ClassicBackend> make_classic_backend(const Host& host, const SearchProblem& problem,
                                                     const ClassicSettings& settings) {
    return std::make_unique<ClassicOnHost>(host, problem, settings);
}

}  // namespace flp
