#include "formats/tables/square.h"

#include <algorithm>
#include <set>

#include "base/strings.h"
#include "formats/text/number.h"
#include "formats/text/words.h"
#include "formats/topology/length_names.h"

namespace eonlab {
namespace {

using Names = std::vector<std::string>;

/// Rows of up to this many cells could also be a list of pairs.
constexpr int list_width = 3;
constexpr int slip_doubts = 4;

bool is_mark_among(std::string_view cell, std::string_view marks) {
  std::string lower(cell.substr(0, 12));
  for (char& c : lower) c = ascii_lower(c);
  return is_among(lower, marks);
}

bool is_zero_cell(std::string_view cell) {
  return parse_grouped_number(cell, '.') == 0.0 || parse_grouped_number(cell, ',') == 0.0;
}

bool says_nothing(std::string_view cell) {
  return cell.empty() || is_zero_cell(cell) || is_absence_mark(cell) || is_infinity_mark(cell);
}

/// A number, with or without a unit of length, or a way to write none.
bool is_square_value(std::string_view cell) {
  if (parse_count(cell)) return true;
  take_length_unit(cell);
  return is_numeric_cell(cell) || says_nothing(cell);
}

bool are_numbers(const Names& names) {
  return std::all_of(names.begin(), names.end(), is_numeric_cell);
}

bool are_distinct(const Names& names) {
  const std::set<std::string_view> distinct(names.begin(), names.end());
  return distinct.size() == names.size() && !distinct.contains("");
}

/// Whether `names` count up from 0 or 1.
bool are_a_numbering(const Names& names) {
  double next = parse_number(names[0]) == 1.0 ? 1 : 0;
  return std::all_of(names.begin(), names.end(),
                     [&](const std::string& name) { return parse_number(name) == next++; });
}

/// One way to read the rows from some row on. The one with the fewest doubts is taken.
struct Reading {
  Square square;
  int doubts = 0;
  const char* name = "";
};

class SquareFinder {
 public:
  SquareFinder(const Table& table, const KnownNodes* known)
      : table_(table), rows_(table.rows), known_(known) {}

  /// The readings in which the row at `top` is the first that is no title.
  [[nodiscard]] std::vector<Reading> readings_from(std::size_t top) const {
    std::vector<Reading> readings;
    for (const auto& reading :
         {named_both_ways(top), named_one_way(top, true, false), named_one_way(top, false, true),
          named_one_way(top, false, false)}) {
      if (reading) readings.push_back(*reading);
    }
    return readings;
  }

  /// Names in a comment above a square that has none, as NumPy writes them.
  void name_from_comment(Square& square) const {
    for (const Comment& comment : table_.comments) {
      if (comment.line >= rows_[square.start.first_row].line) return;
      const Names names = comment_cells(comment);
      const bool spaced = comment.text.find_first_of("\t;|,") == std::string::npos;
      if (static_cast<int>(names.size()) != square.columns || !are_lone_names(names, spaced))
        continue;
      square.sources = square.targets = names;
      square.start.names_line = comment.line;
    }
  }

  /// Refuses the first row of `square` that is too long, or short so that its cells may have moved.
  void check_widths(const Square& square) const {
    if (const TableRow* row = misfit_row(square)) {
      throw line_error(row->line, "this row of the matrix has " +
                                      counted(row->cells.size(), "cell") + ", where " +
                                      std::to_string(square.first_column + square.columns) +
                                      " are expected.");
    }
  }

  /// Totals show by their name, or by a grand total at the end of an empty diagonal.
  void refuse_totals(const Square& square) const {
    const auto refusal = [](int line, const std::string& what) {
      return line_error(line,
                        what + " could be totals, or a node. Remove any row and column of totals.");
    };
    for (const Names* names : {&square.targets, &square.sources}) {
      for (const std::string& name : *names) {
        if (!speaks_of_totals(name) || (known_ != nullptr && known_->has(name))) continue;
        throw refusal(square.start.names_line, quote(name));
      }
    }
    const int last = square.columns - 1;
    if (known_ == nullptr && square.sources == square.targets &&
        says_nothing(value(square, 0, 0)) && is_numeric_cell(value(square, last, last)) &&
        !says_nothing(value(square, last, last))) {
      throw refusal(rows_.back().line, "this row, which does not end in 0,");
    }
  }

