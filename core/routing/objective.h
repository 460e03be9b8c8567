#pragma once

namespace eonlab {

/// What an exact algorithm minimises, summed over the two paths.
enum class Objective {
  cost,    ///< Length × slots.
  length,  ///< Length alone.
  slots,   ///< Slots × hops, and then length.
};

}  // namespace eonlab
