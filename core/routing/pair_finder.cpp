#include "routing/pair_finder.h"

#include "network/spectrum.h"
#include "routing/search/pair_search.h"

namespace eonlab {

struct PairFinder::Parts {
  explicit Parts(const Topology& topology)
      : network(topology, {.slots = 1,
                           .guard = 0,
                           .modulations = {{"", 1, std::nullopt}},
                           .disjoint = Disjoint::risk}),
        idle(network.idle_spectra()),
        search(network, Objective::length) {}

  Network network;
  std::vector<Spectrum> idle;
  PairSearch search;
};

PairFinder::PairFinder(const Topology& topology) : parts_(std::make_unique<Parts>(topology)) {}

PairFinder::~PairFinder() = default;

std::optional<bool> PairFinder::exists(NodeId source, NodeId target, std::int64_t& steps_left) {
  auto& [network, idle, search] = *parts_;
  const bool found =
      search.find(idle, {source, target, network.settings().slot_gbps}, steps_left, Aim::any_pair);
  steps_left = search.steps_left();
  return found || search.proven() ? std::optional(found) : std::nullopt;
}

}  // namespace eonlab
