#include "routing/reference/branch_and_bound.h"

#include <algorithm>

#include "base/marks.h"
#include "routing/search/closures.h"

namespace eonlab {
namespace {

/// Algorithm 2. A tree node keeps its last fibre and points to its parent for the rest, so the
/// list of nodes is the queue as well.
class PrintedSearch final : public Algorithm {
 public:
  PrintedSearch(const Network& network, Objective objective, Fit fit, std::int64_t budget)
      : network_(network),
        graph_(network.graph()),
        objective_(objective),
        fit_(fit),
        budget_(budget),
        visited_(graph_.nodes()),
        rivals_(network) {}

  /// Grows the tree, and copies its nodes to `record` if that is given.
  /// \return Whether it grew all of it.
  bool search(Spectra spectra, const Request& request, SearchTree* record = nullptr) {
    spectra_ = spectra;
    queue_.assign(1, {-1, 0, 0});
    best_ = working_end_ = -1;
    std::vector<int> recorded;  // Where each node of the queue is in `record`.
    if (record != nullptr) recorded.push_back(0);
    std::int64_t best_total = unreachable;
    std::int64_t steps = 0;
    for (int next = 0; next < static_cast<int>(queue_.size()); ++next) {
      const NodeId node = recall(next, request);
      if (on_backup_ && node == request.source) continue;
      const std::int64_t parent_total =
          record != nullptr ? total(value(request, growing_, length_m_)) : 0;
      for (const Arc& arc : graph_.arcs(node)) {
        if (++steps > budget_ || queue_.size() == max_kept) return false;
        // The backup grows from the target, against the way that its light travels.
        const FibreId fibre = on_backup_ ? opposite(arc.fibre) : arc.fibre;
        std::int64_t bound = parent_total;
        TreeOutcome outcome = extend(fibre, arc, request, bound);
        if (outcome == TreeOutcome::queued && bound >= best_total) {
          outcome = TreeOutcome::bound;
        } else if (outcome == TreeOutcome::queued && on_backup_ && arc.head == request.source) {
          outcome = TreeOutcome::solution;
          best_ = static_cast<int>(queue_.size());
          best_total = bound;
        }
        const bool kept = outcome == TreeOutcome::queued || outcome == TreeOutcome::solution;
        if (kept) queue_.push_back({next, static_cast<unsigned>(fibre), on_backup_ ? 1U : 0U});
        if (record == nullptr) continue;
        if (kept) recorded.push_back(static_cast<int>(record->nodes.size()));
        record->nodes.push_back({recorded[next], arc.head, fibre, on_backup_, bound, outcome});
      }
    }
    return true;
  }

 private:
  /// A set of solutions: those that begin with the fibres fixed so far.
  struct Partial {
    int parent;
    unsigned fibre : 31;
    unsigned on_backup : 1;
  };

  static constexpr std::size_t max_kept = (std::size_t{16} << 20) / sizeof(Partial);

  bool route(const NetworkState& state, const Request& request, Decision& decision) override {
    decision.proven = search(state.spectra(), request);
    if (best_ >= 0) recall(best_, request);
    // A worker keeps several algorithms, which must not each hold on to a large tree.
    if (queue_.size() > max_kept / 8) queue_ = std::vector<Partial>();
    if (best_ < 0) return false;
    light_pair(network_, state.spectra(), request, working_, growing_, objective_, fit_,
               decision.connection);
    return true;
  }

