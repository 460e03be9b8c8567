#include <map>

#include "base/strings.h"
#include "formats/text/words.h"
#include "formats/topology/readers/attributes.h"
#include "formats/topology/readers/readers.h"

namespace eonlab {
namespace {

/// yEd keeps labels and places inside shapes, and yEd Live has shapes of its own.
void add_yed_drawing(const XmlElement& data, bool of_edge, Attributes& attributes) {
  for (const XmlElement& part : data.descendants()) {
    if (part.name() == "NodeLabel" || (of_edge && part.name().find("Label") != std::string::npos)) {
      attributes.add("label", part.text());
      attributes.add("label", part.attribute("Text"));
    } else if (part.name() == "Geometry") {
      attributes.add("graphics", tag_attributes(part));
    }
  }
}

class GraphmlReader {
 public:
  explicit GraphmlReader(RawNetwork& raw) : raw_(raw), arcs_(raw) {}

  void read(const XmlElement& root) {
    for (const XmlElement& key : root.children("key")) read_key(key);
    const std::vector<XmlElement> graphs = root.children("graph");
    if (graphs.empty()) throw InputError("The GraphML file holds no graph.");
    if (graphs.size() > 1) {
      raw_.notes.push_back("Read only the first of " + counted(graphs.size(), "graph") + ".");
    }
    Attributes graph = attributes_of(graphs.front());
    graph.add("desc", graphs.front().child("desc").text());
    graph.add("metadata", key_remarks_);
    raw_.name = graph.best_name();
    raw_.source = graph.source;
    raw_.risks = graph.risks;
    read_graph(graphs.front(), {});
    arcs_.finish(graph);
  }

 private:
  void read_key(const XmlElement& key) {
    constexpr std::size_t longest_useful_key = 100;
    const std::string id = key.attribute("id");
    std::string name = key.attribute("attr.name");
    if (name.empty()) name = id;
    if (name.size() > longest_useful_key) name = "unused";
    const std::string scope = key.attribute("for");
    const std::string fallback = key.child("default").text().substr(0, longest_useful_key);
    const bool for_all = scope.empty() || scope == "all";
    if (for_all || scope == "node") node_defaults_.add(name, fallback);
    if (for_all || scope == "edge") edge_defaults_.add(name, fallback);
    if (const XmlElement desc = key.child("desc"); desc && scope != "node" && length_field(name)) {
      const std::string text = desc.text();
      key_remarks_.add("desc", has_word(text, "length") ? text : "length: " + text);
    }
    key_names_[id] = std::move(name);
  }

  [[nodiscard]] Attributes attributes_of(const XmlElement& element) const {
    Attributes attributes;
    for (const XmlElement& data : element.children("data")) {
      const std::string key = data.attribute("key");
      const auto name = key_names_.find(key);
      attributes.add(name != key_names_.end() ? name->second : key, data.text());
      add_yed_drawing(data, element.name() == "edge", attributes);
    }
    attributes.fill_from(tag_attributes(element));
    return attributes;
  }

  /// Recurses into groups, no deeper than the document's limit on nesting.
  void read_graph(const XmlElement& graph, std::string edge_default) {
    if (!graph.attribute("edgedefault").empty()) edge_default = graph.attribute("edgedefault");
    for (const XmlElement& element : graph.children("")) {
      if (element.name() == "node") read_node(element);
      if (element.name() == "edge") read_edge(element, edge_default);
      for (const XmlElement& inner : element.children("graph")) read_graph(inner, edge_default);
      if (element.name() == "hyperedge") {
        throw line_error(element.line(), "a hyperedge is not a link. Replace it with edges.");
      }
    }
  }

  void read_node(const XmlElement& element) {
    Attributes node = attributes_of(element);
    node.fill_from(node_defaults_);
    if (element.child("graph")) node.group = true;
    node.id = element.attribute("id");
    raw_.add(node.node(element.line()));
  }

  void read_edge(const XmlElement& element, const std::string& edge_default) {
    Attributes edge = attributes_of(element);
    edge.fill_from(edge_defaults_);
    edge.source = element.attribute("source");
    edge.target = element.attribute("target");
    const std::string own = element.attribute("directed");
    const std::string& stated = own.empty() ? edge_default : own;
    Sense sense = Sense::unstated;
    if (stated == "directed" || stated == "true" || stated == "1") sense = Sense::directed;
    if (stated == "undirected" || stated == "false" || stated == "0") sense = Sense::undirected;
    arcs_.add(edge, sense, element.line());
  }

  RawNetwork& raw_;
  ArcCollector arcs_;
  std::map<std::string, std::string> key_names_;
  Attributes node_defaults_, edge_defaults_, key_remarks_;
};

}  // namespace

RawNetwork read_graphml(const XmlElement& root) {
  RawNetwork raw;
  raw.format = "GraphML";
  GraphmlReader(raw).read(root);
  return raw;
}

}  // namespace eonlab