  /// Numbers too wide for a list, with zeros down the diagonal, are a square with a fault.
  void refuse_if_broken(std::size_t top) const {
    const std::size_t size = rows_[top].cells.size();
    const std::size_t found = rows_.size() - top;
    const std::size_t diagonal = std::min(size, found);
    std::size_t zeros = 0;
    for (std::size_t i = 0; i < diagonal; ++i) {
      const std::string_view cell = rows_[top + i].cell(static_cast<int>(i));
      zeros += !cell.empty() && says_nothing(cell) ? 1 : 0;
    }
    if (size <= list_width || zeros < 2 ||
        (size == 4 ? zeros < std::max<std::size_t>(diagonal, 3) : zeros * 2 <= diagonal)) {
      return;
    }
    check_widths({{top, top}, 0, static_cast<int>(size)});
    const std::string has = "the matrix has " + counted(size, "column");
    if (found != size) {
      throw line_error(rows_.back().line,
                       has + " but " + counted(found, "row") + ". It must be square.");
    }
    if (known_ != nullptr && known_->count != size) {
      throw line_error(rows_[top].line, has + " and no names, but the network has " +
                                            counted(known_->count, "node") + ".");
    }
    throw line_error(rows_[top].line, has + ", but some cells on its diagonal are not 0.");
  }

 private:
  [[nodiscard]] Names side(std::size_t first_row) const {
    Names names;
    for (std::size_t i = first_row; i < rows_.size(); ++i) names.push_back(rows_[i].cells[0]);
    return names;
  }

  [[nodiscard]] std::size_t widest(std::size_t first_row) const {
    std::size_t width = 0;
    for (std::size_t i = first_row; i < rows_.size(); ++i) {
      width = std::max(width, rows_[i].cells.size());
    }
    return width;
  }

  [[nodiscard]] std::string_view value(const Square& square, int row, int column) const {
    return rows_[square.start.first_row + row].cell(square.first_column + column);
  }

  [[nodiscard]] std::size_t count_known(const Names& names) const {
    return std::count_if(names.begin(), names.end(), known_->has);
  }

  /// A short row is whole if its last cells were left blank, or if the rows form a triangle.
  [[nodiscard]] const TableRow* misfit_row(const Square& square) const {
    const std::size_t first_row = square.start.first_row;
    const std::size_t width = square.first_column + square.columns;
    const bool named = square.first_column == 1 && square.start.names_line > 0;
    const std::size_t first_width = rows_[first_row].cells.size();
    bool triangle = first_width <= static_cast<std::size_t>(square.first_column) + 1;
    const TableRow* short_row = nullptr;
    for (std::size_t i = first_row; i < rows_.size(); ++i) {
      const TableRow& row = rows_[i];
      if (row.cells.size() > width) return &row;
      triangle = triangle && row.cells.size() == first_width + i - first_row;
      if (short_row == nullptr && row.cells.size() + row.blanks < width) short_row = &row;
    }
    return triangle || (named && table_.separator != ' ') ? nullptr : short_row;
  }

  /// Nothing where the cells are not values. A few slips are allowed, so that they can be named.
  /// A mark such as "#N/A" is one slip, however often it stands.
  [[nodiscard]] std::optional<int> doubts_of_cells(const Square& square) const {
    std::size_t cells = 0;
    std::size_t slips = 0;
    std::string_view last_slip;
    for (std::size_t i = square.start.first_row; i < rows_.size(); ++i) {
      const Names& row = rows_[i].cells;
      cells += row.size() - square.first_column;
      for (auto cell = row.begin() + square.first_column; cell != row.end(); ++cell) {
        if (is_square_value(*cell) || *cell == last_slip) continue;
        last_slip = *cell;
        ++slips;
      }
    }
    if (slips * 5 > cells) return std::nullopt;
    return slips > 0 ? slip_doubts : 0;
  }

