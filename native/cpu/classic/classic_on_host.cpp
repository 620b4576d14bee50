#include <algorithm>

#include "classic/crossover.h"
#include "classic/migration.h"
#include "cpu/classic/classic_job.h"
#include "cpu/host.h"

namespace flp {
namespace {

class SlotMemory {
public:
    explicit SlotMemory(int slots) : homes_(slots), costs_(slots), broken_(slots) {}
    [[nodiscard]] Slots view() const { return {homes_.data(), costs_.data(), broken_.data()}; }

private:
    HostArray<int32_t> homes_;
    HostArray<float> costs_;
    HostArray<int32_t> broken_;
};

class SelectionMemory {
public:
    explicit SelectionMemory(const ClassicSettings& settings)
        : size_(settings.island_size),
          fitness_(settings.population()),
          wheels_(static_cast<size_t>(settings.islands) * (size_ + SelectionTables::kWheelPadding)),
          guides_(static_cast<size_t>(settings.islands) * (size_ + SelectionTables::kWheelPadding)),
          guide_shifts_(settings.islands) {}
    [[nodiscard]] SelectionTables view() const {
        return {fitness_.data(), wheels_.data(), guides_.data(), guide_shifts_.data(), size_};
    }

private:
    int size_;
    HostArray<float> fitness_;
    HostArray<uint32_t> wheels_;
    HostArray<int32_t> guides_;
    HostArray<int32_t> guide_shifts_;
};

std::vector<uint64_t> list_places_below(const RecordShape& shape) {
    std::vector<uint64_t> masks;
    for (int place = 0; place <= shape.items; ++place) {
        for (int stretch = 0; stretch < shape.stretches; ++stretch)
            masks.push_back(bits_below(place, 2 * stretch) | uint64_t{bits_below(place, 2 * stretch + 1)} << 32);
    }
    return masks;
}

// Where each range of slots begins, and the last ends. Long ranges fill the lanes best and short ones let an
// interruption through. A thread's share ends in its shortest, which another can take over if it is ahead.
std::vector<int> list_ranges(const Host& host, const SearchProblem& problem, int population) {
    constexpr int kShortest = 64;
    const int responsive = host.kernels.lanes * std::max(1, 2'000'000 / (problem.flow_count + 10 * problem.items));
    const int longest = std::min(responsive, ClassicJob::kLongestRange);
    const int shares = std::clamp(population / std::min(longest, ClassicJob::kSmallestBatch), 1, host.threads);
    const int share = (population + shares - 1) / shares;
    std::vector<int> bounds{0};
    while (bounds.back() < population) {
        const int left = share - bounds.back() % share;
        const int length = std::min(longest, shares > 1 && left >= 2 * kShortest ? left / 2 : left);
        bounds.push_back(std::min(population, bounds.back() + length));
    }
    return bounds;
}

class ClassicOnHost final : public ClassicBackend {
public:
    ClassicOnHost(const Host& host, const SearchProblem& problem, const ClassicSettings& settings)
        : host_(host),
          kernels_(host.kernels.classic),
          shape_(problem.items),
          population_(settings.population()),
          ranges_(list_ranges(host, problem, population_)),
          records_(2 * shape_.bytes * population_),
          first_(population_),
          second_(population_),
          selection_(settings),
          memory_(host.threads, kernels_.working_bytes(problem)),
          islands_(settings.islands, fresh_island()),
          places_below_(list_places_below(shape_)),
          job_{problem,
               settings,
               0,
               {records_.data(), shape_, population_},
               first_.view(),
               second_.view(),
               islands_.data(),
               selection_.view(),
               places_below_.data(),
               shape_.items <= PmxBatch::kMostItems ? batch_pmx_for(host.kernels) : nullptr} {}

    bool populate(uint64_t key, const Interruption& interruption, ClassicSummary& summary) override {
        if (!fill_next(fills().populate_range, key, interruption, summary)) return false;
        review();
        summary.islands = islands_;
        return true;
    }

    bool breed(uint64_t key, bool migrate, const Interruption& interruption, ClassicSummary& summary) override {
        if (!fill_next(fills().breed_range, key, interruption, summary)) return false;
        if (migrate) migrate_on_ring(key);
        review();
        summary.islands = islands_;
        return true;
    }

    void read_individual(int index, uint16_t* order, uint32_t* cuts) override {
        visit_record(index, [&](auto record) {
            std::copy_n(record.order, shape_.items, order);
            std::copy_n(record.cuts, cut_words(shape_.items), cuts);
        });
    }

