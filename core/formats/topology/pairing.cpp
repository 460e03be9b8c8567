#include "formats/topology/pairing.h"

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

#include "base/strings.h"
#include "formats/topology/listing.h"
#include "formats/topology/ranges.h"
#include "formats/topology/risk_groups.h"

namespace eonlab {
namespace {

constexpr int unpaired = -1;

/// A number for each of `count` records, equal for those that are in the same groups.
std::vector<int> risk_classes(const std::vector<RiskGroup>& risks, std::size_t count) {
  std::vector<int> classes(count);
  int last = 0;
  for (const RiskGroup& risk : risks) {
    std::map<int, int> split;
    for (const LinkId i : risk.links) classes[i] = split.emplace(classes[i], ++last).first->second;
  }
  return classes;
}

/// Pairs each record with the earliest opposite one that is still alone, and of the same class
/// where there are `classes`.
void pair_in_order(const std::vector<Link>& records, const std::vector<int>& order, bool by_length,
                   const std::vector<int>& classes, std::vector<int>& partner) {
  std::multimap<std::tuple<NodeId, NodeId, Metres, int>, int> waiting;
  for (const int i : order) {
    if (partner[i] != unpaired) continue;
    const Link& record = records[i];
    const Metres length_m = by_length ? record.length_m : 0;
    const int kind = classes.empty() ? 0 : classes[i];
    const std::tuple opposite(record.to, record.from, length_m, kind);
    const auto found = waiting.lower_bound(opposite);
    if (found == waiting.end() || found->first != opposite) {
      waiting.emplace(std::tuple(record.from, record.to, length_m, kind), i);
      continue;
    }
    partner[i] = found->second;
    partner[found->second] = i;
    waiting.erase(found);
  }
}

/// For each record, the one that it pairs with, or `unpaired`.
std::vector<int> find_partners(const std::vector<RawArc>& arcs, const std::vector<Link>& records,
                               const std::vector<int>& classes) {
  std::vector<int> order;
  for (int i = 0; i < static_cast<int>(records.size()); ++i) {
    if (arcs[i].sense != Sense::undirected && records[i].from != records[i].to) order.push_back(i);
  }
  std::vector<int> partner(records.size(), unpaired);
  pair_in_order(records, order, true, classes, partner);
  pair_in_order(records, order, true, {}, partner);
  // By rising length, so that a short span is not paired with the long one beside it.
  std::sort(order.begin(), order.end(), [&](int a, int b) {
    return std::pair(records[a].length_m, a) < std::pair(records[b].length_m, b);
  });
  pair_in_order(records, order, false, {}, partner);
  return partner;
}

}  // namespace

void pair_arcs(const std::vector<RawArc>& arcs, Topology& topology,
               std::vector<std::string>& notes) {
  const std::vector<Link> records = std::exchange(topology.links, {});
  const std::vector<int> classes = risk_classes(topology.risks, records.size());
  const std::vector<int> partner = find_partners(arcs, records, classes);
  const auto paired = static_cast<std::size_t>(
      std::count_if(partner.begin(), partner.end(), [](int other) { return other != unpaired; }));
  Listing one_way;
  Listing unequal;
  Listing half_grouped;
  std::vector<LinkId> moved;
  for (int i = 0; i < static_cast<int>(records.size()); ++i) {
    Link link = records[i];
    if (partner[i] == unpaired) {
      const Sense sense = arcs[i].sense;
      if (link.from != link.to &&
          (sense == Sense::directed || (sense == Sense::unstated && paired > 0))) {
        one_way.add(topology.nodes[link.from].name + " → " + topology.nodes[link.to].name);
      }
    } else if (partner[i] < i) {
      const LinkId whole = moved[partner[i]];
      if (classes[i] != classes[partner[i]])
        half_grouped.add(link_label(topology, topology.links[whole]));
      moved.push_back(whole);
      continue;
    } else if (const Metres back_m = records[partner[i]].length_m; back_m != link.length_m) {
      const auto text = [](Metres m) { return m == no_length ? "none" : number_text(to_km(m)); };
      unequal.add(link_label(topology, link) + " (" + text(link.length_m) + " and " + text(back_m) +
                  " km)");
      link.length_m = std::max(link.length_m, back_m);
    }
    moved.push_back(static_cast<LinkId>(topology.links.size()));
    topology.links.push_back(link);
  }
  if (paired > 0) {
    notes.push_back("Paired " + counted(paired, "opposite arc") + " into " +
                    counted(paired / 2, "two-way link") + ".");
  }
  one_way.note(notes, "Added the missing direction to", "one-way arc");
  unequal.note(notes, "Used the longer length for", "link", "with unequal directions");
  half_grouped.note(notes, "Put both directions of", "link", "in the risk groups of either");
  move_risk_links(topology.risks, moved, notes);
}

}  // namespace eonlab
