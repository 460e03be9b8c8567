// Seeded random networks and traffic matrices, written in each ordinary layout. Each must be read
// as it was written, or be refused, and refusals must be rare.

#include <map>
#include <random>
#include <set>

#include "topology/table_traffic.h"
#include "topology/workbooks.h"

namespace eonlab {
namespace {

enum class Layout { header, reordered, comment, list, counted, both, top, side, bare };
constexpr int layouts = 9;

struct TableSample {
  std::vector<std::string> names;
  std::map<std::pair<int, int>, std::string> values;  ///< By source and target.
};

class SampleWriter {
 public:
  explicit SampleWriter(std::uint64_t seed) : random_(seed) {}

  int below(std::size_t bound) { return static_cast<int>(random_() % bound); }

  std::string one_of(const std::vector<std::string>& choices) {
    return choices[below(choices.size())];
  }

  /// A tree and some more pairs. Small whole values are those most easily taken for names.
  TableSample sample(bool one_way) {
    const int nodes = 3 + below(6);
    const int naming = below(4);
    const int largest = below(2) == 0 ? 8 : 900;
    const bool decimals = below(3) == 0;
    TableSample made;
    for (int node = 0; node < nodes; ++node) {
      const std::string letter(1, static_cast<char>('A' + node));
      made.names.push_back(naming < 2    ? std::to_string(node + naming)
                           : naming == 2 ? letter
                                         : "Bad " + letter + "ö");
      for (int other = 0, parent = below(std::max(node, 1)); other < node; ++other) {
        if (other != parent && below(2) == 0) continue;
        const auto value = [&] {
          return number_text(2 + below(largest) + (decimals ? below(4) / 4.0 : 0));
        };
        made.values[{other, node}] = value();
        if (!one_way) made.values[{node, other}] = value();
      }
    }
    return made;
  }

  Grid list(const TableSample& sample, Layout layout, const std::string& measure) {
    Grid grid;
    if (layout == Layout::counted)
      grid.push_back({std::to_string(sample.names.size()), std::to_string(sample.values.size())});
    if (layout <= Layout::comment) {
      grid.push_back(
          {one_of({"from", "Source", "node_a"}), one_of({"to", "Target", "dst"}), measure});
    }
    for (const auto& [pair, value] : sample.values) {
      grid.push_back({sample.names[pair.first], sample.names[pair.second], value});
    }
    for (std::size_t i = 0; i < grid.size(); ++i) {
      if (measure.empty()) grid[i].resize(2);
      if (layout != Layout::reordered) continue;
      std::reverse(grid[i].begin(), grid[i].end());
      grid[i].insert(grid[i].begin(), i == 0 ? "id" : std::to_string(i));
    }
    return grid;
  }

  Grid square(const TableSample& sample, Layout layout, const std::string& none) {
    const bool side = layout == Layout::both || layout == Layout::side;
    Grid grid;
    if (layout == Layout::both || layout == Layout::top) grid.push_back(sample.names);
    if (layout == Layout::both) grid[0].insert(grid[0].begin(), one_of({"", "", "node", "0"}));
    for (int from = 0; from < static_cast<int>(sample.names.size()); ++from) {
      std::vector<std::string>& row = grid.emplace_back(side ? 1 : 0, sample.names[from]);
      for (int to = 0; to < static_cast<int>(sample.names.size()); ++to) {
        const auto value = sample.values.find({from, to});
        row.push_back(value != sample.values.end() ? value->second : from == to ? "0" : none);
      }
    }
    return grid;
  }

  /// As a workbook, or as text with any separator; with or without a title.
  std::string file(Grid grid, Layout layout) {
    const std::string separator = one_of({",", ";", "\t", " ", "sheet"});
    const bool titled = below(4) == 0;
    if (separator == "sheet") {
      const int margin = below(3);
      for (auto& row : grid) row.insert(row.begin(), margin, "");
      if (titled) grid.insert(grid.begin(), {{"Our plan"}, {}});
      return workbook({{"Sheet1", rows_xml(grid)}});
    }
    const std::string line_end = one_of({"\n", "\r\n"});
    std::string text = titled ? "Our new plan" + line_end : "";
    if (layout == Layout::comment) text += one_of({"# ", "// ", "% "});
    for (auto& row : grid) {
      for (std::size_t i = 0; i < row.size(); ++i) {
        std::string& cell = row[i];
        if (separator == ";") std::replace(cell.begin(), cell.end(), '.', ',');
        if (separator == " " && cell.empty())
          cell = &row == grid.data() && layout == Layout::both ? "" : "0";
        if (separator == " " && cell.find(' ') != std::string::npos) cell = '"' + cell + '"';
        text += cell + (i + 1 < row.size() ? separator : line_end);
      }
    }
    return text;
  }

