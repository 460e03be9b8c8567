#pragma once

#include <cstdint>
#include <vector>

#include "base/heap.h"
#include "base/marks.h"
#include "network/network.h"
#include "routing/search/closures.h"
#include "routing/search/distances.h"
#include "routing/search/guided_search.h"
#include "routing/search/path_list.h"

namespace eonlab {

/// What makes one path shorter than another. The other measure breaks ties, and after that the
/// lower fibre id where the paths differ, looking back from the target.
enum class PathOrder { length, hops };

/// Finds the k shortest loopless paths of the idle network (Yen, 1971). A detour is searched for
/// only once a lower bound says that it may be next, which most never are.
class KShortest {
 public:
  /// In order of length, each hop counts as `hop_m` more.
  KShortest(const Network& network, PathOrder order, Metres hop_m = 0);

  /// The first `k` paths that are disjoint from `partner`, which may be empty; fewer where
  /// there are no more.
  [[nodiscard]] PathList find(NodeId source, NodeId target, int k, FibreSpan partner = {});

 private:
  struct Candidate {
    std::int64_t weight = 0;
    std::vector<FibreId> fibres;
    std::size_t fork = 0;  ///< How many fibres it shares with the path that it came from.

    bool operator<(const Candidate& other) const;
  };

  /// Fills `remaining_`. \pre `closed_` holds just what the partner rules out.
  void measure_to(NodeId target);
  /// Puts off the detours that leave the newest of `found` after `fork` fibres or more.
  void put_off_detours(const PathList& found, std::size_t fork, FibreSpan partner);
  /// Offers the best path that follows `root`, and then leaves every path of `found` that does.
  void offer_detour(FibreSpan root, NodeId source, NodeId target, FibreSpan partner,
                    const PathList& found);

  const Graph& graph_;
  Distances distances_;
  Closures closed_;
  Marks on_root_;
  GuidedSearch search_;
  /// Each node's least weight to the target, past the partner.
  std::vector<std::int64_t> remaining_;
  Heap<Queued> queue_;
  Heap<Queued> put_off_;  ///< An item is `max_nodes` times a path's index, and the fork.
  std::vector<Candidate> candidates_;
};

}  // namespace eonlab
