#pragma once

#include <span>

#include "network/spectrum.h"

namespace eonlab {

/// A make-believe rearrangement of each fibre's free slots, which removes one kind of obstacle.
/// A band's cores pool their slots, and each gets the outcome. Bands stay apart.
struct Relaxation {
  enum class Kind {
    lined_up,  ///< The widest gap moves to slot 0, so continuity is no obstacle.
    packed,    ///< All free slots move to slot 0, so fragmentation is none either.
  };

  Kind kind;
  /// The only widths that the algorithm takes, rising, or none where it may take any. Cutting a
  /// gap down to the widest of them that it holds is quicker than measuring it.
  std::span<const int> widths;
  int cores = 1;

  /// Writes the fibres from `first` up to `end` of `real`, rearranged, to `relaxed`. Those may be
  /// the same spectra.
  void apply(Spectra real, FibreId first, FibreId end, std::span<Spectrum> relaxed) const;
};

}  // namespace eonlab
