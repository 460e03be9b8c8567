#pragma once

#include <algorithm>
#include <cstdint>

#include "routing/objective.h"
#include "routing/search/distances.h"
#include "routing/search/widths.h"

namespace eonlab {

/// Weights that rank paths by their hops, which lie above this many bits, and then by length.
inline constexpr int hop_shift = 40;
static_assert(2 * max_nodes * max_link_m < Metres{1} << hop_shift);

[[nodiscard]] inline LinkWeights hop_weights(const Graph& graph) {
  return link_weights(graph, 1, std::int64_t{1} << hop_shift);
}

/// A path's share of `Objective::slots`. Two lengths together never carry into the slots, as each
/// counts up to 17 million km.
[[nodiscard]] inline std::int64_t slots_value(std::int64_t hops, int width, Metres length_m) {
  constexpr int length_bits = 34;
  return (hops * width << (length_bits + 1)) + std::min(length_m, (Metres{1} << length_bits) - 1);
}

/// The same for a path of this weight.
[[nodiscard]] inline std::int64_t slots_value(std::int64_t weight, int width) {
  return slots_value(weight >> hop_shift, width, weight & ((std::int64_t{1} << hop_shift) - 1));
}

/// A path's share of the objective, in a window of `width`.
[[nodiscard]] inline std::int64_t path_value(Objective objective, std::int64_t hops, int width,
                                             Metres length_m) {
  if (objective == Objective::slots) return slots_value(hops, width, length_m);
  return objective == Objective::cost ? length_m * width : length_m;
}

}  // namespace eonlab