  /// Whether a row or column alone names the nodes. Between spaces, a title would do so too.
  [[nodiscard]] bool are_lone_names(const Names& names, bool may_be_title) const {
    if (!are_distinct(names)) return false;
    if (are_numbers(names)) {
      return known_ != nullptr ? count_known(names) == names.size() : are_a_numbering(names);
    }
    if (known_ != nullptr) return count_known(names) * 2 >= names.size();
    return !may_be_title && !std::all_of(names.begin(), names.end(), is_square_value);
  }

  [[nodiscard]] std::optional<Reading> named_both_ways(std::size_t top) const {
    const Names& names = rows_[top].cells;
    if (top + 1 == rows_.size() || rows_.size() - top > max_table_columns) return std::nullopt;
    Square square{{top, top + 1, rows_[top].line}, 1};
    square.sources = side(top + 1);
    const std::set<std::string_view> sources(square.sources.begin(), square.sources.end());
    const auto is_node = [&](const std::string& name) {
      return known_ != nullptr ? known_->has(name) : !name.empty() && sources.contains(name);
    };
    const bool numeric_first = is_numeric_cell(names[0]);
    const bool cornerless = is_node(names[0]) && (!numeric_first || widest(top + 1) > names.size());
    square.corner = cornerless ? "" : names[0];
    square.targets.assign(names.begin() + (cornerless ? 0 : 1), names.end());
    const Names& targets = square.targets;
    square.columns = static_cast<int>(targets.size());
    const bool mirrored = targets == square.sources;
    const auto nodes =
        static_cast<std::size_t>(std::count_if(targets.begin(), targets.end(), is_node));
    if (targets.size() < (names[0].empty() && known_ != nullptr ? 1U : 2U) ||
        nodes * 2 <= targets.size() || (numeric_first && !mirrored)) {
      return std::nullopt;
    }
    if (known_ != nullptr && count_known(square.sources) * 2 < square.sources.size())
      return std::nullopt;
    const bool worded = std::none_of(targets.begin(), targets.end(), is_numeric_cell);
    const std::optional<int> doubts = doubts_of_cells(square);
    // The same words along the top and down the side make a square, whatever it holds.
    if (!doubts && !(mirrored && worded && rows_.back().cells.size() > targets.size()))
      return std::nullopt;
    for (std::size_t row = 0; row < square.sources.size(); ++row) {
      const auto own = std::find(targets.begin(), targets.end(), square.sources[row]);
      if (own != targets.end() && !says_nothing(value(square, static_cast<int>(row),
                                                      static_cast<int>(own - targets.begin())))) {
        square.filled_diagonal = true;
      }
    }
    Reading reading{square, doubts.value_or(slip_doubts), "the names of the nodes"};
    if (worded) return reading;
    // Names that are numbers could be values, or the ends of the first pair in a list.
    const bool plain = mirrored && !square.filled_diagonal;
    const bool narrow = square.columns < list_width && !names[0].empty();
    if (are_numbers(targets) ? !are_distinct(targets) : narrow) return std::nullopt;
    if (!plain && (narrow || (known_ == nullptr && !mirrored))) return std::nullopt;
    if (square.filled_diagonal) reading.doubts += 2;
    if (are_a_numbering(targets)) {
      if (square.corner.empty()) --reading.doubts;
    } else if (!cornerless && !square.corner.empty() && is_square_value(square.corner)) {
      // The first row of any symmetric square repeats its first column.
      if (known_ == nullptr && numeric_first) return std::nullopt;
      reading.doubts += 3;
    }
    return reading;
  }

