#include <algorithm>

#include "base/strings.h"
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

  /// Reads to the end of the open list. Of the lists inside, only `graphics` has any use.
  void read_list(Attributes* attributes) {
    while (const auto key = take_key()) {
      if (open_list()) {
        Attributes drawn;
        read_list(*key == "graphics" || *key == "center" ? &drawn : nullptr);
        if (attributes == nullptr) continue;
        attributes->add("x", drawn.x);
        attributes->add("y", drawn.y);
      } else if (const std::string value = take_scalar(*key); attributes != nullptr) {
        attributes->add(*key, value);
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

void read_gml_graph(GmlScanner& scanner, RawNetwork& raw) {
  Attributes graph;
  ArcCollector arcs(raw);
  bool directed = false;
  while (const auto key = scanner.take_key()) {
    const std::string folded = fold_name(*key);
    const int line = scanner.line();
    if (!scanner.open_list()) {
      const std::string value = scanner.take_scalar(*key);
      if (folded == "directed") directed = value == "1" || fold_name(value) == "true";
      graph.add(*key, value);
      continue;
    }
    Attributes attributes;
    scanner.read_list(&attributes);
    if (folded == "node") raw.add(attributes.node(line));
    if (folded == "edge") arcs.add(attributes, Sense::undirected, line);
  }
  arcs.finish();
  if (directed) {
    for (RawArc& arc : raw.arcs) arc.sense = Sense::directed;
  }
  raw.name = graph.best_name();
  raw.source = graph.source;
}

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
      read_gml_graph(scanner, raw);
    } else {
      scanner.read_list(nullptr);
    }
  }
  if (graphs > 1) raw.notes.push_back("Read only the first of " + counted(graphs, "graph") + ".");
  return raw;
}

}  // namespace eonlab
