// The Memetic algorithm: a ring of islands whose individuals are annealing chains.
#include <algorithm>
#include <array>

#include "memetic/chain_records.h"
#include "memetic/cooling.h"
#include "memetic/first_layouts.h"
#include "memetic/island_ring.h"
#include "solver/gpu.h"
#include "solver/search.h"

namespace flp {
namespace {

// Chains of one structure, and the back end that anneals them.
struct Annealer {
    std::unique_ptr<MemeticBackend> backend;
    AnnealRound round{};
};

class MemeticSearch final : public Search {
public:
    MemeticSearch(const Assignment& assignment, const Venue& venue)
        : assignment_(assignment),
          settings_(assignment.settings),
          tables_(assignment.prepared->tables),
          problem_(tables_.view()),
          chains_(settings_.islands * settings_.island_size),
          wants_slicing_(settings_.structure == FLP_SLICING),
          ring_(problem_, settings_),
          plans_(chains_),
          words_(genome_words(problem_)) {
        for (const bool slicing : {false, true}) {
            if (slicing && !wants_slicing_) continue;
            const ChainSettings chains{chains_, slicing};
            annealers_[slicing ? 1 : 0] = {
                venue.gpu == Venue::kNoGpu ? make_memetic_backend(venue.host, problem_, chains)
                                           : make_memetic_backend(venue.gpu, tables_, chains),
                {0, steps_a_generation(problem_, slicing), 0, mix_of_moves(problem_, slicing)}};
        }
    }

    std::optional<int64_t> run(int64_t generation, const Interruption& interruption, BestLayouts& best) override {
        Cooling next = cooling_;
        if (generation == 1 || cooling_.generations > 0) {
            next = generation == 1 ? Cooling::first(problem_, wants_slicing_, assignment_.initial.has_value())
                                   : cooling_.next(problem_, wants_slicing_, uphill_share());
            if (next.generations == 0) begin(next, generation, best.best());
        }
        if (next.generations == 0) {
            ring_.plan_start(census_, next.temperature, plans_);
        } else {
            ring_.plan(census_, generation, cooling_.temperature, next.temperature, plans_);
        }
        AnnealRound& round = annealer().round;
        round.key = generation_key(settings_.seed, generation);
        round.bar = bar_for(tables_, best.cost_to_be_kept());
        if (!annealer().backend->anneal(round, plans_, interruption, census_.reports)) return std::nullopt;

        ++next.generations;
        cooling_ = next;
        const std::vector<int32_t> kinds = census_.kinds;
        int64_t evaluations = 0;
        for (int chain = 0; chain < chains_; ++chain) {
            census_.kinds[chain] = kinds[plans_[chain].parent];
            evaluations += census_.reports[chain].evaluations;
        }
        for (int island = 0; island < settings_.islands; ++island) census_.prices[island] = plans_[island].price;
        const int64_t improvements = best.improvements();
        ChainRecords(tables_, *annealer().backend, census_.reports, round).offer_to(best);
        if (best.improvements() != improvements) cooling_.note_best_layout();
        return evaluations;
    }

    void save(StateWriter& writer) override {
        writer.put(cooling_);
        writer.put_all(census_.reports);
        writer.put_all(census_.prices);
        if (keeps_bays()) writer.put_all(bays().read_genomes());
        writer.put_all(annealer().backend->read_genomes());
    }

    void load(StateReader& reader) override {
        cooling_ = reader.get<Cooling>();
        require_intact(cooling_.slicing == 0 || (cooling_.slicing == 1 && wants_slicing_));
        census_.reports = reader.get_exactly<ChainReport>(chains_);
        census_.prices = reader.get_exactly<float>(settings_.islands);
        if (keeps_bays()) bays().write_genomes(read_genomes(reader, false));
        settle(read_genomes(reader, cooling_.slicing != 0));
    }

private:
    // The next cooling may go on from the bays that these trees came from.
    [[nodiscard]] bool keeps_bays() const { return cooling_.slicing != 0 && cooling_.origin == Origin::CooledBays; }

