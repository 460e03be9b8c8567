#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "network/network.h"
#include "routing/search/closures.h"
#include "routing/search/distances.h"
#include "routing/search/guided_search.h"
#include "routing/search/pair_cache.h"

namespace eonlab {

/// Varied short paths between two nodes of the idle network, from the lower node to the higher.
struct Routes {
  static constexpr int most = 64;

  struct Route {
    Metres length_m;
    std::uint64_t partners;  ///< A bit for each route that is disjoint from it.
    int first;               ///< Of its fibres.
    int hops;
  };

  [[nodiscard]] std::span<const std::uint16_t> fibres_of(const Route& route) const {
    return std::span(fibres).subspan(route.first, route.hops);
  }

  std::vector<Route> routes;
  std::vector<std::uint16_t> fibres;
  bool known = false;
};

/// Finds and remembers each node pair's `Routes`.
///
/// The k shortest paths of a long network are much alike, and few are disjoint. So these are found
/// in rounds: the lightest path, then its lightest partner, after which their links weigh more.
class RouteBook {
 public:
  explicit RouteBook(const Network& network);

  /// Valid until the next call. \pre `low < high`.
  [[nodiscard]] const Routes& between(NodeId low, NodeId high);

 private:
  void find(NodeId source, NodeId target, Routes& found);
  /// Adds the lightest open path, if it is new. \return Whether there is one, which is `path_`.
  bool add_lightest(NodeId source, NodeId target, Routes& found);
  void match_partners(Routes& found);

  const Network& network_;
  const Graph& graph_;
  const LinkWeights plain_;
  LinkWeights weights_;
  Distances distances_;  ///< By `plain_`, which `weights_` never fall below.
  PairCache<Routes> cache_;
  Closures closed_;
  GuidedSearch search_;
  std::vector<FibreId> path_;
};

}  // namespace eonlab
