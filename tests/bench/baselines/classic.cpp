#include <algorithm>
#include <cstring>
#include <numeric>

#include "baselines.h"
#include "dice.h"
#include "geometry.h"

namespace bench {
namespace {

constexpr double kNone = std::numeric_limits<double>::infinity();

struct Score {
    double cost = 0;
    int broken = 0;  // departments past their limit
};

// Each individual is n departments, then n cut flags.
struct Population {
    std::vector<uint16_t> genes;
    std::vector<Score> scores;
};

class IslandModel {
public:
    IslandModel(const Plant& plant, const ClassicSettings& settings, int64_t seed)
        : plant_(plant),
          settings_(settings),
          n_(plant.size()),
          flows_(flows_between_pairs(plant)),
          boxes_(n_),
          place_of_(n_),
          wheel_(settings.island_size),
          dice_(seed) {
        for (const flp_department& department : plant.departments) {
            areas_.push_back(department.area);
            longest_sides_.push_back(longest_side(department));
        }
        const size_t individuals = static_cast<size_t>(settings.islands) * settings.island_size;
        parents_ = children_ = {std::vector<uint16_t>(individuals * 2 * n_), std::vector<Score>(individuals)};
        run_.seed = seed;
    }

    Run evolve() {
        for (int individual = 0; individual < settings_.islands * settings_.island_size; ++individual) {
            initialise(genes(parents_, individual));
            parents_.scores[individual] = score(genes(parents_, individual));
        }
        while (run_.generations < settings_.generations) {
            for (int island = 0; island < settings_.islands; ++island) {
                breed(island * settings_.island_size);
            }
            std::swap(parents_, children_);
            if (++run_.generations % settings_.migration_interval == 0) {
                migrate();
            }
        }
        run_.feasible = best_feasible_ != kNone;
        run_.cost = run_.feasible ? best_feasible_ : best_overall_;
        run_.seconds = stopwatch_.seconds();
        run_.stop_reason = "Generations";
        run_.backend = "Plain";
        return run_;
    }

private:
    uint16_t* genes(Population& population, size_t individual) const { return &population.genes[individual * 2 * n_]; }

    void copy(Population& from, int source, Population& to, int destination) const {
        std::memcpy(genes(to, destination), genes(from, source), 2 * sizeof(uint16_t) * n_);
        to.scores[destination] = from.scores[source];
    }

    void initialise(uint16_t* individual) {
        std::iota(individual, individual + n_, 0);
        dice_.shuffle(individual, n_);
        uint64_t bits = 0;
        for (int i = 0; i < n_; ++i) {
            bits = i % 64 == 0 ? dice_.word() : bits >> 1;
            individual[n_ + i] = bits & 1;
        }
    }

    template <flp_metric metric>
    [[nodiscard]] double cost_over_all_pairs() const {
        double cost = 0;
        for (int i = 0; i < n_; ++i) {
            const double* flows = &flows_[static_cast<size_t>(i) * n_];
            double row = 0;
            for (int j = i + 1; j < n_; ++j) {
                row += flows[j] * distance<metric>(boxes_[i], boxes_[j]);
            }
            cost += row;
        }
        return cost;
    }

    Score score(const uint16_t* individual) {
        place_bays(individual, individual + n_, areas_, plant_.height, boxes_.data());
        Score result;
        for (int i = 0; i < n_; ++i) {
            result.broken += static_cast<int>(std::max(boxes_[i].width, boxes_[i].height) > longest_sides_[i]);
        }
        result.cost = plant_.metric == FLP_RECTILINEAR ? cost_over_all_pairs<FLP_RECTILINEAR>()
                                                       : cost_over_all_pairs<FLP_EUCLIDEAN>();
        ++run_.evaluations;
        best_overall_ = std::min(best_overall_, result.cost);
        if (result.broken == 0 && result.cost < best_feasible_) {
            best_feasible_ = result.cost;
            run_.history.push_back({run_.generations, stopwatch_.seconds(), result.cost});
            run_.rectangles = to_rectangles(boxes_, n_);
        }
        return result;
    }

