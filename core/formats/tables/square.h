#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/tables/header.h"

namespace eonlab {

/// A table with a row for each source and a column for each target. Names may run along its top,
/// down its side, both or neither; where they run one way, they serve for the other too.
struct Square {
  DataStart start;
  int first_column = 0;
  int columns = 0;
  std::string corner = {};
  std::vector<std::string> sources = {};  ///< Empty where there are no names.
  std::vector<std::string> targets = {};
  bool filled_diagonal = false;
};

/// The nodes of the network that a square of traffic is for.
struct KnownNodes {
  std::size_t count = 0;
  std::function<bool(std::string_view)> has;
};

/// Tries each of those layouts, and gives the one that fits best. Refuses, naming both, where two
/// fit alike, and refuses a square with a row or a cell too many or too few, or with totals.
/// With `known` nodes, the diagonal may be filled, and named rows and columns may be any of them.
[[nodiscard]] std::optional<Square> find_square(const Table& table,
                                                const KnownNodes* known = nullptr);

/// Whether `cell` says "nothing here" with a mark, such as "-", "x" or "NaN".
[[nodiscard]] bool is_absence_mark(std::string_view cell);

/// Whether `cell` says "out of reach": "inf" or "-1".
[[nodiscard]] bool is_infinity_mark(std::string_view cell);

}  // namespace eonlab
