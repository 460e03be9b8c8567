#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "routing/algorithm.h"
#include "routing/fit.h"
#include "routing/objective.h"

namespace eonlab {

/// The paper's Algorithm 2 as printed: a breadth-first search of every path to the target and
/// back. Its time and memory grow exponentially, so it stops, unproven, once it has made
/// `budget` nodes of its tree or kept 16 MB of them.
[[nodiscard]] std::unique_ptr<Algorithm> make_reference_branch_and_bound(
    const Network& network, Objective objective, Fit fit = Fit::first,
    std::int64_t budget = unreachable);

/// Roughly what a decision of it takes on a backbone of so many links.
[[nodiscard]] double printed_microseconds(int links, std::int64_t budget);

/// What Algorithm 2 did with a node of its tree.
enum class TreeOutcome {
  queued,        ///< Kept, to be divided in its turn.
  solution,      ///< A whole pair, better than any before it.
  loop,          ///< Closed: the path returns to a node.
  not_disjoint,  ///< Closed: the backup meets the working path.
  out_of_reach,  ///< Closed: no modulation reaches this far.
  no_spectrum,   ///< Closed: the path so far has no window.
  bound,         ///< Closed: no cheaper than the best pair so far.
};

struct TreeNode {
  int parent;          ///< Index into `SearchTree::nodes`; -1 at the root, which is first.
  NodeId node;         ///< Where the path has got to.
  FibreId fibre;       ///< The fibre fixed here, as the connection would use it; -1 at the root.
  bool on_backup;      ///< Whether that fibre extends the backup, which grows from the target.
  std::int64_t bound;  ///< Metres × slots, or metres; the parent's where closed before costing.
  TreeOutcome outcome;
};

struct SearchTree {
  std::vector<TreeNode> nodes;  ///< In the order made. The last `solution` is the best.
  bool complete = true;         ///< False where the search was cut off at `max_tree_nodes`.
};

/// The tree that Algorithm 2 grows for `request` (the paper's Figure 1).
[[nodiscard]] SearchTree search_tree(const Network& network, Spectra spectra,
                                     const Request& request, Objective objective,
                                     int max_tree_nodes);

}  // namespace eonlab
