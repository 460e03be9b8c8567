#include "formats/experiment/traffic_matrix.h"

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>
#include <utility>

#include "base/strings.h"
#include "formats/experiment/values.h"
#include "formats/tables/square.h"
#include "formats/tables/table_kind.h"
#include "formats/text/number.h"
#include "formats/text/words.h"
#include "formats/topology/demands.h"
#include "formats/topology/length_names.h"

namespace eonlab {
namespace {

/// Collects the entries of a matrix in any order.
class MatrixBuilder {
 public:
  void add(NodeId source, NodeId target, double weight) {
    if (weight == 0) return;
    if (source == target) {
      ++loops_;
      return;
    }
    double& total = weights_[{source, target}];
    if (total > 0) ++repeats_;
    total = std::min(total + weight, pair_weight_range.max);
    check_traffic_rows(weights_.size());
  }

  /// Whether no two nodes have traffic both ways.
  [[nodiscard]] bool one_way() const {
    return std::none_of(weights_.begin(), weights_.end(), [this](const auto& entry) {
      return weights_.contains({entry.first.second, entry.first.first});
    });
  }

  /// Swaps sources and targets, and tells whether that changed anything.
  bool transpose() {
    const auto given = std::exchange(weights_, {});
    for (const auto& [pair, weight] : given) weights_[{pair.second, pair.first}] = weight;
    return weights_ != given;
  }

  void mirror() {
    const auto given = weights_;
    for (const auto& [pair, weight] : given) add(pair.second, pair.first, weight);
  }

  std::vector<PairWeight> finish(Notes& notes) const {
    if (weights_.empty()) {
      throw InputError("It has no two different nodes with a weight above 0.");
    }
    if (loops_ > 0)
      notes.push_back("Left out " + counted(loops_, "weight") + " from a node to itself.");
    if (repeats_ > 0)
      notes.push_back("Added up the weights of " + counted(repeats_, "repeated pair") + ".");
    std::vector<PairWeight> matrix;
    for (const auto& [pair, weight] : weights_) matrix.push_back({pair.first, pair.second, weight});
    return matrix;
  }

