#pragma once

#include <cstdint>
#include <limits>
#include <span>
#include <vector>

#include "network/topology.h"

namespace eonlab {

/// Link `l` holds fibre `2l`, from its `from` to its `to`, and fibre `2l + 1`, the other way.
using FibreId = std::int32_t;
/// A path's fibres, in order from its source.
using FibreSpan = std::span<const FibreId>;

/// Longer than any path and dearer than any cost, with room to add a few together.
inline constexpr Metres unreachable = std::numeric_limits<Metres>::max() / 8;

[[nodiscard]] constexpr LinkId link_of(FibreId fibre) {
  return fibre >> 1;
}

[[nodiscard]] constexpr FibreId opposite(FibreId fibre) {
  return fibre ^ 1;
}

/// A fibre as seen from the node that it leaves.
struct Arc {
  FibreId fibre;
  NodeId head;
  Metres length_m;
};

/// A topology's fibres, laid out for searching.
class Graph {
 public:
  /// `lengths_m`, by link, replace the topology's where they are given.
  explicit Graph(const Topology& topology, std::vector<Metres> lengths_m = {});

  [[nodiscard]] int nodes() const { return static_cast<int>(first_arc_.size()) - 1; }
  [[nodiscard]] int links() const { return fibres() / 2; }
  [[nodiscard]] int fibres() const { return static_cast<int>(heads_.size()); }

  [[nodiscard]] NodeId head(FibreId fibre) const { return heads_[fibre]; }
  [[nodiscard]] NodeId tail(FibreId fibre) const { return heads_[opposite(fibre)]; }
  [[nodiscard]] Metres length_m(FibreId fibre) const { return lengths_m_[link_of(fibre)]; }
  [[nodiscard]] Metres length_m(FibreSpan path) const;

  /// The fibres that leave `node`, in rising order of id.
  [[nodiscard]] std::span<const Arc> arcs(NodeId node) const {
    return {arcs_.data() + first_arc_[node], arcs_.data() + first_arc_[node + 1]};
  }

 private:
  std::vector<int> first_arc_;
  std::vector<Arc> arcs_;
  std::vector<NodeId> heads_;
  std::vector<Metres> lengths_m_;
};

}  // namespace eonlab
