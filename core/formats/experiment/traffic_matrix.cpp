#include "formats/experiment/traffic_matrix.h"

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "formats/experiment/values.h"
#include "formats/text/number.h"
#include "formats/topology/sndlib_demands.h"

namespace eonlab {
namespace {

constexpr Range pair_weight_range = {0, 1e15};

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

void read_matrix_rows(const Table& table, const std::vector<int>& columns, const NodeFinder& nodes,
                      MatrixBuilder& matrix) {
  const NumberReader numbers(table, columns[2]);
  for (const TableRow& row : table.rows) {
    const NodeId source = nodes.at(row.cell(columns[0]), row.line);
    const NodeId target = nodes.at(row.cell(columns[1]), row.line);
    matrix.add(source, target,
               read_traffic_cell(numbers, row, columns[2], "the weight", pair_weight_range));
  }
}

/// Reads a table whose first row names the targets, and whose first column names the sources.
void read_matrix_square(Table& table, const NodeFinder& nodes, MatrixBuilder& matrix) {
  const TableRow header = table.rows.front();
  table.rows.erase(table.rows.begin());
  // The corner cell may be missing altogether, as where spaces separate the cells.
  const int corner = nodes.find(header.cell(0)) < 0 ? 1 : 0;
  std::vector<NodeId> targets;
  for (std::size_t i = corner; i < header.cells.size(); ++i) {
    targets.push_back(nodes.at(header.cells[i], header.line));
  }
  const NumberReader numbers(table, 1, static_cast<int>(targets.size()));
  for (const TableRow& row : table.rows) {
    if (row.cells.size() > targets.size() + 1) {
      throw line_error(row.line, "This row has more weights than the header has nodes.");
    }
    const NodeId source = nodes.at(row.cell(0), row.line);
    for (int column = 1; column < static_cast<int>(row.cells.size()); ++column) {
      if (row.cell(column).empty() || row.cell(column) == "-") continue;
      matrix.add(source, targets[column - 1],
                 read_traffic_cell(numbers, row, column, "the weight", pair_weight_range));
    }
  }
}

/// Whether the table is only numbers, a row and a column for each node, with zeros on its diagonal.
bool is_bare_square(const Table& table, int nodes) {
  if (static_cast<int>(table.rows.size()) != nodes) return false;
  for (int node = 0; node < nodes; ++node) {
    const TableRow& row = table.rows[node];
    if (static_cast<int>(row.cells.size()) != nodes || parse_number(row.cell(node)) != 0.0)
      return false;
  }
  return true;
}

void read_bare_square(const Table& table, int nodes, MatrixBuilder& matrix) {
  const NumberReader numbers(table, 0, nodes - 1);
  for (NodeId source = 0; source < nodes; ++source) {
    for (NodeId target = 0; target < nodes; ++target) {
      matrix.add(
          source, target,
          read_traffic_cell(numbers, table.rows[source], target, "the weight", pair_weight_range));
    }
  }
}

void read_matrix_table(Table table, const NodeFinder& nodes, MatrixBuilder& matrix, Notes& notes) {
  const ColumnNames weight = {{"weight", "demand", "traffic", "value", "demandvalue", "volume",
                               "erlang", "load", "share", "probability", "gbps"}};
  if (const auto header = take_header(table, {source_column(), target_column(), weight})) {
    read_matrix_rows(table, header->columns, nodes, matrix);
    return;
  }
  // Titles fill one cell.
  table.rows.erase(table.rows.begin(),
                   std::find_if(table.rows.begin(), table.rows.end(),
                                [](const TableRow& row) { return row.cells.size() > 1; }));
  const auto is_node = [&](int column) {
    return !table.rows.empty() && nodes.find(table.rows.front().cell(column)) >= 0;
  };
  const bool triples = std::all_of(table.rows.begin(), table.rows.end(),
                                   [](const TableRow& row) { return row.cells.size() == 3; });
  if (is_bare_square(table, nodes.count())) {
    notes.emplace_back(
        "There are no names, so rows were taken as sources and columns as targets, in the order of "
        "the network's nodes.");
    read_bare_square(table, nodes.count(), matrix);
  } else if (triples && is_node(0) && is_node(1)) {
    notes.emplace_back(
        "There is no header, so the columns were taken as source, target and weight.");
    read_matrix_rows(table, {0, 1, 2}, nodes, matrix);
  } else if (is_node(1)) {
    read_matrix_square(table, nodes, matrix);
  } else {
    throw InputError(
        "It needs a header that names the columns source, target and weight, or else the "
        "network's node names along its first row and down its first column.");
  }
}

}  // namespace

std::vector<PairWeight> read_traffic_matrix(std::string_view bytes, const Topology& topology,
                                            Notes& notes) {
  const std::string text = decoded_traffic(bytes, notes);
  const NodeFinder nodes(topology);
  MatrixBuilder matrix;
  if (const auto demands = read_sndlib_demands(text)) {
    if (demands->empty()) throw InputError("This SNDlib file has no demands.");
    for (const SndlibDemand& demand : *demands) {
      const NodeId source = nodes.at(demand.source, demand.line);
      matrix.add(source, nodes.at(demand.target, demand.line), demand.value);
    }
    if (matrix.one_way()) {
      matrix.mirror();
      notes.emplace_back(
          "The file gives each pair of nodes once, so each demand is used both ways.");
    }
  } else {
    read_matrix_table(read_traffic_table(text), nodes, matrix, notes);
    if (matrix.one_way()) {
      notes.emplace_back(
          "No pair of nodes is given both ways: requests go only from source to target.");
    }
  }
  return matrix.finish(notes);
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
