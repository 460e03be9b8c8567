#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "formats/tables/square.h"
#include "formats/topology/import.h"
#include "formats/topology/raw_network.h"

// The kinds of table that hold a network, and what they share.

namespace eonlab {

/// What stands above the data. Several formats put counts of nodes and links there.
struct Preamble {
  std::optional<int> nodes;
  std::optional<int> links;
  std::vector<std::string> titles;
};

/// Leaves only the data in `table`. Lone whole numbers are counts; the rest get a note.
Preamble take_preamble(Table& table, const DataStart& start, RawNetwork& raw);

/// Notes a declared count that the data do not bear out.
void check_counts(const Preamble& preamble, RawNetwork& raw);

/// Reads lengths in kilometres. A cell may state its own unit, as "800 m" does.
class LengthReader {
 public:
  /// Takes those units out of `table`, which must hold only the data.
  LengthReader(Table& table, int first_column, int last_column, double km_per_unit);

  [[nodiscard]] double read(const TableRow& row, int column, std::string_view what) const;

  /// Of the cells as they are read: "miles", or "metres and kilometres".
  [[nodiscard]] std::string unit_names() const;
  void note_guess(Notes& notes) const { numbers_.note_guess(notes); }

 private:
  std::map<std::pair<const TableRow*, int>, double> own_units_;
  NumberReader numbers_;
  double km_per_unit_;
  std::set<double> units_;
};

/// Warns of a length such as 9999, which often stands for no link.
void note_sentinel(RawNetwork& raw);

[[nodiscard]] RawNetwork read_length_matrix(Table& table, const Square& square);

/// Nothing where no row looks like a link.
[[nodiscard]] std::optional<RawNetwork> read_link_list(Table& table, std::optional<Header> header);

/// A list of links or a matrix of lengths, whichever `table` is.
[[nodiscard]] RawNetwork read_network_table(Table& table);

/// NetworkX's own edge list ends each line with a Python dictionary: `1 2 {'length': 80}`.
[[nodiscard]] bool is_networkx_edge_list(std::string_view text);
[[nodiscard]] RawNetwork read_networkx_edge_list(std::string_view text);

/// The sheet of links or lengths, with the positions of any sheet of nodes.
/// \pre There is a sheet.
[[nodiscard]] ImportedTopology read_workbook_network(std::vector<Table> sheets);

}  // namespace eonlab
