#include <bitset>
#include <map>
#include <memory>
#include <utility>

#include "base/strings.h"
#include "formats/topology/listing.h"
#include "formats/topology/readers/attributes.h"
#include "formats/topology/readers/dot_scanner.h"
#include "formats/topology/readers/readers.h"
#include "formats/topology/risk_cells.h"

// In Graphviz's DOT, a node or an edge comes into being where it is first named, with the defaults
// then in force. Later statements may add to it, so nothing is known until the graph ends.

namespace eonlab {
namespace {

// One statement can make thousands of edges, so what each of them repeats is bounded.
constexpr std::size_t max_dot_text_bytes = 1'000;
constexpr std::size_t max_dot_fields = 100;
constexpr std::size_t max_dot_subgraphs = 10'000;

/// Turns a label's line breaks into spaces, and "\N" into `id`.
std::string dot_label_text(std::string_view label, std::string_view id) {
  std::string text;
  for (std::size_t i = 0; i < label.size(); ++i) {
    const bool escaped = label[i] == '\\' && i + 1 < label.size();
    const char c = label[escaped ? ++i : i];
    if (escaped && c == 'N') {
      text += id;
    } else {
      text += c == '\n' || (escaped && (c == 'n' || c == 'l' || c == 'r')) ? ' ' : c;
    }
  }
  return decode_entities(text);
}

/// Keys and values, where a later value replaces an earlier one. Copies share their text.
class DotFields {
 public:
  void set(std::string key, std::string value, int line) {
    set(std::make_shared<const Field>(std::move(key), std::move(value)), line);
  }

  void set_all(const DotFields& later, int line) {
    for (const auto& field : later.fields_) set(field, line);
  }

  [[nodiscard]] std::string_view value(std::string_view key) const {
    for (const auto& field : fields_) {
      if (field->first == key) return field->second;
    }
    return {};
  }

  [[nodiscard]] Attributes attributes(std::string_view id = {}) const {
    Attributes attributes;
    for (const auto& field : fields_) {
      const auto& [key, value] = *field;
      if (key == "len") {
        // To Graphviz it is inches on the page, so a label in kilometres is the better guide.
        attributes.lengths.add(key, value, LengthField::Kind::span);
      } else if (!key.ends_with("lp") && !key.starts_with('_')) {  // Graphviz's own output.
        attributes.add(key, key.ends_with("label") ? dot_label_text(value, id) : value);
      }
    }
    return attributes;
  }

 private:
  using Field = std::pair<std::string, std::string>;

  void set(const std::shared_ptr<const Field>& later, int line) {
    for (auto& field : fields_) {
      if (field->first != later->first) continue;
      field = later;
      return;
    }
    if (fields_.size() == max_dot_fields) {
      throw line_error(line, "a node, edge or graph has more than the limit of " +
                                 counted(max_dot_fields, "attribute") + ".");
    }
    fields_.push_back(later);
  }

  std::vector<std::shared_ptr<const Field>> fields_;
};

/// A graph or a subgraph.
struct DotScope {
  DotFields own, node_defaults, edge_defaults;
  std::bitset<max_nodes> members;
  int depth = 0;
};

class DotReader {
 public:
  explicit DotReader(DotScanner& scanner) : in_(scanner) {}

  /// Reads up to the opening brace, and tells whether there is one.
  bool read_heading() {
    strict_ = in_.take("strict");
    directed_ = in_.take("digraph");
    if (!directed_ && !in_.take("graph")) return false;
    if (in_.at_id()) name_ = in_.take_id("a name");
    return in_.at("{");
  }

  RawNetwork read() {
    if (!read_heading()) throw in_.unexpected("\"graph {\" or \"digraph {\"");
    DotScope graph;
    read_block(graph);
    return network(graph.own);
  }

 private:
  struct DotNode {
    std::string id;
    DotFields fields;
    int line = 0;
  };

  struct DotEdge {
    std::size_t from = 0;
    std::size_t to = 0;
    DotFields fields;
    int line = 0;
  };

  using Ends = std::vector<std::size_t>;

  void read_block(DotScope& scope) {
    in_.expect("{");
    while (!in_.take("}")) {
      if (in_.at_end()) throw in_.unexpected("a closing \"}\"");
      if (!in_.take(";")) read_statement(scope);
    }
  }