    ClassicState save() override {
        const size_t items = shape_.items;
        const size_t words = cut_words(shape_.items);
        ClassicState state{std::vector<uint16_t>(population_ * items), std::vector<uint32_t>(population_ * words),
                           std::vector<Grade>(population_), islands_};
        for (int slot = 0; slot < population_; ++slot) {
            read_individual(slot, &state.orders[slot * items], &state.cuts[slot * words]);
            state.grades[slot] = job_.current.grade(slot);
        }
        return state;
    }

    void load(const ClassicState& state) override {
        const size_t items = shape_.items;
        const size_t words = cut_words(shape_.items);
        std::fill_n(records_.data(), population_ * shape_.bytes, 0);
        for (int slot = 0; slot < population_; ++slot) {
            job_.current.homes[slot] = slot;
            job_.current.set_grade(slot, state.grades[slot]);
            visit_record(slot, [&](auto record) {
                std::copy_n(&state.orders[slot * items], items, record.order);
                std::copy_n(&state.cuts[slot * words], words, record.cuts);
                find_places(record.order, record.places, shape_.items);
            });
        }
        std::copy(state.islands.begin(), state.islands.end(), islands_.begin());
        review();
    }

private:
    [[nodiscard]] ClassicKernels::Fills fills() const { return kernels_.fills_for(shape_); }

    template <class Visit>
    void visit_record(int slot, Visit visit) const {
        char* record = job_.records[job_.current.homes[slot]];
        shape_.narrow() ? visit(shape_.at<uint8_t>(record)) : visit(shape_.at<uint16_t>(record));
    }

    bool fill_next(ClassicKernels::Fill kernel, uint64_t key, const Interruption& interruption,
                   ClassicSummary& summary) {
        job_.key = key;
        std::atomic<int64_t> evaluations{0};
        std::atomic<bool> dropped{false};
        host_.team.run(host_.threads, static_cast<int>(ranges_.size()) - 1, [&](int range, int thread) {
            if (interruption.due()) {
                dropped = true;
                return;
            }
            evaluations += kernel(job_, ranges_[range], ranges_[range + 1], memory_.of(thread));
        });
        if (dropped) return false;
        std::swap(job_.current, job_.next);
        summary.evaluations = evaluations;
        return true;
    }

    // Migrants wait in the spare records and the other generation's slots until all have left.
    void migrate_on_ring(uint64_t key) {
        const ClassicSettings& settings = job_.settings;
        const auto for_each_passage = [&](auto visit) {
            for (int island = 0; island < settings.islands; ++island) {
                const int source = source_island(island, settings.islands);
                for (int migrant = 0; migrant < settings.migrants; ++migrant)
                    visit(migrant_index(settings, key, source, migrant), migrant_index(settings, key, island, migrant));
            }
        };
        for_each_passage([&](int from, int to) {
            job_.next.homes[to] = job_.records.spare(to, job_.current.homes[to]);
            job_.next.set_grade(to, job_.current.grade(from));
            std::copy_n(job_.records[job_.current.homes[from]], shape_.bytes, job_.records[job_.next.homes[to]]);
        });
        for_each_passage([&](int /*from*/, int to) {
            job_.current.homes[to] = job_.next.homes[to];
            job_.current.set_grade(to, job_.next.grade(to));
        });
    }

    void review() {
        const int islands = job_.settings.islands;
        const int together = std::max(1, ClassicJob::kLongestRange / job_.settings.island_size);
        host_.team.run(host_.threads, (islands + together - 1) / together, [&](int task, int /*thread*/) {
            for (int island = task * together; island < std::min(islands, (task + 1) * together); ++island) {
                kernels_.review_island(job_, island);
            }
        });
    }

    Host host_;
    const ClassicKernels& kernels_;
    RecordShape shape_;
    int population_;
    std::vector<int> ranges_;
    HostMemory records_;
    SlotMemory first_;
    SlotMemory second_;
    SelectionMemory selection_;
    ThreadMemory memory_;
    std::vector<IslandSummary> islands_;
    std::vector<uint64_t> places_below_;
    ClassicJob job_;
};

}  // namespace

std::unique_ptr<ClassicBackend> make_classic_backend(const Host& host, const SearchProblem& problem,
                                                     const ClassicSettings& settings) {
    return std::make_unique<ClassicOnHost>(host, problem, settings);
}

}  // namespace flp
