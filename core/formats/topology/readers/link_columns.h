#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "formats/tables/header.h"
#include "formats/topology/length_names.h"

namespace eonlab {

/// Where a list of links keeps what. A column of -1 is absent.
struct LinkColumns {
  std::array<int, 2> ends = {0, 1};
  std::array<int, 2> lon = {-1, -1};
  std::array<int, 2> lat = {-1, -1};
  int length = -1;
  int back_length = -1;  ///< Of the other direction, in GNPy's sheet.
  int unit = -1;         ///< Of each row's length.
  std::vector<int> risks;
  LengthField field;      ///< What the length's name says. It has none where there is no header.
  std::size_t width = 0;  ///< No row may hold more cells.
};

/// A header of three columns whose words for the ends we do not know.
[[nodiscard]] std::optional<Header> find_unknown_header(const Table& table);

/// Where the links start in a table with no header. Nothing where no row looks like a link.
/// Refuses a first line that could as well be counts as a link.
[[nodiscard]] std::optional<DataStart> find_first_link(const Table& table);

// These take a table that holds only links, and refuse columns that could be read in two ways.
[[nodiscard]] LinkColumns columns_by_name(const Table& table, Header& header,
                                          const std::vector<std::string>& titles, Notes& notes);
[[nodiscard]] LinkColumns columns_by_position(const Table& table, Notes& notes);

}  // namespace eonlab
