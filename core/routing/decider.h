#pragma once

#include <array>
#include <memory>
#include <optional>
#include <string_view>

#include "network/occupancy.h"
#include "routing/pair_finder.h"
#include "routing/registry.h"
#include "routing/search/cheapest_flow.h"

namespace eonlab {

/// Why a request was blocked. Where a kinder spectrum would do, it is the least change that would.
enum class Reason {
  unproven,             ///< A search ran out of steps: for a pair, or for the reason.
  no_disjoint_route,    ///< The topology has no disjoint pair (without protection: no path).
  out_of_reach,         ///< It has, but none that the modulations reach.
  missed,               ///< It has one within reach, but the algorithm misses it even when idle.
  too_little_spectrum,  ///< Still blocked if each fibre's free slots were packed together.
  fragmented,           ///< Accepted then, but not if each fibre's widest gap were lined up.
  no_common_window,     ///< Accepted with the gaps lined up: they are wide enough, but apart.
};

/// The reasons as files name them, in the order above.
inline constexpr std::array<std::string_view, 7> reason_names = {
    "unproven",   "no_disjoint_route", "out_of_reach", "missed", "too_little_spectrum",
    "fragmented", "no_common_window"};

/// An algorithm made for one network, with its last decision and the means to explain a refusal.
/// It is worth keeping from run to run, for the algorithm's caches.
class Decider {
 public:
  /// `network` must outlive this.
  Decider(const Network& network, const AlgorithmSpec& spec);

  [[nodiscard]] const Network& network() const { return network_; }
  /// Whether all its connections have backups. A script that need not is tried out, to see.
  [[nodiscard]] bool protects();

  /// The answer lasts until the next call.
  const Decision& operator()(const NetworkState& state, const Request& request) {
    algorithm_->decide(state, request, decision_);
    return decision_;
  }

  /// Finds why by asking the same algorithm again on kinder spectra.
  /// \pre The last decision was a refusal of `request` on `occupancy`.
  [[nodiscard]] Reason explain(const Occupancy& occupancy, const Request& request);

  /// Whether the request last explained is blocked by an empty network too.
  [[nodiscard]] bool blocked_when_empty() const { return blocked_when_empty_; }

  /// Shows where the last request failed: the paths that it would have had with the obstacle
  /// gone. For the last three reasons, these are the algorithm's paths on the lined-up, packed
  /// or idle network; for `missed`, a pair that exists. Null where there are none.
  [[nodiscard]] const Connection* witness() const {
    return trial_.accepted ? &trial_.connection : nullptr;
  }

 private:
  bool accepts(Algorithm& judge, const NetworkState& state, const Request& request);
  /// For a request that the algorithm blocks even in an idle network.
  Reason blame_the_network(Request request);

  const Network& network_;
  std::unique_ptr<Algorithm> algorithm_;
  std::optional<bool> protects_;
  bool takes_least_widths_;
  bool blocked_when_empty_ = false;
  Decision decision_;
  Decision trial_;
  Occupancy idle_;
  std::vector<Spectrum> relaxed_;
  FlowGraph flow_graph_;
  CheapestFlow flow_;
  std::unique_ptr<Algorithm> yardstick_;
  std::unique_ptr<PairFinder> pair_finder_;  ///< Only where risk groups apply.
};

}  // namespace eonlab
