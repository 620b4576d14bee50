// The Memetic algorithm: a ring of islands whose individuals are annealing chains.
#include <algorithm>
#include <tuple>

#include "memetic/cooling.h"
#include "memetic/first_layouts.h"
#include "memetic/island_ring.h"
#include "solver/gpu.h"
#include "solver/search.h"

namespace flp {
namespace {

// Records measured in double precision after a generation: for the best layout, and again for alternatives.
constexpr size_t kMostOffers = 4;

class MemeticSearch final : public Search {
public:
    MemeticSearch(const Assignment& assignment, const Venue& venue)
        : assignment_(assignment),
          settings_(assignment.settings),
          tables_(assignment.prepared->tables),
          problem_(tables_.view()),
          chains_{settings_.islands * settings_.island_size, settings_.structure == FLP_SLICING},
          backend_(venue.gpu == Venue::kNoGpu ? make_memetic_backend(venue.host, problem_, chains_)
                                              : make_memetic_backend(venue.gpu, tables_, chains_)),
          round_{0, steps_a_generation(problem_, chains_.slicing), 0, mix_of_moves(problem_, chains_.slicing)},
          ring_(problem_, settings_, round_.steps),
          plans_(chains_.chains),
          genome_(genome_words(problem_)) {}

    std::optional<int64_t> run(int64_t generation, const Interruption& interruption, BestLayouts& best) override {
        if (generation == 1) {
            begin_cooling(0, generation);
        } else if (cooling_.generations > 0 && cooling_.frozen(problem_, uphill_share())) {
            begin_cooling(cooling_.number + 1, generation);
        }
        Cooling next = cooling_;
        if (cooling_.generations == 0) {
            next.generations = 1;
            ring_.plan_start(census_, next.temperature, plans_);
        } else {
            next = cooling_.next(uphill_share());
            ring_.plan(census_, generation, cooling_.temperature, next.temperature, plans_);
        }
        round_.key = generation_key(settings_.seed, generation);
        round_.bar = bar_for(tables_, best.cost_to_be_kept());
        if (!backend_->anneal(round_, plans_, interruption, census_.reports)) return std::nullopt;

        cooling_ = next;
        const std::vector<int32_t> kinds = census_.kinds;
        int64_t evaluations = 0;
        for (int chain = 0; chain < chains_.chains; ++chain) {
            census_.kinds[chain] = kinds[plans_[chain].parent];
            evaluations += census_.reports[chain].evaluations;
        }
        for (int island = 0; island < settings_.islands; ++island) census_.prices[island] = plans_[island].price;
        offer_records(generation, best);
        return evaluations;
    }

    void save(StateWriter& writer) override {
        writer.put(cooling_);
        writer.put_all(census_.reports);
        writer.put_all(census_.prices);
        writer.put_all(backend_->read_genomes());
    }

    void load(StateReader& reader) override {
        cooling_ = reader.get<Cooling>();
        census_.reports = reader.get_exactly<ChainReport>(chains_.chains);
        census_.prices = reader.get_exactly<float>(settings_.islands);
        const std::vector<int32_t> genomes = reader.get_exactly<int32_t>(genome_.size() * chains_.chains);
        for (size_t first = 0; first < genomes.size(); first += genome_.size()) {
            const bool slicing = genomes[first + kKindWord] == static_cast<int32_t>(LayoutKind::Slicing);
            require_intact(is_genome(problem_, &genomes[first]) && slicing == chains_.slicing);
        }
        settle(genomes);
    }

private:
    [[nodiscard]] double uphill_share() const {
        double steps = 0;
        for (const ChainReport& report : census_.reports) steps += report.uphill_steps;
        return steps / (static_cast<double>(round_.steps) * chains_.chains);
    }

    // Where the direction is free, islands take turns, so that neither dies out before it has had its chance.
    [[nodiscard]] LayoutKind kind_of(int island, int cooling) const {
        if (chains_.slicing) return LayoutKind::Slicing;
        const bool horizontal = settings_.structure == FLP_BAYS ? (2 * island / settings_.islands + cooling) % 2 != 0
                                                                : settings_.structure == FLP_HORIZONTAL_BAYS;
        return horizontal ? LayoutKind::HorizontalBays : LayoutKind::VerticalBays;
    }

