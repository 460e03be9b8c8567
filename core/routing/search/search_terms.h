#pragma once

#include <cstddef>
#include <cstdint>

#include "routing/algorithm.h"
#include "routing/search/closures.h"
#include "routing/search/widths.h"

namespace eonlab {

/// The end to search from. A search is quickest from the end that is nearer its obstacles.
enum class From { source, target };

/// A search gives up rather than keep more of its labels than this.
inline constexpr std::size_t max_label_bytes = std::size_t{16} << 20;

/// What a search for one path is to find, and at what cost.
struct SearchTerms {
  explicit SearchTerms(const Network& network) : closed(network), shunned(network) {}

  /// Whether the budget is spent. From then on every search fails, and proves nothing.
  [[nodiscard]] bool exhausted() const { return steps_left < 0; }
  void give_up() { steps_left = -1; }

  Request request;
  Widths widths;     ///< In the band that is being searched.
  Closures closed;   ///< Fibres that no path may use.
  Closures shunned;  ///< Of equally good paths, one with the fewest of these fibres is taken.
  std::int64_t steps_left = 0;
};

}  // namespace eonlab
