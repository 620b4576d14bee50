// The plain annealer's slicing tree and its moves.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <numeric>
#include <vector>

#include "dice.h"
#include "geometry.h"

namespace bench {

// Nodes below n are departments, and the n - 1 above them are cuts. The last node only holds the root.
class SlicingChain {
public:
    SlicingChain(const Plant& plant, const std::vector<double>& areas, flp_structure /*slicing*/, Dice& dice)
        : n_(static_cast<int>(areas.size())), top_(2 * n_ - 1), nodes_(top_ + 1), areas_(areas), cuts_(n_ + 1) {
        const double width = std::accumulate(areas.begin(), areas.end(), 0.0) / plant.height;
        floor_ = {width / 2, plant.height / 2, width, plant.height};
        areas_.resize(top_);
        // Joining the two oldest subtrees makes a balanced tree, whose shapes are fair.
        std::vector<int> subtrees = dice.permutation(n_);
        size_t oldest = 0;
        for (int cut = n_; cut < top_; ++cut) {
            attach(cut, 0, subtrees[oldest++]);
            attach(cut, 1, subtrees[oldest++]);
            nodes_[cut].vertical = static_cast<Index>(dice.below(2));
            subtrees.push_back(cut);
        }
        attach(top_, 0, subtrees.back());
    }

    void copy_layout(const SlicingChain& other) { std::copy(other.nodes_.begin(), other.nodes_.end(), nodes_.begin()); }

    // Needs a box for every node.
    void place(Box* boxes) {
        cuts_[0] = root();
        for (int next = 0, listed = 1; next < n_ - 1; ++next) {
            for (const Index child : nodes_[cuts_[next]].children) {
                cuts_[listed] = child;
                listed += static_cast<int>(child >= n_);
            }
        }
        for (int i = n_ - 2; i >= 0; --i) {
            const Node& cut = nodes_[cuts_[i]];
            areas_[cuts_[i]] = areas_[cut.children[0]] + areas_[cut.children[1]];
        }
        boxes[root()] = floor_;
        for (int i = 0; i < n_ - 1; ++i) {
            const Node& cut = nodes_[cuts_[i]];
            const Box box = boxes[cuts_[i]];
            const double share = areas_[cut.children[0]] / areas_[cuts_[i]];
            // Arithmetic in place of a branch on the direction: one of these two is zero.
            const double across = box.width * cut.vertical;
            const double up = box.height * (1 - cut.vertical);
            const auto without = [&](double part, double side) {
                return Box{box.x + across * part * side, box.y + up * part * side, box.width - across * part,
                           box.height - up * part};
            };
            boxes[cut.children[0]] = without(1 - share, -0.5);
            boxes[cut.children[1]] = without(share, 0.5);
        }
    }
    [[nodiscard]] static bool mirrored() { return false; }

    void move(Dice& dice) {
        if (n_ == 1) {
            return;
        }
        const int kind = dice.below(100);
        if (kind < 20) {
            const int a = dice.below(n_);
            swap_subtrees(a, dice.other_than(a, n_));
        } else if (kind < 38) {
            while (!swap_subtrees(dice.below(top_), dice.below(top_))) {
            }
        } else if (kind < 80) {
            while (!graft(dice.below(top_), dice.below(top_), dice)) {
            }
        } else if (kind < 88) {
            nodes_[n_ + dice.below(n_ - 1)].vertical ^= 1U;
        } else if (kind < 96) {
            Node& cut = nodes_[n_ + dice.below(n_ - 1)];
            std::swap(cut.children[0], cut.children[1]);
        } else {
            reflect(n_ + dice.below(n_ - 1), dice.below(2));
        }
    }

private:
    using Index = uint16_t;

    struct Node {
        std::array<Index, 2> children;
        Index parent;
        Index vertical;
    };

    [[nodiscard]] int root() const { return nodes_[top_].children[0]; }
    [[nodiscard]] int side_of(int node) const { return nodes_[nodes_[node].parent].children[0] == node ? 0 : 1; }

    [[nodiscard]] bool holds(int ancestor, int node) const {
        while (node != ancestor && node != top_) {
            node = nodes_[node].parent;
        }
        return node == ancestor;
    }

    void attach(int parent, int side, int child) {
        nodes_[parent].children[side] = static_cast<Index>(child);
        nodes_[child].parent = static_cast<Index>(parent);
    }

    void replace(int old_node, int new_node) { attach(nodes_[old_node].parent, side_of(old_node), new_node); }

    bool swap_subtrees(int a, int b) {
        if (a == b || (a >= n_ && holds(a, b)) || (b >= n_ && holds(b, a))) {
            return false;
        }
        const int parent = nodes_[a].parent;
        const int side = side_of(a);
        replace(b, a);
        attach(parent, side, b);
        return true;
    }

    // Prunes a subtree with the cut above it, and uses that cut to join it to the host.
    bool graft(int subtree, int host, Dice& dice) {
        const int cut = nodes_[subtree].parent;
        if (host == cut || host == subtree || (subtree >= n_ && holds(subtree, host))) {
            return false;
        }
        replace(cut, nodes_[cut].children[1 - side_of(subtree)]);
        replace(host, cut);
        const int bits = dice.below(4);
        attach(cut, bits % 2, subtree);
        attach(cut, 1 - bits % 2, host);
        nodes_[cut].vertical = static_cast<Index>(bits / 2);
        return true;
    }

    // Mirrors everything below a cut in one axis.
    void reflect(int top_cut, int vertical) {
        cuts_[0] = top_cut;
        for (int waiting = 1; waiting > 0;) {
            Node& cut = nodes_[cuts_[--waiting]];
            if (cut.vertical == vertical) {
                std::swap(cut.children[0], cut.children[1]);
            }
            for (const Index child : cut.children) {
                if (child >= n_) {
                    cuts_[waiting++] = child;
                }
            }
        }
    }

    int n_;
    int top_;
    Box floor_{};
    std::vector<Node> nodes_;
    std::vector<double> areas_;
    std::vector<int> cuts_;  // scratch: cuts, each after its parent
};

}  // namespace bench
