#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "formats/topology/ranges.h"
#include "network/topology.h"

namespace eonlab {

/// One record for each direction of the most links.
inline constexpr std::size_t max_arcs = 2 * std::size_t{max_links};

/// What a file says of its coordinates.
enum class Axes {
  degrees,   ///< Longitude and latitude.
  pixels,    ///< A drawing, whose y grows downwards.
  unstated,  ///< Degrees, or a drawing whose y grows upwards.
};

struct RawPoint {
  double x = 0;
  double y = 0;
  Axes axes = Axes::unstated;

  [[nodiscard]] bool is_readable() const { return is_on_plane(x, y); }
};

/// For coordinates that are given, but not as numbers.
inline constexpr RawPoint unreadable_point = {2 * max_plane_coordinate, 0, Axes::pixels};

struct RawNode {
  std::string id;    ///< What arcs call it.
  std::string name;  ///< Empty means the id.
  std::optional<RawPoint> point;
  int line = 0;        ///< 0 where the format has no lines to speak of.
  bool group = false;  ///< A box around other nodes, and no site itself.
};

/// What a file says of a record that joins two nodes.
enum class Sense {
  directed,    ///< One direction of a link: an opposite record is expected.
  undirected,  ///< A whole link: an opposite record is a parallel link.
  unstated,    ///< Pairs with an opposite record if there is one.
};

/// One mention of a risk group. Mentions of the same name are of the same group.
struct RawRisk {
  std::string name;
  std::optional<double> km = {};
  bool rating = false;  ///< Such as "high" or 0.02, which a field named "risk" may hold instead.
};

struct RawArc {
  std::string from;
  std::string to;
  std::optional<double> km;
  Sense sense = Sense::unstated;
  int line = 0;
  std::vector<RawRisk> risks = {};
};

/// What a reader found, before any of it is checked or assumed. `assemble` does the rest, so that
/// every format is treated alike.
struct RawNetwork {
  std::string format;
  std::string name;
  std::string source;
  std::vector<RawNode> nodes;
  std::vector<RawArc> arcs;
  std::vector<RawRisk> risks;  ///< Where the file lists its groups, which settles their order.
  std::vector<std::string> notes;
  std::size_t risk_mentions = 0;  ///< By the arcs.

  /// These refuse at once what is past a limit, so that a huge file takes little memory.
  void add(RawNode node);
  void add(RawArc arc);
  void add_risk(RawArc& arc, RawRisk risk);

  /// For formats that list only links: adds each end once. Numbered nodes come in their order.
  void add_nodes_from_arcs();
};

}  // namespace eonlab
