// What bays and slicing share: both tile the floor with a sequence of cells, and cool by the same rule.
#pragma once

#include "layout/genome_layout.h"
#include "memetic/cooling.h"
#include "memetic/island_prices.h"
#include "memetic/memetic_backend.h"
#include "memetic/structure.h"

namespace flp {

class Tiling : public Structure {
public:
    Fall cool(int64_t generation, const BestLayouts& best) final;
    [[nodiscard]] const Census& census() const final { return census_; }
    bool anneal(const std::vector<ChainPlan>& plans, const Interruption& interruption, BestLayouts& best) final;
    [[nodiscard]] double work() const final;
    void save(StateWriter& writer) final;
    void load(StateReader& reader) final;

protected:
    // Chains of bays or of trees, and the back end that anneals them.
    struct Annealer {
        std::unique_ptr<MemeticBackend> backend;
        AnnealRound round;
    };

    Tiling(const Assignment& assignment, const MemeticBackends& backends);

    [[nodiscard]] Annealer make_annealer(const MemeticBackends& backends, bool slicing) const;
    [[nodiscard]] const Cooling& cooling() const { return cooling_; }

    [[nodiscard]] virtual Cooling first_cooling() const;
    [[nodiscard]] virtual Cooling next_cooling() const;
    [[nodiscard]] virtual double pace() const { return 1; }
    [[nodiscard]] virtual bool selects() const { return true; }
    // Null if this structure has no such cooling.
    virtual Annealer* annealer_of(const Cooling& cooling) = 0;

    const SearchProblem& problem_;
    Annealer bays_;

private:
    Annealer& annealer() { return *annealer_of(cooling_); }
    // The next cooling may go on from the bays that these trees came from.
    [[nodiscard]] bool keeps_bays() const { return cooling_.slicing != 0 && cooling_.origin == Origin::CooledBays; }
    [[nodiscard]] int chains() const { return settings_.islands * settings_.island_size; }
    [[nodiscard]] double uphill_share();
    [[nodiscard]] bool ends_a_try() const;
    [[nodiscard]] LayoutKind kind_of(int chain) const;
    void begin(const Cooling& cooling, int64_t generation, const Found& best);
    void settle(const std::vector<int32_t>& genomes);
    std::vector<int32_t> read_genomes(StateReader& reader, bool slicing) const;

    const Assignment& assignment_;
    const flp_settings& settings_;
    const SearchTables& tables_;
    size_t words_;
    IslandPrices pricing_;
    Cooling cooling_{};
    Cooling coming_{};  // in the generation under way
    Census census_;
    std::vector<float> prices_;
};

}  // namespace flp