    std::vector<int32_t> read_genomes(StateReader& reader, bool slicing) const {
        std::vector<int32_t> genomes = reader.get_exactly<int32_t>(words_ * chains_);
        for (size_t first = 0; first < genomes.size(); first += words_) {
            const bool tree = genomes[first + kKindWord] == static_cast<int32_t>(LayoutKind::Slicing);
            require_intact(is_genome(problem_, &genomes[first]) && tree == slicing);
        }
        return genomes;
    }

    MemeticBackend& bays() { return *annealers_[0].backend; }
    Annealer& annealer() { return annealers_[cooling_.slicing]; }

    [[nodiscard]] double uphill_share() const {
        double steps = 0;
        for (const ChainReport& report : census_.reports) steps += report.uphill_steps;
        return steps / (static_cast<double>(census_.steps) * chains_);
    }

    // Where the direction is free, half the ring starts with each, so that neither dies out early.
    [[nodiscard]] LayoutKind kind_of(int chain, const Cooling& cooling) const {
        if (cooling.slicing != 0) return LayoutKind::Slicing;
        const int islands = settings_.islands;
        const int half = islands > 1 ? 2 * (chain % islands) / islands : chain;
        const bool horizontal = settings_.structure == FLP_HORIZONTAL_BAYS ||
                                (settings_.structure != FLP_VERTICAL_BAYS && (half + cooling.number) % 2 != 0);
        return horizontal ? LayoutKind::HorizontalBays : LayoutKind::VerticalBays;
    }

    void begin(const Cooling& cooling, int64_t generation, const Found& best) {
        // Bays that go on as bays, but froze with a limit broken, start again from the best.
        const bool goes_on = cooling.origin == Origin::CooledBays && cooling.slicing == 0;
        const bool can_rescue = goes_on && best.feasible() && best.layout.kind != LayoutKind::Slicing;
        std::vector<int32_t> genomes(words_ * chains_);
        if (cooling.origin == Origin::CooledBays) genomes = bays().read_genomes();
        for (int chain = 0; chain < chains_; ++chain) {
            int32_t* genome = &genomes[chain * words_];
            Genome start;
            if (cooling.origin == Origin::RandomLayouts) {
                Random random(generation_key(settings_.seed, generation), chain, Purpose::Start);
                start = random_layout(problem_, kind_of(chain, cooling), random);
            } else {
                const Layout layout = cooling.origin == Origin::InitialLayout           ? *assignment_.initial
                                      : can_rescue && census_.reports[chain].excess > 0 ? best.layout
                                                                                        : layout_of(tables_, genome);
                start = genome_of(tables_, cooling.slicing != 0 ? as_slicing(tables_, layout) : layout);
            }
            std::copy(start.begin(), start.end(), genome);
        }
        cooling_ = cooling;
        settle(genomes);
        census_.prices.resize(settings_.islands);
        const bool keeps_prices = cooling.origin == Origin::CooledBays && is_large(problem_);
        for (int island = 0; island < settings_.islands; ++island) {
            census_.prices[island] = std::max(ring_.first_price(island), keeps_prices ? census_.prices[island] : 0.0F);
        }
    }

    void settle(const std::vector<int32_t>& genomes) {
        annealer().backend->write_genomes(genomes);
        census_.steps = annealer().round.steps;
        census_.kinds.resize(chains_);
        for (int chain = 0; chain < chains_; ++chain) census_.kinds[chain] = genomes[chain * words_ + kKindWord];
    }

    const Assignment& assignment_;
    const flp_settings& settings_;
    const SearchTables& tables_;
    const SearchProblem& problem_;
    int chains_;
    bool wants_slicing_;
    std::array<Annealer, 2> annealers_;  // bays, slicing
    IslandRing ring_;
    Cooling cooling_{};
    Census census_;
    std::vector<ChainPlan> plans_;
    size_t words_;
};

}  // namespace

std::unique_ptr<Search> make_memetic_search(const Assignment& assignment, const Venue& venue) {
    return std::make_unique<MemeticSearch>(assignment, venue);
}

}  // namespace flp