    void begin_cooling(int number, int64_t generation) {
        const bool warm = number == 0 && assignment_.initial;
        const Genome initial = warm ? genome_of(tables_, chains_.slicing ? as_slicing(tables_, *assignment_.initial)
                                                                         : *assignment_.initial)
                                    : Genome();
        std::vector<int32_t> genomes;
        genomes.reserve(genome_.size() * chains_.chains);
        for (int chain = 0; chain < chains_.chains; ++chain) {
            Random random(generation_key(settings_.seed, generation), chain, Purpose::Start);
            const Genome genome =
                warm ? initial : random_layout(problem_, kind_of(chain % settings_.islands, number), random);
            genomes.insert(genomes.end(), genome.begin(), genome.end());
        }
        settle(genomes);
        cooling_ = Cooling::start(problem_, number, warm);
        census_.prices.assign(settings_.islands, ring_.first_price());
    }

    void settle(const std::vector<int32_t>& genomes) {
        backend_->write_genomes(genomes);
        census_.kinds.resize(chains_.chains);
        for (int chain = 0; chain < chains_.chains; ++chain)
            census_.kinds[chain] = genomes[chain * genome_.size() + kKindWord];
    }

    Layout record_of(int chain) {
        backend_->read_record(chain, genome_.data());
        return layout_of(tables_, genome_.data());
    }

    void offer_records(int64_t generation, BestLayouts& best) {
        const std::vector<ChainReport>& reports = census_.reports;
        std::vector<int> holders;
        for (int chain = 0; chain < chains_.chains; ++chain) {
            if (reports[chain].record < round_.bar) holders.push_back(chain);
        }
        std::sort(holders.begin(), holders.end(),
                  [&](int a, int b) { return std::tie(reports[a].record, a) < std::tie(reports[b].record, b); });
        const auto same_record = [&](int a, int b) { return reports[a].record == reports[b].record; };
        if (!best.wants_alternatives() || best.count() >= settings_.alternatives) {
            holders.erase(std::unique(holders.begin(), holders.end(), same_record), holders.end());
        }
        size_t next = 0;
        for (size_t offers = 0; next < holders.size() && offers < kMostOffers; ++next) {
            if (reports[holders[next]].record >= bar_for(tables_, best.cost_to_beat())) break;
            if (next > 0 && same_record(holders[next], holders[next - 1])) continue;
            best.offer(record_of(holders[next]));
            ++offers;
        }
        Random random(generation_key(settings_.seed, generation), 0, Purpose::Migration);
        for (size_t offers = 0; best.wants_alternatives() && offers < std::min(kMostOffers, holders.size()); ++offers) {
            best.offer_alternative(record_of(holders[random.below(static_cast<int>(holders.size()))]));
        }
        if (best.cost_to_beat() == HUGE_VAL) offer_least_broken(best);
    }

    void offer_least_broken(BestLayouts& best) {
        const auto less_broken = [](const ChainReport& a, const ChainReport& b) {
            return std::tie(a.excess, a.cost) < std::tie(b.excess, b.cost);
        };
        const auto chain =
            std::min_element(census_.reports.begin(), census_.reports.end(), less_broken) - census_.reports.begin();
        backend_->read_genome(static_cast<int>(chain), genome_.data());
        best.offer(layout_of(tables_, genome_.data()));
    }

    const Assignment& assignment_;
    const flp_settings& settings_;
    const SearchTables& tables_;
    const SearchProblem& problem_;
    ChainSettings chains_;
    std::unique_ptr<MemeticBackend> backend_;
    AnnealRound round_;
    IslandRing ring_;
    Cooling cooling_{};
    Census census_;
    std::vector<ChainPlan> plans_;
    Genome genome_;
};

}  // namespace

std::unique_ptr<Search> make_memetic_search(const Assignment& assignment, const Venue& venue) {
    return std::make_unique<MemeticSearch>(assignment, venue);
}

}  // namespace flp
