#include "memetic/tiling.h"

#include <algorithm>

#include "memetic/chain_records.h"
#include "memetic/first_layouts.h"

namespace flp {

Tiling::Tiling(const Assignment& assignment, const MemeticBackends& backends)
    : problem_(assignment.prepared->tables.view()),
      bays_{},
      assignment_(assignment),
      settings_(assignment.settings),
      tables_(assignment.prepared->tables),
      words_(genome_words(problem_)),
      pricing_(problem_, settings_) {
    bays_ = make_annealer(backends, false);
}

Tiling::Annealer Tiling::make_annealer(const MemeticBackends& backends, bool slicing) const {
    return {backends.for_tilings(tables_, {chains(), slicing}),
            {0, steps_a_generation(problem_, slicing), 0, mix_of_moves(problem_, slicing)}};
}

Cooling Tiling::first_cooling() const {
    return Cooling::begun(problem_, 0, assignment_.initial ? Origin::InitialLayout : Origin::RandomLayouts);
}

Cooling Tiling::next_cooling() const {
    const bool goes_on = is_large(problem_) && (cooling_.slicing == 0 || keeps_bays());
    Cooling next = Cooling::begun(problem_, cooling_.number + 1, goes_on ? Origin::CooledBays : Origin::RandomLayouts);
    if (!goes_on) next.trees_lead = cooling_.trees_lead;
    return next;
}

Fall Tiling::cool(int64_t generation, const BestLayouts& best) {
    if (generation == 1) {
        begin(first_cooling(), generation, best.best());
    } else if (cooling_.generations > 0 && cooling_.is_over(problem_, uphill_share())) {
        begin(next_cooling(), generation, best.best());
    }
    annealer().round.key = generation_key(settings_.seed, generation);
    coming_ = cooling_;
    if (cooling_.generations == 0) return {generation, 0, cooling_.temperature, prices_};

    coming_ = cooling_.cooler(problem_, pace(), uphill_share());
    Fall fall{generation, cooling_.temperature, coming_.temperature, prices_, selects()};
    for (int island = 0; island < settings_.islands; ++island) {
        fall.prices[island] =
            pricing_.next(census_, annealer().round.steps, island, prices_[island], 1 - fall.temperature / fall.was);
    }
    return fall;
}

bool Tiling::anneal(const std::vector<ChainPlan>& plans, const Interruption& interruption, BestLayouts& best) {
    AnnealRound& round = annealer().round;
    round.bar = bar_for(tables_, best.cost_to_be_kept());
    if (!annealer().backend->anneal(round, plans, interruption, census_.reports)) return false;

    cooling_ = coming_;
    ++cooling_.generations;
    const std::vector<int32_t> kinds = census_.kinds;
    for (int chain = 0; chain < chains(); ++chain) census_.kinds[chain] = kinds[plans[chain].parent];
    for (int island = 0; island < settings_.islands; ++island) prices_[island] = plans[island].price;
    const int64_t improvements = best.improvements();
    const ChainRecords records(tables_, *annealer().backend, census_.reports, round);
    records.offer_to(best);
    if (records.include_one_like(best)) cooling_.met_best = 1;
    if (cooling_.is_over(problem_, uphill_share()) && ends_a_try()) {
        const Problem& problem = assignment_.prepared->problem;
        best.note_ending(cooling_.met_best != 0 ? best.cost_to_beat()
                                                : Found(problem, records.least_broken()).total_to_beat());
    }
    if (best.improvements() != improvements)
        cooling_.trees_lead = cooling_.slicing != 0 && cooling_.origin == Origin::RandomLayouts ? 1 : 0;
    return true;
}

// Bays that become trees are half a try, and a large problem's coolings are all one.
bool Tiling::ends_a_try() const {
    return !is_large(problem_) && (cooling_.slicing != 0 || next_cooling().origin != Origin::CooledBays);
}

double Tiling::work() const {
    const bool trees = cooling_.slicing != 0;
    return (steps_a_generation(problem_, trees) + 20.0) * work_a_step(problem_, trees) * chains();
}

void Tiling::save(StateWriter& writer) {
    writer.put(cooling_);
    writer.put_all(census_.reports);
    writer.put_all(prices_);
    if (keeps_bays()) writer.put_all(bays_.backend->read_genomes());
    writer.put_all(annealer().backend->read_genomes());
}

void Tiling::load(StateReader& reader) {
    cooling_ = reader.get<Cooling>();
    require_intact(annealer_of(cooling_) != nullptr);
    census_.reports = reader.get_exactly<ChainReport>(chains());
    prices_ = reader.get_exactly<float>(settings_.islands);
    if (keeps_bays()) bays_.backend->write_genomes(read_genomes(reader, false));
    settle(read_genomes(reader, cooling_.slicing != 0));
}

std::vector<int32_t> Tiling::read_genomes(StateReader& reader, bool slicing) const {
    std::vector<int32_t> genomes = reader.get_exactly<int32_t>(words_ * chains());
    for (size_t first = 0; first < genomes.size(); first += words_) {
        const bool tree = genomes[first + kKindWord] == static_cast<int32_t>(LayoutKind::Slicing);
        require_intact(is_genome(problem_, &genomes[first]) && tree == slicing);
    }
    return genomes;
}

double Tiling::uphill_share() {
    double steps = 0;
    for (const ChainReport& report : census_.reports) steps += report.uphill_steps;
    return steps / (static_cast<double>(annealer().round.steps) * chains());
}

// Where the direction is free, half the ring starts with each, so that neither dies out early.
LayoutKind Tiling::kind_of(int chain) const {
    if (cooling_.slicing != 0) return LayoutKind::Slicing;
    const int islands = settings_.islands;
    const int half = islands > 1 ? 2 * (chain % islands) / islands : chain;
    const bool horizontal = settings_.structure == FLP_HORIZONTAL_BAYS ||
                            (settings_.structure != FLP_VERTICAL_BAYS && (half + cooling_.number) % 2 != 0);
    return horizontal ? LayoutKind::HorizontalBays : LayoutKind::VerticalBays;
}

void Tiling::begin(const Cooling& cooling, int64_t generation, const Found& best) {
    cooling_ = cooling;
    // Bays that go on as bays, but froze with a limit broken, start again from the best.
    const bool goes_on = cooling.origin == Origin::CooledBays && cooling.slicing == 0;
    const bool can_rescue = goes_on && best.feasible && best.layout.kind != LayoutKind::Slicing;
    std::vector<int32_t> genomes(words_ * chains());
    if (cooling.origin == Origin::CooledBays) genomes = bays_.backend->read_genomes();
    for (int chain = 0; chain < chains(); ++chain) {
        int32_t* genome = &genomes[chain * words_];
        Genome start;
        if (cooling.origin == Origin::RandomLayouts) {
            Random random(generation_key(settings_.seed, generation), chain, Purpose::Start);
            start = random_layout(problem_, kind_of(chain), random);
        } else {
            const Layout layout = cooling.origin == Origin::InitialLayout           ? *assignment_.initial
                                  : can_rescue && census_.reports[chain].excess > 0 ? best.layout
                                                                                    : layout_of(tables_, genome);
            start = genome_of(tables_, cooling.slicing != 0 ? as_slicing(tables_, layout) : layout);
        }
        std::copy(start.begin(), start.end(), genome);
    }
    settle(genomes);
    prices_.resize(settings_.islands);
    const bool keeps_prices = cooling.origin == Origin::CooledBays && is_large(problem_);
    for (int island = 0; island < settings_.islands; ++island)
        prices_[island] = std::max(pricing_.first(island), keeps_prices ? prices_[island] : 0.0F);
}

void Tiling::settle(const std::vector<int32_t>& genomes) {
    annealer().backend->write_genomes(genomes);
    census_.kinds.resize(chains());
    for (int chain = 0; chain < chains(); ++chain) census_.kinds[chain] = genomes[chain * words_ + kKindWord];
}

}  // namespace flp