  void read_statement(DotScope& scope) {
    const int line = in_.line();
    DotFields* defaults = in_.take("node")    ? &scope.node_defaults
                          : in_.take("edge")  ? &scope.edge_defaults
                          : in_.take("graph") ? &scope.own
                                              : nullptr;
    if (defaults != nullptr) {
      if (!in_.at("[")) throw in_.unexpected("\"[\"");
      defaults->set_all(read_fields(), line);
      return;
    }
    const bool subgraph = !in_.at_id();
    std::string first = subgraph ? "" : in_.take_id("a node");
    if (!subgraph && in_.take("=")) {
      scope.own.set(std::move(first), read_value(), line);
      return;
    }
    std::vector<std::pair<std::size_t, std::size_t>> pairs;
    Ends from = subgraph ? read_ends(scope) : read_nodes(first, scope);
    const bool joins = in_.at("--") || in_.at("->");
    while (take_edge_mark()) {
      Ends to = read_ends(scope);
      for (const std::size_t a : from) {
        for (const std::size_t b : to) {
          if (++edges_named_ > max_arcs) throw network_size_error(max_links, "link");
          pairs.emplace_back(a, b);
        }
      }
      from = std::move(to);
    }
    const DotFields fields = read_fields();
    for (const auto& [a, b] : pairs) edge_between(a, b, scope, line).fields.set_all(fields, line);
    if (joins || subgraph) return;
    for (const std::size_t node : from) nodes_[node].fields.set_all(fields, line);
  }

  bool take_edge_mark() {
    if (in_.at(directed_ ? "--" : "->")) {
      throw line_error(in_.line(), "edges are \"--\" in a graph, and \"->\" in a digraph. This " +
                                       std::string(directed_ ? "digraph" : "graph") +
                                       " has the other kind.");
    }
    return in_.take(directed_ ? "->" : "--");
  }

  std::string read_value() { return in_.take_id("a value").substr(0, max_dot_text_bytes); }

  DotFields read_fields() {
    DotFields fields;
    while (in_.take("[")) {
      while (!in_.take("]")) {
        if (in_.take(",") || in_.take(";")) continue;
        const int line = in_.line();
        std::string key = in_.take_id("an attribute or \"]\"").substr(0, max_dot_text_bytes);
        in_.expect("=");
        std::string value = read_value();
        if (value.size() == max_dot_text_bytes && names_risks(key)) {
          throw line_error(line, quote(key) + " must be shorter than " +
                                     counted(max_dot_text_bytes, "byte") + ".");
        }
        fields.set(std::move(key), std::move(value), line);
      }
    }
    return fields;
  }

  Ends read_ends(DotScope& scope) {
    if (in_.at("{") || in_.at("subgraph")) return read_subgraph(scope);
    return read_nodes(in_.take_id("a node"), scope);
  }

  /// One node, or several with commas between them. A port only says where a line is drawn.
  Ends read_nodes(std::string id, DotScope& scope) {
    Ends ends;
    while (true) {
      ends.push_back(node_named(id, scope));
      while (in_.take(":")) in_.take_id("a port");
      if (!in_.take(",")) return ends;
      id = in_.take_id("a node");
    }
  }

  Ends read_subgraph(DotScope& outer) {
    const int line = in_.line();
    const std::string name = in_.take("subgraph") && in_.at_id() ? in_.take_id("a name") : "";
    if (outer.depth == max_nesting || ++subgraphs_opened_ > max_dot_subgraphs) {
      throw line_error(line, "the file passes the limit of " +
                                 counted(max_dot_subgraphs, "subgraph") + " or the limit of " +
                                 counted(max_nesting, "level") + ".");
    }
    DotScope inner{{}, outer.node_defaults, outer.edge_defaults, {}, outer.depth + 1};
    const auto earlier = subgraphs_.find(name);
    if (earlier != subgraphs_.end()) {
      inner.node_defaults.set_all(earlier->second.node_defaults, line);
      inner.edge_defaults.set_all(earlier->second.edge_defaults, line);
      inner.members = earlier->second.members;
    }
    if (earlier == subgraphs_.end() || in_.at("{")) read_block(inner);
    outer.members |= inner.members;
    Ends ends;
    for (std::size_t node = 0; node < nodes_.size(); ++node) {
      if (inner.members[node]) ends.push_back(node);
    }
    if (!name.empty()) subgraphs_[name] = std::move(inner);
    return ends;
  }