  /// Reads the paths of a node of the queue from its ancestors. \return Where it has got to.
  NodeId recall(int index, const Request& request) {
    const auto last = static_cast<FibreId>(queue_[index].fibre);
    const bool last_on_backup = queue_[index].on_backup != 0;
    const NodeId node =
        index == 0 ? request.source : graph_.head(last_on_backup ? opposite(last) : last);
    on_backup_ = last_on_backup || node == request.target;
    growing_.clear();
    length_m_ = 0;
    visited_.clear();
    visited_.add(on_backup_ ? request.target : request.source);
    for (; index != 0 && (queue_[index].on_backup != 0) == on_backup_;
         index = queue_[index].parent) {
      const auto fibre = static_cast<FibreId>(queue_[index].fibre);
      growing_.push_back(fibre);
      length_m_ += graph_.length_m(fibre);
      visited_.add(on_backup_ ? graph_.tail(fibre) : graph_.head(fibre));
    }
    // Neighbours in the queue mostly have the same working path.
    if (on_backup_ && index != working_end_) {
      working_end_ = index;
      working_.clear();
      for (; index != 0; index = queue_[index].parent)
        working_.push_back(static_cast<FibreId>(queue_[index].fibre));
      std::reverse(working_.begin(), working_.end());
      working_value_ = value(request, working_, graph_.length_m(working_));
      rivals_.keep_disjoint_from(working_);
    }
    return node;
  }

  /// Tries one more fibre on the growing path. \return `queued`, with its lower `bound` set, or why
  /// the node closes.
  TreeOutcome extend(FibreId fibre, const Arc& arc, const Request& request, std::int64_t& bound) {
    if (visited_.has(arc.head)) return TreeOutcome::loop;
    if (on_backup_ && rivals_.has(fibre)) return TreeOutcome::not_disjoint;
    const Metres length_m = length_m_ + arc.length_m;
    if (length_m > network_.furthest_m()) return TreeOutcome::out_of_reach;
    growing_.push_back(fibre);
    const std::int64_t grown = value(request, growing_, length_m);
    growing_.pop_back();
    if (grown == unreachable) return TreeOutcome::no_spectrum;
    bound = total(grown);
    return TreeOutcome::queued;
  }

  /// A path's share of the objective, or `unreachable` where it has no window.
  [[nodiscard]] std::int64_t value(const Request& request, FibreSpan path, Metres length_m) const {
    if (path.empty()) return 0;
    const Berth berth = narrowest_berth(network_, spectra_, request.gbps, path, length_m);
    if (berth.layer < 0) return unreachable;
    return objective_ == Objective::length ? length_m : length_m * berth.width;
  }

  /// The lower bound, where the growing path has this value.
  [[nodiscard]] std::int64_t total(std::int64_t growing) const {
    return (on_backup_ ? working_value_ : 0) + growing;
  }

  const Network& network_;
  const Graph& graph_;
  Objective objective_;
  Fit fit_;
  std::int64_t budget_;
  Spectra spectra_;
  std::vector<Partial> queue_;
  int best_ = -1;  ///< The best solution's place in the queue.

  // Of the node last recalled.
  bool on_backup_ = false;
  std::vector<FibreId> growing_;  ///< The newest fibre first.
  Metres length_m_ = 0;
  Marks visited_;
  int working_end_ = -1;  ///< The node at which `working_` became whole.
  std::vector<FibreId> working_;
  std::int64_t working_value_ = 0;
  Closures rivals_;
};

}  // namespace

std::unique_ptr<Algorithm> make_reference_branch_and_bound(const Network& network,
                                                           Objective objective, Fit fit,
                                                           std::int64_t budget) {
  return std::make_unique<PrintedSearch>(network, objective, fit, budget);
}

double printed_microseconds(int links, std::int64_t budget) {
  constexpr double steps_that_fill_memory = 7e6;
  const double size = links / 40.0;
  const double steps = 15'000 * size * size * size * size;
  return 0.025 * std::min({steps, static_cast<double>(budget), steps_that_fill_memory});
}

SearchTree search_tree(const Network& network, Spectra spectra, const Request& request,
                       Objective objective, int max_tree_nodes) {
  SearchTree tree = {{{-1, request.source, -1, false, 0, TreeOutcome::queued}}};
  tree.complete = PrintedSearch(network, objective, Fit::first, max_tree_nodes - 1)
                      .search(spectra, request, &tree);
  return tree;
}

}  // namespace eonlab