  [[nodiscard]] std::optional<Reading> named_one_way(std::size_t top, bool along_top,
                                                     bool down_side) const {
    const std::size_t first_row = top + (along_top ? 1 : 0);
    const std::size_t size = rows_.size() - first_row;
    const bool named = along_top || down_side;
    if (size < (named ? 3U : 2U) || size > max_table_columns) return std::nullopt;
    Square square{{top, first_row, along_top ? rows_[top].line : 0},
                  down_side ? 1 : 0,
                  static_cast<int>(size)};
    if (misfit_row(square) != nullptr || widest(first_row) + 1 < square.first_column + size) {
      return std::nullopt;
    }
    if (named) {
      square.sources = square.targets = along_top ? rows_[top].cells : side(top);
      if (square.targets.size() != size ||
          !are_lone_names(square.targets, along_top && table_.separator == ' ')) {
        return std::nullopt;
      }
    }
    const std::optional<int> doubts = doubts_of_cells(square);
    if (!doubts) return std::nullopt;
    bool uniform = true;
    bool symmetric = true;
    for (int i = 0; i < square.columns; ++i) {
      const std::string_view cell = value(square, i, i);
      const std::string_view first = value(square, 0, 0);
      square.filled_diagonal = square.filled_diagonal || !says_nothing(cell);
      uniform = uniform && (cell == first || (is_zero_cell(cell) && is_zero_cell(first)));
      for (int j = 0; j < i && symmetric; ++j)
        symmetric = value(square, i, j) == value(square, j, i);
    }
    const bool all_nodes = known_ != nullptr && known_->count == size;
    if (known_ != nullptr && !named && !all_nodes) return std::nullopt;
    if (square.filled_diagonal) {
      const bool by_numbers = named && are_numbers(square.targets);
      const bool traffic = known_ != nullptr && (!by_numbers || (all_nodes && size > list_width));
      if (!traffic && !(uniform && symmetric && size >= list_width)) return std::nullopt;
    } else if (!uniform && size <= list_width && !(named && !are_numbers(square.targets))) {
      return std::nullopt;
    }
    const int diagonal_doubts = square.filled_diagonal ? 2 : uniform ? 0 : 1;
    return Reading{square, *doubts + diagonal_doubts, named ? "names on one side" : "values"};
  }

  const Table& table_;
  const std::vector<TableRow>& rows_;
  const KnownNodes* known_;
};

}  // namespace

bool is_absence_mark(std::string_view cell) {
  return is_mark_among(cell, "- -- – — x nan na n/a none null");
}

bool is_infinity_mark(std::string_view cell) {
  return is_mark_among(cell, "inf +inf infinity ∞") || parse_number(cell) == -1.0;
}

std::optional<Square> find_square(const Table& table, const KnownNodes* known) {
  const SquareFinder finder(table, known);
  int pairs_above = 0;
  for (std::size_t top = 0; top < std::min(table.rows.size(), max_title_rows); ++top) {
    std::vector<Reading> readings = finder.readings_from(top);
    // The end of a list of pairs may look like a square of two.
    std::erase_if(readings, [&](const Reading& reading) {
      return pairs_above > 0 && reading.square.columns < list_width;
    });
    const auto likelier = [](const Reading& a, const Reading& b) { return a.doubts < b.doubts; };
    std::stable_sort(readings.begin(), readings.end(), likelier);
    const TableRow& row = table.rows[top];
    if (readings.size() > 1 && !likelier(readings[0], readings[1])) {
      throw line_error(row.line,
                       std::string("the first row and column could be ") + readings[0].name +
                           ", in a matrix of " + counted(readings[0].square.columns, "node") +
                           ", or " + readings[1].name + ", in one of " +
                           std::to_string(readings[1].square.columns) +
                           ". If they are names, write \"node\" in the corner. If not, add names "
                           "along the top and down the side.");
    }
    if (!readings.empty()) {
      Square& square = readings[0].square;
      finder.refuse_totals(square);
      finder.check_widths(square);
      if (square.targets.empty()) finder.name_from_comment(square);
      return std::move(square);
    }
    // Only titles and counts may be passed over.
    const Names& cells = row.cells;
    const bool values =
        cells.size() > 1 && std::all_of(cells.begin() + 1, cells.end(), is_square_value);
    if (values && (cells.size() > 2 || ++pairs_above > 2)) {
      finder.refuse_if_broken(top);
      break;
    }
    const bool names = table.separator != ' ' && cells.size() >= list_width &&
                       cells.size() == table.rows.back().cells.size();
    if (names && known != nullptr) break;
  }
  return std::nullopt;
}

}  // namespace eonlab
