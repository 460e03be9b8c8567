#include "formats/topology/placement.h"

#include <algorithm>
#include <cmath>

#include "formats/topology/listing.h"
#include "formats/topology/ranges.h"

namespace eonlab {
namespace {

constexpr double earth_radius_km = 6'371.0088;
constexpr double radians_per_degree = 3.141592653589793 / 180;

using Nodes = std::vector<Node*>;

template <class Test>
std::size_t count_placed(const Nodes& nodes, Test test) {
  std::size_t count = 0;
  for (const Node* node : nodes) count += test(node->position->x, node->position->y) ? 1 : 0;
  return count;
}

void turn_into_drawing(const Nodes& nodes) {
  for (Node* node : nodes) node->position = {node->position->x, 0.0 - node->position->y, false};
}

/// The stated lengths over the great-circle distances, of the links that have both; else 1.
double length_stretch(const std::vector<Node>& nodes, const std::vector<Link>& links) {
  double stated_km = 0;
  double measured_km = 0;
  for (const Link& link : links) {
    const auto km = great_circle_km(nodes[link.from], nodes[link.to]);
    if (!km || link.length_m == no_length) continue;
    stated_km += to_km(link.length_m);
    measured_km += *km;
  }
  return stated_km == measured_km ? 1 : stated_km / std::max(measured_km, 1e-9);
}

/// Fibre is somewhat longer than the great circle, and some data sets double it.
bool suits_degrees(double stretch) {
  return stretch >= 0.5 && stretch <= 4;
}

/// Tries `x` and `y` as degrees too, since OSMnx writes them so, beside lengths in metres.
void note_metres(const Topology& topology, std::vector<std::string>& notes) {
  std::vector<Node> nodes = topology.nodes;
  for (Node& node : nodes) {
    if (node.position) node.position->geographic = is_on_earth(node.position->x, node.position->y);
  }
  if (!suits_degrees(length_stretch(nodes, topology.links) / 1'000)) return;
  notes.emplace_back(
      "The lengths look like metres: as kilometres, they are about 1,000 times the great-circle "
      "distances. If they are metres, name them \"length_m\".");
}

void settle_unstated(const Nodes& nodes, const Topology& topology,
                     std::vector<std::string>& notes) {
  const auto all = [&](auto test) { return count_placed(nodes, test) == nodes.size(); };
  // Layout programs fill a square around the origin, and people type whole numbers.
  const bool drawn = all([](double x, double y) { return std::abs(x) <= 2 && std::abs(y) <= 2; }) ||
                     all(is_whole_point);
  if (!drawn && all([](double x, double y) { return is_on_earth(x, y) && x <= 180; }) &&
      suits_degrees(length_stretch(topology.nodes, topology.links))) {
    notes.emplace_back("The coordinates have no stated unit; read them as longitude and latitude.");
    if (std::any_of(topology.links.begin(), topology.links.end(),
                    [](const Link& link) { return link.length_m == no_length; })) {
      notes.back() += " If they are places on a drawing, lengths estimated from them are wrong.";
    }
  } else {
    turn_into_drawing(nodes);
    notes.emplace_back("The coordinates do not look like degrees, so they only serve for drawing.");
  }
}

void settle_degrees(const Nodes& nodes, std::vector<std::string>& notes) {
  if (count_placed(nodes, is_on_earth) * 5 < nodes.size() * 4) {
    turn_into_drawing(nodes);
    notes.emplace_back(
        "The longitudes and latitudes are out of range, so they only serve for drawing.");
    return;
  }
  // Far from all other nodes, 0° 0° is how a file says "unknown".
  const bool origin_is_remote = count_placed(nodes, [](double x, double y) {
                                  return (x != 0 || y != 0) && std::abs(x) < 30 && std::abs(y) < 30;
                                }) == 0;
  Listing dropped;
  for (Node* node : nodes) {
    const Position at = *node->position;
    if (is_on_earth(at.x, at.y) && !(origin_is_remote && at.x == 0 && at.y == 0)) continue;
    node->position.reset();
    dropped.add(node->name);
  }
  dropped.note(notes, "Ignored the coordinates of", "node", "off the globe or at 0° 0°");
}

}  // namespace

std::optional<double> great_circle_km(const Node& from, const Node& to) {
  const auto& a = from.position;
  const auto& b = to.position;
  if (!a || !b || !a->geographic || !b->geographic) return std::nullopt;
  const double north = std::sin((b->y - a->y) * radians_per_degree / 2);
  const double east = std::sin((b->x - a->x) * radians_per_degree / 2);
  const double haversine = north * north + std::cos(a->y * radians_per_degree) *
                                               std::cos(b->y * radians_per_degree) * east * east;
  return 2 * earth_radius_km * std::asin(std::sqrt(std::clamp(haversine, 0.0, 1.0)));
}

void place_nodes(const std::vector<RawNode>& raw, Topology& topology,
                 std::vector<std::string>& notes) {
  Nodes placed;
  Nodes in_degrees;
  Nodes unstated;
  Listing unplaced;
  Listing unreadable;
  for (std::size_t i = 0; i < raw.size(); ++i) {
    const std::optional<RawPoint>& point = raw[i].point;
    Node& node = topology.nodes[i];
    if (!point || !point->is_readable()) {
      (point ? unreadable : unplaced).add(node.name);
      continue;
    }
    node.position = Position{point->x + 0.0, point->y + 0.0, point->axes != Axes::pixels};
    placed.push_back(&node);
    if (point->axes == Axes::degrees) in_degrees.push_back(&node);
    if (point->axes == Axes::unstated) unstated.push_back(&node);
  }
  unreadable.note(notes, "Could not read the coordinates of", "node");
  if (placed.size() > 1) {
    const Position first = *placed.front()->position;
    const auto is_there = [&](double x, double y) { return x == first.x && y == first.y; };
    if (count_placed(placed, is_there) == placed.size()) {
      for (Node* node : placed) node->position.reset();
      notes.emplace_back("Ignored the coordinates, which are the same for every node.");
      return;
    }
  }
  if (!placed.empty()) unplaced.note(notes, "Found no coordinates for", "node");
  note_metres(topology, notes);
  if (!in_degrees.empty()) settle_degrees(in_degrees, notes);
  if (!unstated.empty()) settle_unstated(unstated, topology, notes);
}

}  // namespace eonlab
