#include "routing/priced/route_book.h"

#include <algorithm>
#include <limits>

namespace eonlab {
namespace {

constexpr int rounds = 24;
static_assert(2 * rounds <= Routes::most);
/// A link of average length weighs this share of a hop more than one of none.
constexpr double length_share = 0.3;
/// Each use adds one of this many parts to a link's weight.
constexpr int burden_parts = 5;
/// Room for every pair of a network of about 80 nodes.
constexpr int cache_megabytes = 12;

static_assert(2 * max_links <= std::numeric_limits<std::uint16_t>::max());

LinkWeights hops_and_length(const Graph& graph) {
  constexpr double hop = 1'000;
  Metres total_m = 1;
  for (LinkId link = 0; link < graph.links(); ++link) total_m += graph.length_m(2 * link);
  LinkWeights weights(graph.links());
  for (LinkId link = 0; link < graph.links(); ++link) {
    const double lengths = static_cast<double>(graph.length_m(2 * link) * graph.links()) /
                           static_cast<double>(total_m);
    weights[link] = static_cast<std::int64_t>(hop * (1 + length_share * lengths));
  }
  return weights;
}

}  // namespace

RouteBook::RouteBook(const Network& network)
    : network_(network),
      graph_(network.graph()),
      plain_(hops_and_length(graph_)),
      distances_(graph_, plain_),
      cache_(graph_.nodes(), cache_megabytes),
      closed_(network),
      search_(graph_) {}

const Routes& RouteBook::between(NodeId low, NodeId high) {
  Routes& found = cache_.at(low, high);
  if (found.known) return found;
  find(low, high, found);
  match_partners(found);
  found.routes.shrink_to_fit();
  found.fibres.shrink_to_fit();
  found.known = true;
  cache_.grew(std::span(found.routes).size_bytes() + std::span(found.fibres).size_bytes());
  return found;
}

void RouteBook::find(NodeId source, NodeId target, Routes& found) {
  weights_ = plain_;
  const auto burden_path = [&] {
    for (const FibreId fibre : path_) {
      weights_[link_of(fibre)] += weights_[link_of(fibre)] / burden_parts;
    }
  };
  for (int round = 0; round < rounds; ++round) {
    closed_.clear();
    if (!add_lightest(source, target, found)) return;
    closed_.keep_disjoint_from(path_);
    burden_path();
    if (add_lightest(source, target, found)) burden_path();
  }
}

bool RouteBook::add_lightest(NodeId source, NodeId target, Routes& found) {
  if (!search_.find(source, target, weights_, closed_, distances_.to(target))) return false;
  path_.clear();
  for (NodeId node = target; node != source; node = graph_.tail(path_.back())) {
    path_.push_back(search_.last_fibre(node));
  }
  std::reverse(path_.begin(), path_.end());
  const Metres length_m = graph_.length_m(path_);
  const bool seen = std::any_of(found.routes.begin(), found.routes.end(), [&](const auto& route) {
    const auto fibres = found.fibres_of(route);
    return route.length_m == length_m &&
           std::equal(fibres.begin(), fibres.end(), path_.begin(), path_.end());
  });
  if (!seen && length_m <= network_.furthest_m()) {
    found.routes.push_back(
        {length_m, 0, static_cast<int>(found.fibres.size()), static_cast<int>(path_.size())});
    for (const FibreId fibre : path_) found.fibres.push_back(static_cast<std::uint16_t>(fibre));
  }
  return true;
}

void RouteBook::match_partners(Routes& found) {
  for (std::size_t i = 0; i < found.routes.size(); ++i) {
    path_.clear();
    for (const FibreId fibre : found.fibres_of(found.routes[i])) path_.push_back(fibre);
    closed_.keep_disjoint_from(path_);
    for (std::size_t j = 0; j < i; ++j) {
      const auto other = found.fibres_of(found.routes[j]);
      if (std::any_of(other.begin(), other.end(), [&](FibreId f) { return closed_.has(f); }))
        continue;
      found.routes[i].partners |= std::uint64_t{1} << j;
      found.routes[j].partners |= std::uint64_t{1} << i;
    }
  }
}

}  // namespace eonlab
