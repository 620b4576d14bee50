#pragma once

#include <vector>

#include "layout/search_problem.h"
#include "problem/problem.h"

namespace flp {

// Builds and owns the tables of a SearchProblem, in one block so that one copy takes them to a device.
class SearchTables {
public:
    explicit SearchTables(const Problem& problem);
    SearchTables(const SearchTables&) = delete;
    SearchTables& operator=(const SearchTables&) = delete;

    [[nodiscard]] const SearchProblem& view() const { return view_; }
    [[nodiscard]] const std::vector<char>& block() const { return block_; }
    // The view of a copy of block() that starts at `copy`.
    [[nodiscard]] SearchProblem view_at(const void* copy) const;

    [[nodiscard]] int department_of(int item) const { return department_of_[item]; }
    [[nodiscard]] int item_of(int department) const { return item_of_[department]; }
    // A cost in the user's units, as the search would score it.
    [[nodiscard]] double search_cost(double cost) const { return (cost - fixed_cost_) * cost_factor_; }

private:
    struct Draft;
    void number_items(const Problem& problem);
    void scale_flows(const Problem& problem, double length_scale, Draft& draft);
    void store(const Draft& draft);

    SearchProblem view_{};
    std::vector<char> block_;
    std::vector<int> department_of_;
    std::vector<int> item_of_;
    double fixed_cost_ = 0;  // of flows between docks
    double cost_factor_ = 1;
};

}  // namespace flp