  std::size_t node_named(const std::string& id, DotScope& scope) {
    if (id.size() > max_dot_text_bytes) {
      throw line_error(in_.line(), "the node " + quote(id) +
                                       " has an id longer than the limit of " +
                                       counted(max_dot_text_bytes, "byte") + ".");
    }
    const auto [found, added] = node_places_.emplace(id, nodes_.size());
    if (added) {
      if (nodes_.size() == std::size_t{max_nodes}) throw network_size_error(max_nodes, "node");
      nodes_.push_back({id, scope.node_defaults, in_.line()});
    }
    scope.members.set(found->second);
    return found->second;
  }

  /// A strict graph has no parallel edges: naming one again means the same edge.
  DotEdge& edge_between(std::size_t from, std::size_t to, const DotScope& scope, int line) {
    if (strict_) {
      const auto ends = directed_ || from < to ? std::pair(from, to) : std::pair(to, from);
      const auto [found, added] = edge_places_.emplace(ends, edges_.size());
      if (!added) {
        merged_.add(edge_label(edges_[found->second]));
        return edges_[found->second];
      }
    }
    edges_.push_back({from, to, scope.edge_defaults, line});
    return edges_.back();
  }

  [[nodiscard]] std::string edge_label(const DotEdge& edge) const {
    return nodes_[edge.from].id + " – " + nodes_[edge.to].id;
  }

  [[nodiscard]] RawNetwork network(const DotFields& graph_fields) const {
    const Attributes graph = graph_fields.attributes();
    RawNetwork raw;
    raw.format = "DOT";
    raw.name = graph.best_name().empty() ? name_ : graph.best_name();
    raw.source = graph.source;
    // Graphviz adds a bounding box when it lays a graph out, and positions are then on the page.
    const bool laid_out = !graph_fields.value("bb").empty();
    for (const DotNode& node : nodes_) {
      Attributes attributes = node.fields.attributes(node.id);
      attributes.id = node.id;
      if (node.id.starts_with("cluster") && subgraphs_.count(node.id) > 0) attributes.group = true;
      RawNode read = attributes.node(node.line);
      if (laid_out && read.point && read.point->axes == Axes::unstated) {
        read.point = RawPoint{read.point->x, -read.point->y, Axes::pixels};
      }
      raw.add(std::move(read));
    }
    ArcCollector arcs(raw);
    Listing invisible;
    for (const DotEdge& edge : edges_) {
      if (edge.fields.value("style").find("invis") != std::string_view::npos) {
        invisible.add(edge_label(edge));
        continue;
      }
      Attributes attributes = edge.fields.attributes();
      attributes.source = nodes_[edge.from].id;
      attributes.target = nodes_[edge.to].id;
      arcs.add(attributes, directed_ ? Sense::directed : Sense::undirected, edge.line);
    }
    arcs.finish(graph);
    merged_.note(raw.notes, "The graph is strict, so merged", "repeated edge");
    invisible.note(raw.notes, "Left out", "invisible edge");
    return raw;
  }

  DotScanner& in_;
  bool strict_ = false;
  bool directed_ = false;
  std::string name_;
  std::vector<DotNode> nodes_;
  std::vector<DotEdge> edges_;
  std::map<std::string, std::size_t> node_places_;
  std::map<std::pair<std::size_t, std::size_t>, std::size_t> edge_places_;
  std::map<std::string, DotScope> subgraphs_;
  std::size_t subgraphs_opened_ = 0;
  std::size_t edges_named_ = 0;
  Listing merged_;
};

}  // namespace

bool is_dot(std::string_view text) {
  try {
    DotScanner scanner(text);
    if (!scanner.at("strict") && !scanner.at("graph") && !scanner.at("digraph")) return false;
    // The brace shows what was meant where the graph's name lacks its quotes.
    text = trim(text);
    return trim(take_line(text)).ends_with('{') || DotReader(scanner).read_heading();
  } catch (const InputError&) {
    return false;
  }
}

RawNetwork read_dot(std::string_view text) {
  DotScanner scanner(text);
  RawNetwork raw = DotReader(scanner).read();
  scanner.take(";");
  if (!scanner.at_end()) {
    const int line = scanner.line();
    if (!DotReader(scanner).read_heading()) {
      throw line_error(line,
                       "more follows the \"}\" that closes the graph. Is there one too many?");
    }
    raw.notes.emplace_back("Read only the first of several graphs.");
  }
  return raw;
}

}  // namespace eonlab
