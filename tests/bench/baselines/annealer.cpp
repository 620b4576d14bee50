#include <algorithm>
#include <atomic>
#include <mutex>
#include <numeric>
#include <thread>

#include "baselines.h"
#include "bay_chain.h"
#include "slicing_chain.h"

namespace bench {
namespace {

// The problem as the inner loop wants it. Spare floor becomes equal fillers of about half a department each.
struct Tables {
    explicit Tables(const Plant& plant) {
        const int n = plant.size();
        for (const flp_department& department : plant.departments) {
            areas.push_back(department.area);
            per_longest_side.push_back(1 / longest_side(department));
        }
        const double used = std::accumulate(areas.begin(), areas.end(), 0.0);
        const double spare = plant.width * plant.height - used;
        const int fillers = spare < used / 1000 ? 0 : static_cast<int>(std::ceil(n * std::min(1.0, 2 * spare / used)));
        for (int i = 0; i < fillers; ++i) {
            areas.push_back(spare / fillers);
        }
        const std::vector<double> amounts = flows_between_pairs(plant);
        for (int pair = 0; pair < n * n; ++pair) {
            if (amounts[pair] != 0 && pair / n != pair % n) {
                flows.push_back({pair / n, pair % n, amounts[pair]});
                least_cost += std::min(0.0, amounts[pair]) * (plant.width + plant.height);
            }
        }
        flows.resize((flows.size() + 1) / 2 * 2);
    }

    // Two sums, so that no addition waits for the one before it.
    template <flp_metric metric>
    [[nodiscard]] double cost(const Box* boxes) const {
        const auto term = [&](const flp_flow& flow) {
            return flow.amount * distance<metric>(boxes[flow.from], boxes[flow.to]);
        };
        double even = 0;
        double odd = 0;
        for (size_t i = 0; i < flows.size(); i += 2) {
            even += term(flows[i]);
            odd += term(flows[i + 1]);
        }
        return even + odd;
    }

    // How far the departments are past their limits, together.
    [[nodiscard]] double excess(const Box* boxes) const {
        double twice = 0;
        for (size_t i = 0; i < per_longest_side.size(); ++i) {
            const double past = std::max(boxes[i].width, boxes[i].height) * per_longest_side[i] - 1;
            twice += past + std::abs(past);
        }
        return twice / 2;
    }

    std::vector<double> areas;
    std::vector<double> per_longest_side;
    std::vector<flp_flow> flows;  // non-zero ones, padded to an even number
    double least_cost = 0;
};

// What the threads share: the clock and the best layout.
struct Search {
    Stopwatch stopwatch;
    const Plant& plant;
    const AnnealerSettings& settings;
    Tables tables{plant};
    std::atomic<double> best_cost{std::numeric_limits<double>::infinity()};
    std::mutex run_lock{};
    Run run{};

    [[nodiscard]] bool on_target() const { return best_cost <= settings.target_cost; }
    [[nodiscard]] bool over() const { return on_target() || stopwatch.seconds() >= settings.seconds; }

    void offer(double cost, const std::vector<Box>& boxes, bool mirrored) {
        const std::lock_guard<std::mutex> hold(run_lock);
        if (cost >= best_cost) {
            return;
        }
        best_cost = cost;
        run.history.push_back({run.generations, stopwatch.seconds(), cost});
        run.rectangles = to_rectangles(boxes, plant.size());
        for (flp_rectangle& r : run.rectangles) {
            r = mirrored ? flp_rectangle{r.y, r.x, r.height, r.width} : r;
        }
    }
};

// One chain, from a random layout and a high temperature to a hundredth of that temperature.
template <class Chain, flp_metric metric>
class Cooling {
public:
    Cooling(Search& search, Dice& dice)
        : search_(search),
          dice_(dice),
          first_(search.plant, search.tables.areas, search.settings.structure, dice),
          second_(first_),
          boxes_(2 * search.tables.areas.size()) {
        first_.place(boxes_.data());
        cost_ = search.tables.cost<metric>(boxes_.data());
        excess_ = search.tables.excess(boxes_.data());
    }

