#pragma once

#include <cstdint>
#include <vector>

#include "routing/search/lanes.h"
#include "routing/search/planes.h"
#include "routing/search/sharing_costs.h"

namespace eonlab {

/// Lower bounds on what a shared backup pays from the source to each node, on all planes at once:
/// Bellman and Ford's method in bytes, two neighbouring planes to a lane. They are usually within
/// a tenth of the costs, and so tell which blocks of planes and which nodes deserve a closer look.
class CoarseFloors {
 public:
  /// Blocks start at multiples of this.
  static constexpr int block_size = 32;
  /// A block's floors, in units.
  using Block = Bytes;

  CoarseFloors(const Graph& graph, SharingCosts& costs, std::int64_t& steps_left);

  /// Works on the windows below `end`, with just `fibres` open. No floor is much above the whole
  /// price of `hops` fibres.
  void find(const Planes& planes, FibreSpan fibres, int end, int hops);

  [[nodiscard]] std::int64_t unit() const { return unit_; }
  [[nodiscard]] Block at(NodeId node, unsigned first) const {
    return blocks_ == 0 ? Block{} : rows_[blocks_ * node + first / block_size];
  }
  /// The least of a block's floors at `node`.
  [[nodiscard]] std::int64_t least(NodeId node, unsigned first) const;

 private:
  void price(const Planes& planes, FibreId fibre, std::uint16_t scale, Block* costs) const;
  void spread(NodeId source, NodeId target);

  const Graph& graph_;
  SharingCosts& costs_;
  std::int64_t& steps_left_;
  std::size_t blocks_ = 0;  ///< In a row. None where it cannot tell, and every floor is 0.
  std::int64_t unit_ = 0;
  std::vector<Block> rows_;
  std::vector<Block> fibre_costs_;
  Marks open_;
  std::vector<std::size_t> waiting_;
  std::vector<NodeId> queue_;  ///< A ring.
};

}  // namespace eonlab
