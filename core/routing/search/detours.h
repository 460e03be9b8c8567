#pragma once

#include <cstdint>
#include <vector>

#include "base/heap.h"
#include "routing/search/closures.h"
#include "routing/search/pair_cache.h"

namespace eonlab {

/// Which fibres of the idle network a working path's backup could take, within each reach. It
/// remembers them for the last working path between each two nodes.
class Detours {
 public:
  explicit Detours(const Network& network);

  /// Starts on another working path. \pre It is not empty.
  void reset(FibreSpan working);

  /// Leaves out fibres that no loopless disjoint path within `reach_m`, a tier's, can take. It is
  /// empty where there is no such path, and valid until the next call.
  [[nodiscard]] FibreSpan within(Metres reach_m);

  /// Of the shortest disjoint path.
  [[nodiscard]] int hops() const { return known_->hops; }

 private:
  struct Known {
    std::vector<FibreId> working;
    /// By fibre, how many tiers fall short of the shortest way through it.
    std::vector<std::uint8_t> tiers;
    std::uint8_t least = 0;
    int hops = 0;
  };

  void work_out(NodeId source, NodeId target);
  /// The lengths over open fibres from `start`, or to it where `flip` is 1.
  void measure(NodeId start, int flip, std::vector<Metres>& lengths_m);
  /// For each node, those that every open way from `start` to it visits, or from it where `flip`
  /// is 1. On a large network it finds none.
  void find_gates(NodeId start, int flip, std::vector<Word>& gates) const;
  [[nodiscard]] std::uint8_t tiers_short_of(Metres length_m) const;

  const Network& network_;
  std::vector<Metres> reaches_m_;  ///< Of the tiers of all bands.
  Closures closed_;
  PairCache<Known> cache_;
  Known* known_ = nullptr;
  std::vector<Metres> from_source_m_;
  std::vector<Metres> to_target_m_;
  std::vector<Word> gates_before_;
  std::vector<Word> gates_after_;
  std::vector<int> hops_;  ///< Of the ways last measured.
  Heap<Queued> queue_;
  std::vector<FibreId> fibres_;
};

}  // namespace eonlab
