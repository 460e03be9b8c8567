#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace eonlab {

using NodeId = std::int32_t;
using LinkId = std::int32_t;
/// Lengths are whole metres, so that sums and ties are exact on every platform.
using Metres = std::int64_t;

inline constexpr int max_nodes = 2'000;
inline constexpr int max_links = 20'000;
inline constexpr Metres max_link_m = 100'000'000;
inline constexpr int max_risk_groups = 5'000;
inline constexpr int max_group_links = 1'000;
/// Links in groups, each counted once for every group that it is in.
inline constexpr int max_grouped_links = 50'000;

/// Where a node is drawn. Routing never looks at it.
struct Position {
  double x = 0;  ///< Longitude, where geographic.
  double y = 0;  ///< Latitude, where geographic; otherwise it grows downwards, like pixels.
  bool geographic = true;
};

struct Node {
  std::string name;  ///< Unique within its topology.
  std::optional<Position> position;
};

/// Joins two different nodes with a fibre each way. Links may be parallel, and of zero length.
struct Link {
  NodeId from = 0;
  NodeId to = 0;
  Metres length_m = 0;
};

/// Links that fail together, because they share a duct or a bridge. A link may be in several.
struct RiskGroup {
  std::string name;           ///< Unique within its topology.
  std::vector<LinkId> links;  ///< At least one, in rising order.
  Metres length_m = 0;        ///< Of the shared stretch, which says how often it is cut.
};

struct Topology {
  std::string name;
  std::string source;  ///< Credit for the data.
  std::vector<Node> nodes;
  std::vector<Link> links;
  std::vector<RiskGroup> risks = {};
};

}  // namespace eonlab
