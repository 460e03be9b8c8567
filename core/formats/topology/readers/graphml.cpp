#include <map>

#include "base/strings.h"
#include "formats/topology/readers/attributes.h"
#include "formats/topology/readers/readers.h"

namespace eonlab {
namespace {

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
    const Attributes graph = attributes_of(graphs.front());
    raw_.name = graph.best_name();
    raw_.source = graph.source;
    read_graph(graphs.front());
    arcs_.finish();
    if (groups_ > 0) {
      raw_.notes.push_back("Replaced " + counted(groups_, "group") + " with the nodes inside.");
    }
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
    if (scope != "node" && scope != "graph") edge_defaults_.add(name, fallback);
    key_names_[id] = std::move(name);
  }

  [[nodiscard]] Attributes attributes_of(const XmlElement& element) const {
    Attributes attributes;
    for (const XmlElement& data : element.children("data")) {
      const std::string key = data.attribute("key");
      const auto name = key_names_.find(key);
      attributes.add(name != key_names_.end() ? name->second : key, data.text());
      // yEd keeps a node's label and place inside a shape.
      const XmlElement shape = data.child("");
      attributes.add("label", shape.child("NodeLabel").text());
      attributes.add("x", shape.child("Geometry").attribute("x"));
      attributes.add("y", shape.child("Geometry").attribute("y"));
    }
    return attributes;
  }

  /// Recurses into groups, no deeper than the document's limit on nesting.
  void read_graph(const XmlElement& graph) {
    const std::string edge_default = graph.attribute("edgedefault");
    for (const XmlElement& element : graph.children("")) {
      if (element.name() == "node") read_node(element);
      if (element.name() == "edge") read_edge(element, edge_default);
      if (element.name() == "hyperedge") {
        throw line_error(element.line(), "a hyperedge is not a link. Replace it with edges.");
      }
    }
  }

  void read_node(const XmlElement& element) {
    if (const XmlElement inner = element.child("graph")) {
      ++groups_;
      read_graph(inner);
      return;
    }
    Attributes node = attributes_of(element);
    node.id = element.attribute("id");
    raw_.add(node.node(element.line()));
  }

  void read_edge(const XmlElement& element, const std::string& edge_default) {
    Attributes edge = attributes_of(element);
    if (const auto& field = edge_defaults_.length_from)
      edge.add(field->name, edge_defaults_.length);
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
  Attributes edge_defaults_;
  std::size_t groups_ = 0;
};

}  // namespace

RawNetwork read_graphml(const XmlElement& root) {
  RawNetwork raw;
  raw.format = "GraphML";
  GraphmlReader(raw).read(root);
  return raw;
}

}  // namespace eonlab
