#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "formats/experiment/fields.h"
#include "formats/file_kind.h"
#include "formats/tables/header.h"
#include "formats/text/json.h"
#include "formats/text/table.h"
#include "network/topology.h"

namespace eonlab {

// What traffic matrices and request lists have in common: rows that name two nodes.

/// Finds nodes by name: exactly, or else whatever the case, spaces and dashes, if only one fits.
class NodeFinder {
 public:
  explicit NodeFinder(const Topology& topology);

  [[nodiscard]] NodeId count() const { return static_cast<NodeId>(names_.size()); }

  /// -1 where there is none.
  [[nodiscard]] NodeId find(std::string_view name) const;
  /// \throws InputError where there is none, with a name that is near.
  [[nodiscard]] NodeId at(std::string_view name, int line) const;
  [[nodiscard]] NodeId at(const Json& name) const;

 private:
  std::vector<std::string> names_;
  std::map<std::string, NodeId> exact_;
  std::map<std::string, NodeId> loose_;
};

/// Calls `read` with the sheet that holds the `wanted` kind. False where `bytes` are no workbook.
[[nodiscard]] bool read_traffic_sheet(std::string_view bytes, FileKind wanted, Notes& notes,
                                      const std::function<void(Table&)>& read);

/// Refuses JSON that holds something other than the `wanted` kind, saying what.
void check_traffic_records(std::string_view text, FileKind wanted);

[[nodiscard]] std::string decoded_traffic(std::string_view bytes, Notes& notes);

/// Each refuses more rows than the limit.
void check_traffic_rows(std::size_t rows);
void check_traffic_json(const Json& list);
[[nodiscard]] Table read_traffic_table(std::string_view text);

/// Uses the column that gives each row's unit, or gives -1. A column "units" of numbers is none.
int take_unit_column(const Table& table, Header& header);

/// Gb/s in the unit that `row` has in `column`. Refuses one that is no bit rate.
[[nodiscard]] double gbps_in_row_unit(const TableRow& row, int column);

/// The number times `scale`, which must be within `range`.
[[nodiscard]] double read_traffic_cell(const NumberReader& numbers, const TableRow& row, int column,
                                       const std::string& what, Range range, double scale = 1);

/// The JSON of a matrix or a request list as CSV, which reads back exactly.
[[nodiscard]] std::string traffic_csv(const Json& rows);

}  // namespace eonlab
