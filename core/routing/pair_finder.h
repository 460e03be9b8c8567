#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "network/topology.h"

namespace eonlab {

/// Tells whether two nodes have routes that share no link and no risk group, spectrum and reach
/// aside. No flow can: with groups the question is NP-complete.
class PairFinder {
 public:
  explicit PairFinder(const Topology& topology);
  ~PairFinder();

  /// Takes its steps from `steps_left`. \return Nothing where they ran out first.
  [[nodiscard]] std::optional<bool> exists(NodeId source, NodeId target, std::int64_t& steps_left);

 private:
  struct Parts;
  std::unique_ptr<Parts> parts_;
};

}  // namespace eonlab
