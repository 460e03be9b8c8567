#include "formats/topology/suggest_risks.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>
#include <optional>
#include <set>
#include <string>
#include <utility>

#include "base/strings.h"
#include "formats/topology/listing.h"
#include "formats/topology/ranges.h"

namespace eonlab {
namespace {

constexpr double one_degree = std::numbers::pi / 180;
/// So that on a grid, 45 degrees is within 45 degrees.
constexpr double angle_slack = 1e-9;

/// In degrees. Nothing unless the two are in different places, both on the globe or on a plane.
std::optional<double> bearing(const Node& from, const Node& to) {
  const auto& a = from.position;
  const auto& b = to.position;
  if (!a || !b || a->geographic != b->geographic || (a->x == b->x && a->y == b->y)) {
    return std::nullopt;
  }
  double east = b->x - a->x;
  double north = b->y - a->y;
  if (a->geographic) {
    const double here = a->y * one_degree;
    const double there = b->y * one_degree;
    north = std::cos(here) * std::sin(there) -
            std::sin(here) * std::cos(there) * std::cos(east * one_degree);
    east = std::cos(there) * std::sin(east * one_degree);
  }
  return std::atan2(east, north) / one_degree;
}

/// Calls `visit` with the links of each largest set in `fan` that lies within `degrees`.
template <class Visit>
void for_each_narrow_set(const std::multimap<double, LinkId>& fan, double degrees, Visit visit) {
  const std::vector<std::pair<double, LinkId>> rays(fan.begin(), fan.end());
  const std::size_t count = rays.size();
  const auto angle = [&](std::size_t i) {
    const std::size_t turns = i / count;
    return rays[i % count].first + 360 * static_cast<double>(turns);
  };
  // The first turn only finds how far the sets before the second reach.
  std::size_t end = 0;
  for (std::size_t first = 0; first < 2 * count; ++first) {
    const std::size_t end_before = end;
    while (angle(end) - angle(first) <= degrees + angle_slack) ++end;
    if (first < count || end == end_before || end - first < 2) continue;
    std::set<LinkId> links;
    for (std::size_t i = first; i < end; ++i) links.insert(rays[i % count].second);
    visit(std::vector<LinkId>(links.begin(), links.end()));
  }
}

}  // namespace

std::vector<RiskGroup> suggest_risks(const Topology& topology, double degrees) {
  if (!(degrees >= 0 && degrees <= 90)) {
    throw InputError("The angle is " + number_text(degrees) + " degrees. It must be from 0 to 90.");
  }
  std::set<std::string> names;
  std::set<std::vector<LinkId>> known;
  std::size_t grouped = 0;
  for (const RiskGroup& risk : topology.risks) {
    names.insert(risk.name);
    known.insert(risk.links);
    grouped += risk.links.size();
  }
  std::vector<RiskGroup> risks;
  for (NodeId id = 0; id < static_cast<NodeId>(topology.nodes.size()); ++id) {
    const Node& node = topology.nodes[id];
    std::multimap<double, LinkId> fan;
    for (LinkId link = 0; link < static_cast<LinkId>(topology.links.size()); ++link) {
      const auto [from, to, length_m] = topology.links[link];
      if (from != id && to != id) continue;
      if (const auto way = bearing(node, topology.nodes[from == id ? to : from])) {
        fan.emplace(*way, link);
      }
    }
    int number = 1;
    for_each_narrow_set(fan, degrees, [&](const std::vector<LinkId>& links) {
      if (!known.insert(links).second) return;
      grouped += links.size();
      if (names.size() == max_risk_groups || links.size() > max_group_links ||
          grouped > max_grouped_links) {
        throw InputError(
            "So many links lie within that angle that their groups would pass the limits. Try a "
            "narrower one.");
      }
      const std::string stem = cut_text("Duct at " + node.name, max_name_bytes - 7);
      std::string name = stem;
      while (!names.insert(name).second) name = stem + " (" + std::to_string(++number) + ")";
      Metres shortest_m = max_link_m;
      for (const LinkId link : links) {
        shortest_m = std::min(shortest_m, topology.links[link].length_m);
      }
      risks.push_back({name, links, shortest_m / 10});
    });
  }
  return risks;
}

}  // namespace eonlab
