#pragma once

#include <span>

#include "network/spectrum.h"

namespace eonlab {

/// A make-believe rearrangement of each fibre's free slots, which removes one kind of obstacle.
struct Relaxation {
  enum class Kind {
    lined_up,  ///< The widest gap moves to slot 0, so continuity is no obstacle.
    packed,    ///< All free slots move to slot 0, so fragmentation is none either.
  };

  Kind kind;
  /// The only widths that the algorithm takes, rising, or none where it may take any. Cutting a
  /// gap down to the widest of them that it holds is quicker than measuring it.
  std::span<const int> widths;

  /// Writes the fibres from `first` up to `end` of `real`, rearranged, to `relaxed`. That may be
  /// the same spectrum.
  void apply(const Spectrum& real, FibreId first, FibreId end, Spectrum& relaxed) const;
};

}  // namespace eonlab
