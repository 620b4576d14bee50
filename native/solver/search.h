// An algorithm under way, whichever back end runs it.
#pragma once

#include <memory>
#include <optional>

#include "cpu/host.h"
#include "layout/search_tables.h"
#include "solver/best_layouts.h"

namespace flp {

// A problem with its tables, shared by all its solves.
struct Prepared {
    explicit Prepared(const flp_problem_spec& spec) : problem(spec), tables(problem) {}

    Problem problem;
    SearchTables tables;
};

// What is to be solved; the settings are resolved.
struct Assignment {
    std::shared_ptr<const Prepared> prepared;
    flp_settings settings;
    std::optional<Layout> initial;
};

// Where a search runs.
struct Venue {
    static constexpr int kNoGpu = -1;
    Host host;
    int gpu;
};

class Search {
public:
    virtual ~Search() = default;

    // Runs generation `generation`, counted from 1, and offers what it finds.
    // Returns the number of layouts scored; or nothing if interrupted, and then the generation can be run again.
    virtual std::optional<int64_t> run(int64_t generation, const Interruption& interruption, BestLayouts& best) = 0;

    // Only after the first generation.
    virtual void save(StateWriter& writer) = 0;
    virtual void load(StateReader& reader) = 0;
};

// The assignment outlives the search.
std::unique_ptr<Search> make_classic_search(const Assignment& assignment, const Venue& venue);
std::unique_ptr<Search> make_memetic_search(const Assignment& assignment, const Venue& venue);

inline std::unique_ptr<Search> make_search(const Assignment& assignment, const Venue& venue) {
    return assignment.settings.algorithm == FLP_MEMETIC ? make_memetic_search(assignment, venue)
                                                        : make_classic_search(assignment, venue);
}

// The search score below which a layout may cost less than `cost`, given the rounding of the search's arithmetic.
inline float bar_for(const SearchTables& tables, double cost) {
    const double score = tables.search_cost(cost);
    const double margin = tables.view().packed ? 1e-5 * tables.view().cost_scale : 1e-6 * std::abs(score);
    return static_cast<float>(std::min<double>(score + margin, kNoCost));
}

}  // namespace flp