    void run() {
        const auto n = static_cast<double>(search_.tables.areas.size());
        double weight = 0;
        for (const flp_flow& flow : search_.tables.flows) {
            weight += std::abs(flow.amount);
        }
        const double random_cost = std::max(weight, 1e-300) * (search_.plant.width + search_.plant.height) / 3;
        const double scale = random_cost / n;
        const double planned = search_.settings.length * n * n;
        const int stride = static_cast<int>(std::clamp(planned / 1000, 50.0, 2000.0));
        const double start = search_.stopwatch.seconds();
        double price = scale;
        int64_t moves = 0;
        for (double done = 0; done < 1 && !search_.over(); moves += stride) {
            const int feasible = walk(stride, search_.settings.heat * scale * std::pow(0.01, done), price);
            price = std::clamp(price * (feasible * 10 < stride ? 1.05 : 1 / 1.05), scale / 1e3, scale * 1e3);
            // A cooling that would outlast the time limit is hurried, so that it still ends cold.
            const double time_used = (search_.stopwatch.seconds() - start) / (search_.settings.seconds - start);
            done = std::max(static_cast<double>(moves + stride) / planned, time_used);
        }
        const std::lock_guard<std::mutex> hold(search_.run_lock);
        search_.run.evaluations += moves;
        ++search_.run.generations;
    }

private:
    // Returns after how many of the moves the chain was feasible.
    int walk(int moves, double temperature, double price) {
        const Tables& tables = search_.tables;
        int feasible = 0;
        for (int i = 0; i < moves; ++i) {
            candidate_->copy_layout(*current_);
            candidate_->move(dice_);
            candidate_->place(boxes_.data());
            const double allowance = -temperature * std::log(static_cast<float>(1 - dice_.unit()));
            const double excess = tables.excess(boxes_.data());
            const double highest_cost = cost_ + price * (excess_ - excess) + allowance;
            // The shapes alone may rule a move out.
            if (highest_cost >= tables.least_cost) {
                const double cost = tables.cost<metric>(boxes_.data());
                if (excess == 0 && cost < search_.best_cost.load(std::memory_order_relaxed)) {
                    search_.offer(cost, boxes_, candidate_->mirrored());
                }
                if (cost <= highest_cost) {
                    std::swap(current_, candidate_);
                    cost_ = cost;
                    excess_ = excess;
                }
            }
            feasible += static_cast<int>(excess_ == 0);
        }
        return feasible;
    }

    Search& search_;
    Dice& dice_;
    Chain first_;
    Chain second_;
    Chain* current_ = &first_;
    Chain* candidate_ = &second_;
    std::vector<Box> boxes_;
    double cost_ = 0;
    double excess_ = 0;
};

template <class Chain>
void restart_until_over(Search& search, uint64_t seed) {
    Dice dice(seed);
    for (int cooling = 0; cooling < search.settings.coolings && !search.over(); ++cooling) {
        if (search.plant.metric == FLP_RECTILINEAR) {
            Cooling<Chain, FLP_RECTILINEAR>(search, dice).run();
        } else {
            Cooling<Chain, FLP_EUCLIDEAN>(search, dice).run();
        }
    }
}

}  // namespace

Run run_plain_annealer(const Plant& plant, const AnnealerSettings& settings, int64_t seed) {
    Search search{{}, plant, settings};
    const auto restart =
        settings.structure == FLP_SLICING ? restart_until_over<SlicingChain> : restart_until_over<BayChain>;
    Dice seeds(seed);
    std::vector<std::thread> threads;
    threads.reserve(settings.threads);
    for (int i = 0; i < settings.threads; ++i) {
        threads.emplace_back(restart, std::ref(search), seeds.word());
    }
    for (std::thread& thread : threads) {
        thread.join();
    }
    Run run = search.run;
    run.seed = seed;
    run.feasible = !run.history.empty();
    run.cost = run.feasible ? search.best_cost.load() : 0;
    run.seconds = search.stopwatch.seconds();
    run.stop_reason = search.over() ? "MaxSeconds" : "Generations";
    if (search.on_target()) {
        run.stop_reason = "TargetCost";
    }
    run.backend = "Plain";
    return run;
}

}  // namespace bench
