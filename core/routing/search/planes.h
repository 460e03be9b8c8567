#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>

#include "network/graph.h"

namespace eonlab {

/// The spectrum window planes of one width, and what a path on them must do. A plane is the
/// network less the fibres on which one window is not to be had.
struct Planes {
  NodeId source = 0;
  NodeId target = 0;
  int width = 0;
  Metres reach_m = 0;
  /// The bytes of one `Bits` of window starts for each fibre, so that a search need not be
  /// compiled for each size of `Bits`.
  const std::uint8_t* starts = nullptr;
  std::size_t bytes_per_fibre = 0;

  /// Eight windows to a byte, the lowest in its lowest bit.
  [[nodiscard]] const std::uint8_t* on(FibreId fibre) const {
    static_assert(std::endian::native == std::endian::little);
    return starts + bytes_per_fibre * fibre;
  }

  [[nodiscard]] bool has(FibreId fibre, unsigned window) const {
    return ((on(fibre)[window / 8] >> (window % 8)) & 1) != 0;
  }
};

}  // namespace eonlab