    [[nodiscard]] double fitness(const Score& score) const {
        return score.cost + price_ * score.broken * score.broken * score.broken;
    }

    void build_wheel(int first) {
        // The paper's price is undefined before the first feasible layout, and zero once the two bests meet.
        const double scale = std::abs(best_overall_) + std::numeric_limits<double>::min();
        price_ = best_feasible_ == kNone ? scale : std::max(best_feasible_ - best_overall_, scale / 100);
        const double shift = best_overall_ > 0 ? 0 : 2 * scale;
        double total = 0;
        for (int i = 0; i < settings_.island_size; ++i) {
            total += scale / (fitness(parents_.scores[first + i]) + shift);
            wheel_[i] = total;
        }
    }

    // A binary search without branches, which random picks would mispredict.
    int spin_wheel() {
        const double pick = dice_.unit() * wheel_.back();
        int low = 0;
        for (int span = settings_.island_size; span > 1; span -= span / 2) {
            low += wheel_[low + span / 2 - 1] <= pick ? span / 2 : 0;
        }
        return low;
    }

    // PMX on the sequence and two-point crossover on the cuts.
    void cross(uint16_t* child, const uint16_t* donor) {
        const int a = dice_.below(n_);
        const int b = dice_.below(n_);
        for (int place = 0; place < n_; ++place) {
            place_of_[child[place]] = place;
        }
        for (int place = std::min(a, b); place <= std::max(a, b); ++place) {
            const int other = place_of_[donor[place]];
            place_of_[child[place]] = other;
            std::swap(child[place], child[other]);
        }
        const int c = n_ + dice_.below(n_);
        const int d = n_ + dice_.below(n_);
        std::copy(donor + std::min(c, d), donor + std::max(c, d) + 1, child + std::min(c, d));
    }

    void mutate(uint16_t* child) {
        const int place = dice_.below(n_ - 1);
        std::swap(child[place], child[place + 1]);
        std::swap(child[n_ + place], child[n_ + place + 1]);
    }

    // As in the engine, only a changed child is scored, and it takes its slot unless the holder is fitter.
    void breed(int first) {
        build_wheel(first);
        for (int child = first; child < first + settings_.island_size; ++child) {
            const int parent = first + spin_wheel();
            copy(parents_, parent, children_, child);
            const bool crossed = dice_.unit() < settings_.crossover_rate;
            const bool mutated = dice_.unit() < settings_.mutation_rate && n_ > 1;
            if (crossed) {
                cross(genes(children_, child), genes(parents_, first + spin_wheel()));
            }
            if (mutated) {
                mutate(genes(children_, child));
            }
            if (!std::equal(genes(parents_, parent), genes(parents_, parent) + 2 * n_, genes(children_, child))) {
                children_.scores[child] = score(genes(children_, child));
            }
            if (fitness(parents_.scores[child]) < fitness(children_.scores[child])) {
                copy(parents_, child, children_, child);
            }
        }
    }

    // Children are drawn at random, so an island's first places are a random choice of migrants.
    void migrate() {
        const int size = settings_.island_size;
        for (int migrant = 0; migrant < std::min(settings_.migrants, size); ++migrant) {
            copy(parents_, migrant, children_, 0);
            for (int island = 1; island < settings_.islands; ++island) {
                copy(parents_, island * size + migrant, parents_, (island - 1) * size + migrant);
            }
            copy(children_, 0, parents_, (settings_.islands - 1) * size + migrant);
        }
    }

    Stopwatch stopwatch_;
    const Plant& plant_;
    ClassicSettings settings_;
    int n_;
    std::vector<double> flows_;
    std::vector<double> areas_;
    std::vector<double> longest_sides_;
    std::vector<Box> boxes_;
    std::vector<int> place_of_;
    std::vector<double> wheel_;
    Dice dice_;
    Population parents_;
    Population children_;
    double best_feasible_ = kNone;
    double best_overall_ = kNone;
    double price_ = 0;
    Run run_;
};

}  // namespace

Run run_plain_classic(const Plant& plant, const ClassicSettings& settings, int64_t seed) {
    return IslandModel(plant, settings, seed).evolve();
}

}  // namespace bench
