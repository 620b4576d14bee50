#include "solver/settling.h"

#include <algorithm>

#include "memetic/cooling.h"

namespace flp {
namespace {

// Costs that differ by this share agree by half. Smaller gains are the polishing of sizes.
constexpr double kNear = 5e-4;
// What is left of the agreement after a try that ended elsewhere.
constexpr double kDoubt = 5.0 / 6;
// The agreement from which the stall shortens. A small problem's tries are cheap, and meet more often by chance.
constexpr double kEnough = 1.5;
constexpr double kEnoughIfSmall = 3.5;
constexpr int kLargestSmall = 25;
// Each further agreeing try shortens the stall by e to this power, but never below the least share: short coolings can
// agree many times on a layout that is not the best.
constexpr double kTrust = 2;
constexpr double kLeastStall = 0.1;
constexpr double kFullSurplus = 1.2;  // with which the stall is the least
// A try hardly ever gains before it has run for this share of the last one's length.
constexpr double kBarrenShare = 0.4;
constexpr size_t kMostTries = 64;

// From 1 for a cost that is no higher than the best, towards 0.
double closeness(double cost, double best) {
    if (cost <= best) return 1;
    const double gap = (cost - best) / (kNear * std::abs(best));
    return 1 / (1 + gap * gap);
}

}  // namespace

Settling::Settling(int departments) : enough_(departments <= kLargestSmall ? kEnoughIfSmall : kEnough) {}

void Settling::hear_of_best(int64_t generation, double cost) {
    // With a baseline, a layout that clears a clash is better even if it is dearer.
    if (cost + kNear * std::abs(cost) < last_gain_.cost || cost > last_gain_.cost) last_gain_ = {generation, cost};
}

void Settling::hear_of_try(int64_t generation, double cost) {
    if (tries_.size() == kMostTries) tries_.erase(tries_.begin());
    tries_.push_back({generation, cost});
}

// About one for each recent try that ended at the best cost.
double Settling::agreement() const {
    double agreeing = 0;
    for (const Mark& ending : tries_) {
        const double close = closeness(ending.cost, last_gain_.cost);
        agreeing = agreeing * (kDoubt + (1 - kDoubt) * close) + close;
    }
    return agreeing;
}

// Where a try has just ended, the generations that the next would take before it could gain.
double Settling::barren_generations(int64_t generation) const {
    if (tries_.empty() || tries_.back().generation != generation) return 0;
    const auto earlier =
        std::find_if(tries_.rbegin(), tries_.rend(), [=](const Mark& mark) { return mark.generation < generation; });
    return kBarrenShare * static_cast<double>(generation - (earlier == tries_.rend() ? 0 : earlier->generation));
}

double Settling::share(int64_t generation, int64_t stalled, int64_t patience) const {
    if (last_gain_.cost == HUGE_VAL) return 0;
    const double agreeing = agreement();
    const double surplus = std::max(agreeing - enough_, 0.0);
    const auto since_gain = static_cast<double>(generation - last_gain_.generation);
    const double calm = surplus > 0 ? since_gain : static_cast<double>(stalled);
    const double least = kLeastStall * static_cast<double>(patience);
    const double needed = std::max(least, decay(-kTrust * surplus) * static_cast<double>(patience));
    // A try that the stall would end before it could gain is not begun.
    if (calm + barren_generations(generation) >= needed) return 1;
    // The stall shortens late and steeply, so the way to the shortest one shows as progress too.
    return std::max(calm / needed, std::min(agreeing / (enough_ + kFullSurplus), since_gain / least));
}

void Settling::save(StateWriter& writer) const {
    writer.put(last_gain_);
    writer.put_all(tries_);
}

void Settling::load(StateReader& reader) {
    last_gain_ = reader.get<Mark>();
    tries_ = reader.get_all<std::vector<Mark>>();
    const auto is_sound = [](const Mark& mark) { return mark.generation >= 0; };
    require_intact(tries_.size() <= kMostTries && is_sound(last_gain_) &&
                   std::all_of(tries_.begin(), tries_.end(), is_sound));
}

}  // namespace flp
