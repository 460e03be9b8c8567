#pragma once

#include <cstdint>
#include <vector>

#include "routing/search/lanes.h"
#include "routing/search/planes.h"
#include "routing/search/sharing_costs.h"

namespace eonlab {

/// Lower bounds on what a shared backup pays from the source to each node, on all planes at once:
/// Bellman and Ford's method in bytes, four neighbouring planes to a lane. They are usually within
/// a tenth of the costs, and so tell which blocks of planes and which nodes deserve a closer look.
class CoarseFloors {
 public:
  /// Blocks start at multiples of this.
  static constexpr int block_size = 32;

  CoarseFloors(const Graph& graph, SharingCosts& costs, std::int64_t& steps_left);

  /// Works on the windows below `end`, with just `fibres` open. No floor is much above the whole
  /// price of `hops` fibres.
  void find(const Planes& planes, FibreSpan fibres, int end, int hops);

  [[nodiscard]] std::int64_t unit() const { return unit_; }
  /// A block's floors at `node`, in units.
  [[nodiscard]] Shorts at(NodeId node, unsigned first) const {
    if (row_size_ == 0) return Shorts{};
    const auto* row = reinterpret_cast<const std::uint8_t*>(&rows_[row_size_ * node]);
    return reinterpret_cast<Shorts>(load_doubled(row + first / 4)) & 0xFF;
  }
  /// The least of a block's floors at `node`.
  [[nodiscard]] std::int64_t least(NodeId node, unsigned first) const;

 private:
  static constexpr int planes_per_vector = 64;

  /// An open fibre, in a list of those that leave one node.
  struct Way {
    NodeId head;
    Bytes* row;  ///< The head's.
    const Bytes* costs;
    const Way* next;
  };

  /// Lists the costs of `fibres`, in units of 2 to the power of `shift` rough prices.
  void price(Planes planes, FibreSpan fibres, int shift);
  void spread(NodeId source, NodeId target);

  const Graph& graph_;
  SharingCosts& costs_;
  std::int64_t& steps_left_;
  std::size_t row_size_ = 0;  ///< In vectors. 0 where it cannot tell, and every floor is 0.
  std::int64_t unit_ = 0;
  std::vector<Bytes> rows_;
  std::vector<Bytes> fibre_costs_;
  std::vector<Way> ways_;
  std::vector<const Way*> first_ways_;  ///< By node.
  std::vector<std::size_t> waiting_;
  std::vector<NodeId> queue_;  ///< A ring.
};

}  // namespace eonlab