 private:
  std::map<std::pair<NodeId, NodeId>, double> weights_;
  std::size_t loops_ = 0;
  std::size_t repeats_ = 0;
};

/// Leaves only the data, and notes a title, sheet's name or `corner` that speaks of lengths.
void take_matrix_titles(Table& table, const DataStart& start, const std::string& corner,
                        Notes& notes) {
  std::vector<std::string> titles = take_titles(table, start, notes);
  titles.insert(titles.end(), {table.sheet, corner});
  const auto lengths = std::find_if(titles.begin(), titles.end(), resembles_length);
  if (lengths == titles.end() || std::any_of(titles.begin(), titles.end(), speaks_of_traffic))
    return;
  notes.push_back("Read the table as traffic, though " + quote(*lengths) + " speaks of lengths.");
}

/// `columns` are those of the source, the target, the weight and its unit.
void read_matrix_rows(const Table& table, const std::vector<int>& columns, const NodeFinder& nodes,
                      MatrixBuilder& matrix, Notes& notes) {
  check_traffic_rows(table.rows.size());
  const NumberReader numbers(table, columns[2]);
  numbers.note_guess(notes);
  // Only the ratios of weights matter, so one unit for all needs no converting.
  const bool mixed = std::any_of(table.rows.begin(), table.rows.end(), [&](const TableRow& row) {
    return row.cell(columns[3]) != table.rows[0].cell(columns[3]);
  });
  if (mixed) notes.emplace_back("Converted the weights to Gb/s, from the unit in each row.");
  for (const TableRow& row : table.rows) {
    const NodeId source = nodes.at(row.cell(columns[0]), row.line);
    const NodeId target = nodes.at(row.cell(columns[1]), row.line);
    matrix.add(source, target,
               read_traffic_cell(numbers, row, columns[2], "the weight", pair_weight_range,
                                 mixed ? gbps_in_row_unit(row, columns[3]) : 1));
  }
}

/// Whether a corner such as "target" or "To/From" names the targets first.
bool puts_targets_first(const std::string& corner) {
  bool target = false;
  for (const std::string& word : name_words(corner)) {
    if (source_score(word) > letter_score) return target;
    target = target || target_score(word) > letter_score;
  }
  return target_score(corner) > letter_score;
}

/// Only a backslash shows which word goes with the rows.
void follow_corner(const Square& square, MatrixBuilder& matrix, Notes& notes) {
  if (!puts_targets_first(square.corner) || !matrix.transpose()) return;
  if (square.corner.find('\\') == std::string::npos) {
    throw line_error(square.start.names_line,
                     "with " + quote(square.corner) +
                         R"( in the corner, the rows could be targets or sources. Write to\from )"
                         R"(there if they are targets, or from\to if they are sources.)");
  }
  notes.push_back("Took the rows as targets and the columns as sources, as " +
                  quote(square.corner) + " says.");
}

void read_matrix_square(Table& table, const Square& square, const NodeFinder& nodes,
                        MatrixBuilder& matrix, Notes& notes) {
  take_matrix_titles(table, square.start, square.corner, notes);
  const bool named = !square.targets.empty();
  std::vector<NodeId> targets;
  for (int column = 0; column < square.columns; ++column) {
    targets.push_back(named ? nodes.at(square.targets[column], square.start.names_line) : column);
  }
  const NumberReader numbers(table, square.first_column, square.first_column + square.columns - 1);
  std::size_t marks = 0;
  for (int i = 0; i < static_cast<int>(table.rows.size()); ++i) {
    const TableRow& row = table.rows[i];
    const NodeId source = named ? nodes.at(square.sources[i], row.line) : i;
    for (int j = 0; j < square.columns; ++j) {
      const int column = square.first_column + j;
      const std::string_view cell = row.cell(column);
      const bool own = source == targets[j];
      if (cell.empty() || cell == "-" || (own && is_infinity_mark(cell))) continue;
      if (is_absence_mark(cell) && (own || fold_name(cell) != "x")) {
        marks += own ? 0 : 1;
        continue;
      }
      matrix.add(source, targets[j],
                 read_traffic_cell(numbers, row, column, "the weight", pair_weight_range));
    }
  }
  numbers.note_guess(notes);
  follow_corner(square, matrix, notes);
  if (marks > 0) notes.push_back("Read " + counted(marks, "mark") + " such as NaN as no traffic.");
  if (!named) {
    notes.emplace_back(
        "There are no names, so rows were taken as sources and columns as targets, in the order of "
        "the network's nodes.");
  } else if (square.first_column == 0) {
    notes.emplace_back("Only the columns have names, so the rows were taken in the same order.");
  } else if (square.start.names_line == 0) {
    notes.emplace_back("Only the rows have names, so the columns were taken in the same order.");
  }
}

/// Where rows of source, target and weight start in a table with no header.
std::optional<DataStart> find_first_triple(const Table& table, const NodeFinder& nodes) {
  for (std::size_t i = 0; i < std::min(table.rows.size(), max_title_rows); ++i) {
    const TableRow& row = table.rows[i];
    const bool weighted = is_numeric_cell(row.cell(2));
    const int named =
        (nodes.find(row.cell(0)) >= 0 ? 1 : 0) + (nodes.find(row.cell(1)) >= 0 ? 1 : 0);
    if (row.cells.size() == 3 && named + (weighted ? 1 : 0) > 1) return DataStart{i, i};
    if (named == 0 && is_column_numbers(row)) continue;
    // Anything but a title would be lost, and a header in unknown words may have another order.
    const bool counts = row.cells.size() == 2 && parse_count(row.cell(0)) &&
                        parse_count(row.cell(1)) == static_cast<int>(table.rows.size() - i - 1);
    if ((named > 0 && !counts && row.cells.size() > 1) || weighted ||
        (row.cells.size() > 2 && table.separator != ' '))
      break;
  }
  return std::nullopt;
}

void read_matrix_table(Table& table, const NodeFinder& nodes, MatrixBuilder& matrix, Notes& notes) {
  check_kind(kind_of_table(table), FileKind::traffic_matrix);
  std::optional<Header> header = find_header(table);
  const KnownNodes known{static_cast<std::size_t>(nodes.count()),
                         [&](std::string_view name) { return nodes.find(name) >= 0; }};
  const std::optional<Square> square =
      header && header->score > letter_score ? std::nullopt : find_square(table, &known);
  const std::optional<DataStart> triples = find_first_triple(table, nodes);
  const auto is_pair = [&](const TableRow& row) {
    return row.line < table.rows[triples->first_row].line ||
           (known.has(row.cell(0)) && known.has(row.cell(1)));
  };
  if (square && square->filled_diagonal && square->targets.empty() && triples &&
      std::all_of(table.rows.begin(), table.rows.end(), is_pair)) {
    throw InputError(
        "It could be a square table of 3 nodes, or 3 rows of source, target and weight. Add the "
        "names of the nodes, or that header.");
  }
  if (square) {
    read_matrix_square(table, *square, nodes, matrix, notes);
  } else if (header) {
    take_matrix_titles(table, header->start, "", notes);
    header->drop_repeats(table, notes);
    const std::vector<int> columns = {
        header->require(table, source_score, "source", "the node that the traffic leaves"),
        header->require(table, target_score, "target", "the node that the traffic goes to"),
        header->require(table, weight_score, "weight or demand", "each pair's amount of traffic"),
        take_unit_column(table, *header)};
    header->note_unused(notes);
    check_row_widths(table, header->names.size());
    read_matrix_rows(table, columns, nodes, matrix, notes);
  } else if (triples) {
    take_matrix_titles(table, *triples, "", notes);
    note_column_numbers(table, notes);
    notes.emplace_back(
        "There is no header, so the columns were taken as source, target and weight.");
    check_row_widths(table, 3);
    read_matrix_rows(table, {0, 1, 2, -1}, nodes, matrix, notes);
  } else {
    throw InputError(
        "It needs a header that names the columns source, target and weight, or else the "
        "network's node names along its first row and down its first column. With no names, it "
        "needs a row and a column for each of the " +
        counted(known.count, "node") + ".");
  }
}

std::vector<PairWeight> finish_matrix_file(const MatrixBuilder& matrix, Notes& notes) {
  if (matrix.one_way()) {
    notes.emplace_back(
        "No pair of nodes is given both ways: requests go only from source to target.");
  }
  return matrix.finish(notes);
}

}  // namespace

std::vector<PairWeight> read_traffic_matrix(std::string_view bytes, const Topology& topology,
                                            Notes& notes) {
  const NodeFinder nodes(topology);
  MatrixBuilder matrix;
  const auto read = [&](Table& table) { read_matrix_table(table, nodes, matrix, notes); };
  if (read_traffic_sheet(bytes, FileKind::traffic_matrix, notes, read))
    return finish_matrix_file(matrix, notes);
  const std::string text = decoded_traffic(bytes, notes);
  if (starts_as_json(text)) {
    check_traffic_records(text, FileKind::traffic_matrix);
    return traffic_matrix_from_json(parse_json(text), topology, notes);
  }
  const auto add_all = [&](const std::vector<Demand>& demands) {
    for (const Demand& demand : demands) {
      const NodeId source = nodes.at(demand.source, demand.line);
      matrix.add(source, nodes.at(demand.target, demand.line), demand.value);
    }
  };
  if (const auto demands = read_sndlib_demands(text)) {
    if (demands->empty()) throw InputError("This SNDlib file has no demands.");
    add_all(*demands);
    if (matrix.one_way()) {
      matrix.mirror();
      notes.emplace_back(
          "The file gives each pair of nodes once, so each demand is used both ways.");
    }
  } else if (const auto one_way = read_net2plan_demands(text, topology, notes)) {
    add_all(*one_way);
  } else {
    Table table = read_traffic_table(text);
    read(table);
  }
  return finish_matrix_file(matrix, notes);
}

std::vector<PairWeight> traffic_matrix_from_json(const Json& list, const Topology& topology,
                                                 Notes& notes) {
  check_traffic_json(list);
  const NodeFinder nodes(topology);
  MatrixBuilder matrix;
  for (const Json& row : list) {
    const Members members(row, {"source", "target", "weight"}, "a row");
    const NodeId source = nodes.at(members.at("source"));
    const NodeId target = nodes.at(members.at("target"));
    matrix.add(source, target, read_number(members.at("weight"), "Each weight", pair_weight_range));
  }
  return matrix.finish(notes);
}

Json traffic_matrix_json(const std::vector<PairWeight>& matrix, const Topology& topology) {
  Json rows = Json::array();
  for (const PairWeight& pair : matrix) {
    Json& row = rows.emplace_back(roomy_object(3));
    row["source"] = topology.nodes[pair.source].name;
    row["target"] = topology.nodes[pair.target].name;
    row["weight"] = number_json(pair.weight);
  }
  return rows;
}

}  // namespace eonlab