 private:
  std::mt19937_64 random_;
};

/// Counts refusals by layout, so that no layout can be given up on.
class RefusalShare {
 public:
  void add(Layout layout, bool refused) {
    ++tried_[layout];
    refused_[layout] += refused ? 1 : 0;
  }

  void expect_small() {
    for (const auto& [layout, tried] : tried_) {
      // A header leaves nothing to doubt. Elsewhere numbered nodes may look like values.
      const int most = layout <= Layout::comment ? 0 : tried / (layout == Layout::both ? 6 : 12);
      EXPECT_LE(refused_[layout], most) << "layout " << static_cast<int>(layout);
    }
  }

 private:
  std::map<Layout, int> tried_;
  std::map<Layout, int> refused_;
};

using LinkSet = std::multiset<std::pair<std::set<std::string>, std::string>>;

TEST(TableLayouts, ANetworkComesBackOrIsRefused) {
  RefusalShare refusals;
  for (std::uint64_t seed = 0; seed < 1'800; ++seed) {
    SampleWriter writer(seed);
    const auto layout = static_cast<Layout>(seed % layouts);
    const TableSample sample = writer.sample(true);
    TableSample mirrored = sample;
    for (const auto& [pair, km] : sample.values) mirrored.values[{pair.second, pair.first}] = km;
    const bool list = layout <= Layout::counted;
    const std::string measure = writer.one_of({"km", "Length", "distance_km", list ? "" : "km"});
    const std::string file = writer.file(
        list ? writer.list(sample, layout, measure)
             : writer.square(mirrored, layout, writer.one_of({"0", "0", "", "-", "inf", "-1"})),
        layout);
    SCOPED_TRACE(std::to_string(seed) + "\n" + file);
    ImportedTopology imported;
    const bool refused = refusal_of([&] { imported = import_topology(file); }) != "(accepted)";
    refusals.add(layout, refused);
    if (refused) continue;
    // A matrix's nodes come in its order, and are numbered where it has no names that we can tell.
    const std::vector<Node>& nodes = imported.topology.nodes;
    const bool numbered = join(imported.notes).find("Numbered the nodes") != std::string::npos;
    ASSERT_EQ(nodes.size(), sample.names.size());
    ASSERT_TRUE(!numbered || layout == Layout::bare || layout == Layout::top);
    const auto name = [&](NodeId id) { return numbered ? sample.names[id] : nodes[id].name; };
    LinkSet read;
    LinkSet written;
    for (const Link& link : imported.topology.links) {
      read.insert({{name(link.from), name(link.to)},
                   number_text(static_cast<double>(link.length_m) / 1'000)});
    }
    for (const auto& [pair, km] : sample.values) {
      written.insert(
          {{sample.names[pair.first], sample.names[pair.second]}, measure.empty() ? "100" : km});
    }
    ASSERT_EQ(read, written);
  }
  refusals.expect_small();
}

TEST(TableLayouts, ATrafficMatrixComesBackOrIsRefused) {
  RefusalShare refusals;
  for (std::uint64_t seed = 0; seed < 1'800; ++seed) {
    SampleWriter writer(seed);
    const auto layout = static_cast<Layout>(seed % layouts);
    const TableSample sample = writer.sample(false);
    TableSample written = sample;
    for (int node = 0; seed % 4 == 0 && node < static_cast<int>(sample.names.size()); ++node) {
      written.values[{node, node}] = "1";
    }
    const std::string file =
        writer.file(layout <= Layout::counted
                        ? writer.list(written, layout, writer.one_of({"weight", "Demand (Gbps)"}))
                        : writer.square(written, layout, writer.one_of({"0", "0", "", "-"})),
                    layout);
    SCOPED_TRACE(std::to_string(seed) + "\n" + file);
    const TrafficRead read = as_matrix(file, sample.names);
    refusals.add(layout, read.refused);
    if (read.refused) continue;
    std::string rows;
    for (const auto& [pair, weight] : sample.values) {
      rows += " " + sample.names[pair.first] + "," + sample.names[pair.second] + "," + weight;
    }
    ASSERT_EQ(read.rows, trim(rows));
  }
  refusals.expect_small();
}

}  // namespace
}  // namespace eonlab
