#include "routing/search/detours.h"

#include <algorithm>
#include <bit>

#include "routing/search/distances.h"

namespace eonlab {

Detours::Detours(const Network& network)
    : network_(network),
      closed_(network),
      cache_(network.graph().nodes(), 4),
      fibres_(network.graph().fibres()) {
  static_assert(max_bands * max_modulations <= 255);
  for (int band = 0; band < std::ssize(network.bands()); ++band) {
    for (const Tier& tier : network.tiers(band)) reaches_m_.push_back(tier.reach_m);
  }
}

void Detours::reset(FibreSpan working) {
  const NodeId source = network_.graph().tail(working.front());
  const NodeId target = network_.graph().head(working.back());
  known_ = &cache_.at(source, target);
  if (std::equal(working.begin(), working.end(), known_->working.begin(), known_->working.end()))
    return;
  const std::size_t before = sizeof(FibreId) * known_->working.capacity() + known_->tiers.size();
  known_->working.assign(working.begin(), working.end());
  known_->tiers.resize(fibres_.size());
  cache_.grew(sizeof(FibreId) * known_->working.capacity() + known_->tiers.size() - before);
  work_out(source, target);
}

FibreSpan Detours::within(Metres reach_m) {
  const std::uint8_t tier = tiers_short_of(reach_m);
  if (tier < known_->least) return {};
  std::size_t count = 0;
  for (FibreId fibre = 0; fibre < std::ssize(fibres_); ++fibre) {
    fibres_[count] = fibre;
    count += known_->tiers[fibre] <= tier ? 1 : 0;
  }
  return {fibres_.data(), count};
}

void Detours::work_out(NodeId source, NodeId target) {
  const Graph& graph = network_.graph();
  closed_.keep_disjoint_from(known_->working);
  closed_.close_node(source);
  for (const Arc& arc : graph.arcs(target)) closed_.close(arc.fibre);
  measure(source, 0, from_source_m_);
  measure(target, 1, to_target_m_);
  known_->hops = hops_[source];
  known_->least = tiers_short_of(from_source_m_[target]);
  find_gates(source, 0, gates_before_);
  find_gates(target, 1, gates_after_);
  for (FibreId fibre = 0; fibre < graph.fibres(); ++fibre) {
    const NodeId tail = graph.tail(fibre);
    const NodeId head = graph.head(fibre);
    const bool useless = closed_.has(fibre) || (gates_before_[tail] & gates_after_[head]) != 0;
    known_->tiers[fibre] = tiers_short_of(
        useless ? unreachable : from_source_m_[tail] + graph.length_m(fibre) + to_target_m_[head]);
  }
}

[[gnu::noinline]] void Detours::find_gates(NodeId start, int flip, std::vector<Word>& gates) const {
  const Graph& graph = network_.graph();
  const bool small = graph.nodes() <= word_bits;
  gates.assign(graph.nodes(), small ? ~Word{0} : 0);
  if (!small) return;
  gates[start] = Word{1} << start;
  for (Word waiting = gates[start]; waiting != 0;) {
    const NodeId node = std::countr_zero(waiting);
    waiting &= waiting - 1;
    for (const Arc& arc : graph.arcs(node)) {
      if (closed_.has(arc.fibre ^ flip)) continue;
      const Word head = Word{1} << arc.head;
      const Word common = gates[arc.head] & (gates[node] | head);
      waiting |= common != gates[arc.head] ? head : 0;
      gates[arc.head] = common;
    }
  }
}

[[gnu::noinline]] void Detours::measure(NodeId start, int flip, std::vector<Metres>& lengths_m) {
  const Graph& graph = network_.graph();
  hops_.assign(graph.nodes(), 0);
  find_least_weights(
      graph, start, queue_, lengths_m,
      [&](const Arc& arc) { return closed_.has(arc.fibre ^ flip) ? unreachable : arc.length_m; },
      [&](NodeId node, const Arc& arc) { hops_[arc.head] = hops_[node] + 1; });
}

std::uint8_t Detours::tiers_short_of(Metres length_m) const {
  std::uint8_t count = 0;
  for (const Metres reach_m : reaches_m_) count += reach_m < length_m ? 1 : 0;
  return count;
}

}  // namespace eonlab
