#include <algorithm>

#include "base/strings.h"
#include "formats/text/words.h"
#include "formats/topology/readers/attributes.h"
#include "formats/topology/readers/readers.h"

// GML is a list of keys and values, where a value is a word, a quoted string, or such a list in
// square brackets.

namespace eonlab {
namespace {

class GmlScanner {
 public:
  explicit GmlScanner(std::string_view text) : rest_(text) {}

  [[nodiscard]] int line() const { return line_; }

  /// The next key of the list being read; nothing once that list has ended.
  std::optional<std::string> take_key() {
    skip_blanks();
    if (rest_.empty() && depth_ > 0)
      throw line_error(line_, "the file ends before a closing \"]\".");
    if (rest_.empty()) return std::nullopt;
    if (rest_.starts_with(']') && depth_ > 0) {
      advance(1);
      --depth_;
      return std::nullopt;
    }
    const std::string_view key = take_word();
    if (key.empty() || is_digit(key.front())) {
      std::string_view shown = key.empty() ? rest_ : key;
      throw line_error(line_, "a key should come before " + quote(take_line(shown)) +
                                  ". Is a quote or a bracket missing?");
    }
    return std::string(key);
  }

  /// Enters the value of the last key, if it is a list.
  bool open_list() {
    skip_blanks();
    if (!rest_.starts_with('[')) return false;
    advance(1);
    if (++depth_ > max_nesting) {
      throw line_error(line_, "lists are nested deeper than the limit of " +
                                  counted(max_nesting, "level") + ".");
    }
    return true;
  }

  /// The value of the last key, where `open_list` has declined.
  std::string take_scalar(const std::string& key) {
    if (!rest_.starts_with('"')) {
      const std::string_view word = take_word();
      if (word.empty()) throw line_error(line_, "the key " + quote(key) + " has no value.");
      return std::string(word);
    }
    const std::size_t close = rest_.find('"', 1);
    if (close == std::string_view::npos) {
      throw line_error(line_, "a quote is opened and never closed.");
    }
    return decode_entities(advance(close + 1).substr(1, close - 1));
  }

  void skip_list() {
    while (const auto key = take_key()) {
      if (open_list()) {
        skip_list();
      } else {
        take_scalar(*key);
      }
    }
  }

 private:
  std::string_view advance(std::size_t size) {
    const std::string_view taken = rest_.substr(0, size);
    line_ += static_cast<int>(std::count(taken.begin(), taken.end(), '\n'));
    rest_.remove_prefix(taken.size());
    return taken;
  }

  void skip_blanks() {
    advance(rest_.find_first_not_of(" \t\n"));
    while (rest_.starts_with('#')) {
      advance(rest_.find('\n'));
      advance(rest_.find_first_not_of(" \t\n"));
    }
  }

  std::string_view take_word() { return advance(rest_.find_first_of(" \t\n[]\"")); }

  std::string_view rest_;
  int line_ = 1;
  int depth_ = 0;
};

class GmlReader {
 public:
  GmlReader(GmlScanner& scanner, RawNetwork& raw) : in_(scanner), raw_(raw), arcs_(raw) {}

  void read() {
    const Attributes graph = read_list("graph");
    arcs_.finish(graph);
    if (directed_) {
      for (RawArc& arc : raw_.arcs) arc.sense = Sense::directed;
    }
    raw_.name = graph.best_name();
    raw_.source = graph.source;
  }

 private:
  /// Reads to the end of the open list, whose folded key is `kind`.
  Attributes read_list(const std::string& kind) {
    const bool in_graph = kind == "graph" || kind == "subgraph";
    Attributes own;
    while (const auto key = in_.take_key()) {
      const std::string folded = fold_name(*key);
      const int line = in_.line();
      if (!in_.open_list()) {
        const std::string value = in_.take_scalar(*key);
        if (in_graph && folded == "directed") directed_ = is_among(fold_name(value), "1 true");
        own.add(*key, value);
        continue;
      }
      const std::size_t nodes_before = raw_.nodes.size();
      Attributes inner = read_list(folded);
      if (in_graph && folded == "node") {
        inner.group = inner.group || raw_.nodes.size() > nodes_before;
        inner.fill_from(node_defaults_);
        raw_.add(inner.node(line));
      } else if (in_graph && folded == "edge") {
        inner.fill_from(edge_defaults_);
        arcs_.add(inner, Sense::undirected, line);
      } else if (is_among(folded, "nodedefault edgedefault")) {
        (folded == "nodedefault" ? node_defaults_ : edge_defaults_) = std::move(inner);
      } else {
        own.add(*key, inner);
      }
    }
    return own;
  }

  GmlScanner& in_;
  RawNetwork& raw_;
  ArcCollector arcs_;
  /// NetworkX writes these where the graph came from GraphML.
  Attributes node_defaults_, edge_defaults_;
  bool directed_ = false;
};

}  // namespace

bool is_gml(std::string_view text) {
  // Only a few keys with plain values, such as Creator and Version, come before the graph.
  GmlScanner scanner(text.substr(0, 65'536));
  try {
    while (const auto key = scanner.take_key()) {
      if (fold_name(*key).size() != key->size()) return false;
      if (scanner.open_list()) return fold_name(*key) == "graph";
      scanner.take_scalar(*key);
    }
  } catch (const InputError&) {
    return false;
  }
  return false;
}

RawNetwork read_gml(std::string_view text) {
  RawNetwork raw;
  raw.format = "GML";
  GmlScanner scanner(text);
  std::size_t graphs = 0;
  while (const auto key = scanner.take_key()) {
    if (!scanner.open_list()) {
      scanner.take_scalar(*key);
    } else if (fold_name(*key) == "graph" && ++graphs == 1) {
      GmlReader(scanner, raw).read();
    } else {
      scanner.skip_list();
    }
  }
  if (graphs > 1) raw.notes.push_back("Read only the first of " + counted(graphs, "graph") + ".");
  return raw;
}

}  // namespace eonlab
