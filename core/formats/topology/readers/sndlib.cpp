#include <algorithm>
#include <functional>

#include "base/strings.h"
#include "formats/text/number.h"
#include "formats/topology/demands.h"
#include "formats/topology/ranges.h"
#include "formats/topology/readers/attributes.h"
#include "formats/topology/readers/readers.h"

// SNDlib's two formats hold the same things. Neither has a field for length: the numbers after a
// link are capacities and costs.

namespace eonlab {
namespace {

/// One line of a section in the native format, such as `L1 ( Oslo Bergen ) 0.0 0.0`.
struct SndlibEntry {
  std::string_view section;
  std::vector<std::string_view> words;  ///< The first few. A bracket is a word.
  int line = 0;

  [[nodiscard]] std::string_view word(std::size_t index) const {
    return index < words.size() ? words[index] : std::string_view();
  }

  void check_has_two_ends() const {
    if (word(1) != "(" || word(4) != ")") {
      throw line_error(line, "the entry " + quote(word(0)) +
                                 " must go on with its two nodes in brackets, as in \"( A B )\".");
    }
  }
};

void split_sndlib_line(std::string_view line, std::vector<std::string_view>& words, int& depth) {
  constexpr std::size_t words_used = 8;
  words.clear();
  for (line = trim(line); !line.empty() && !line.starts_with('#'); line = trim(line)) {
    const std::size_t size = std::max<std::size_t>(line.find_first_of(" \t()"), 1);
    const std::string_view word = line.substr(0, size);
    depth += (word == "(" ? 1 : 0) - (word == ")" ? 1 : 0);
    if (words.size() < words_used) words.push_back(word);
    line.remove_prefix(word.size());
  }
}

void for_each_sndlib_entry(std::string_view text,
                           const std::function<void(const SndlibEntry&)>& visit) {
  SndlibEntry entry;
  int depth = 0;
  while (!text.empty()) {
    const std::string_view line = trim(take_line(text));
    ++entry.line;
    if (line.starts_with('?')) continue;
    const int depth_before = depth;
    split_sndlib_line(line, entry.words, depth);
    if (depth < 0) throw line_error(entry.line, "a bracket is closed that was never opened.");
    if (entry.words.empty() || entry.word(0) == ")") continue;
    const bool in_table =
        entry.section == "NODES" || entry.section == "LINKS" || entry.section == "DEMANDS";
    if (depth_before == 0) {
      if (entry.word(0) != "(") entry.section = entry.word(0);
      if (entry.word(1) == "(" && entry.words.size() > 2 && entry.word(2) != ")") {
        throw line_error(entry.line, "each entry of a section must start on a line of its own.");
      }
    } else if (depth_before == 1 && in_table) {
      visit(entry);
    } else if (in_table && entry.word(1) == "(") {
      throw line_error(entry.line, "a bracket on an earlier line is not closed.");
    }
  }
  if (depth > 0) {
    throw line_error(entry.line, "the file ends inside the section " + quote(entry.section) +
                                     ". Is it cut short?");
  }
}

/// The format means degrees, but many instances hold pixels or places on a grid, and only the XML
/// can say so.
void settle_sndlib_axes(RawNetwork& raw, std::string_view stated) {
  const bool pixels =
      stated == "pixel" || std::any_of(raw.nodes.begin(), raw.nodes.end(), [](const RawNode& node) {
        return node.point && node.point->is_readable() &&
               (!is_on_earth(node.point->x, node.point->y) || node.point->x > 180);
      });
  if (!pixels && stated == "geographical") {
    const bool whole = std::all_of(raw.nodes.begin(), raw.nodes.end(), [](const RawNode& node) {
      return node.point && is_whole_point(node.point->x, node.point->y);
    });
    if (whole) {
      raw.notes.emplace_back(
          "Read the coordinates as degrees, as the file says, though all are whole numbers. If "
          "they are places on a grid, lengths estimated from them are wrong.");
    }
    return;
  }
  for (RawNode& node : raw.nodes) {
    if (node.point) node.point->axes = pixels ? Axes::pixels : Axes::unstated;
  }
  if (pixels) {
    raw.notes.emplace_back(
        "The coordinates are pixels, not degrees, so they only serve for drawing.");
  }
}

/// The format has no field for a length, but people add one.
Attributes sndlib_xml_link(const XmlElement& link) {
  Attributes edge = tag_attributes(link);
  for (const XmlElement& field : link.children("")) {
    if (resembles_length(field.name())) edge.add(field.name(), field.text());
  }
  edge.source = link.child("source").text();
  edge.target = link.child("target").text();
  return edge;
}

/// From the comment "# network nobel-eu" near the top.
std::string sndlib_network_name(std::string_view text) {
  constexpr std::string_view label = "# network ";
  text = text.substr(0, 400);
  const std::size_t at = text.find(label);
  if (at == std::string_view::npos) return {};
  text.remove_prefix(at + label.size());
  return std::string(take_line(text));
}

std::string_view without_final_comma(std::string_view word) {
  return word.substr(0, word.size() - (word.ends_with(',') ? 1 : 0));
}

}  // namespace

void add_demand(std::vector<Demand>& demands, std::string_view source, std::string_view target,
                std::string_view value, int line) {
  constexpr std::size_t max_demands = 1'000'000;
  const std::optional<double> number = parse_number(value);
  if (!number || *number < 0) {
    throw line_error(line, "the demand is " + quote(value) + ". It must be a number, 0 or more.");
  }
  if (demands.size() == max_demands) {
    throw line_error(line,
                     "there are more than the limit of " + counted(max_demands, "demand") + ".");
  }
  demands.push_back({std::string(source), std::string(target), *number, line});
}

bool is_sndlib_native(std::string_view text) {
  text = trim(text).substr(0, 8'192);
  if (text.starts_with("?SNDlib")) return true;
  while (!text.empty()) {
    const std::string_view line = trim(take_line(text));
    if (line.starts_with("NODES") && trim(line.substr(5)) == "(") return true;
  }
  return false;
}

RawNetwork read_sndlib_native(std::string_view text) {
  RawNetwork raw;
  raw.format = "SNDlib native";
  raw.name = sndlib_network_name(text);
  bool lone_numbers = false;
  for_each_sndlib_entry(text, [&](const SndlibEntry& entry) {
    if (entry.section == "NODES") {
      RawNode node{std::string(entry.word(0)), {}, std::nullopt, entry.line};
      if (entry.word(2) != ")") {
        node.point = point_from(without_final_comma(entry.word(2)), entry.word(3), Axes::degrees);
      }
      raw.add(std::move(node));
    } else if (entry.section == "LINKS") {
      entry.check_has_two_ends();
      lone_numbers = lone_numbers || entry.words.size() == 6;
      raw.add(RawArc{std::string(entry.word(2)), std::string(entry.word(3)), std::nullopt,
                     Sense::unstated, entry.line});
    }
  });
  if (lone_numbers) {
    raw.notes.emplace_back(
        "Ignored the number after each link, which in this format is a capacity. If it is a "
        "length, list the links as CSV instead.");
  }
  settle_sndlib_axes(raw, {});
  return raw;
}

bool is_sndlib_xml(const XmlElement& root) {
  return root.name() == "network" && (root.child("networkStructure") || root.child("demands"));
}

RawNetwork read_sndlib_xml(const XmlElement& root) {
  RawNetwork raw;
  raw.format = "SNDlib XML";
  const XmlElement structure = root.child("networkStructure");
  const XmlElement nodes = structure.child("nodes");
  for (const XmlElement& node : nodes.children("node")) {
    const XmlElement at = node.child("coordinates");
    raw.add(RawNode{node.attribute("id"),
                    {},
                    point_from(at.child("x").text(), at.child("y").text(), Axes::degrees),
                    node.line()});
  }
  ArcCollector arcs(raw);
  for (const XmlElement& link : structure.child("links").children("link")) {
    arcs.add(sndlib_xml_link(link), Sense::unstated, link.line());
  }
  arcs.finish();
  settle_sndlib_axes(raw, nodes.attribute("coordinatesType"));
  return raw;
}

std::optional<std::vector<Demand>> read_sndlib_demands(std::string_view text) {
  std::vector<Demand> demands;
  if (trim(text).starts_with('<')) {
    const XmlDocument document(text);
    if (!is_sndlib_xml(document.root())) return std::nullopt;
    for (const XmlElement& demand : document.root().child("demands").children("demand")) {
      add_demand(demands, demand.child("source").text(), demand.child("target").text(),
                 demand.child("demandValue").text(), demand.line());
    }
    return demands;
  }
  if (!is_sndlib_native(text)) return std::nullopt;
  for_each_sndlib_entry(text, [&](const SndlibEntry& entry) {
    if (entry.section != "DEMANDS") return;
    entry.check_has_two_ends();
    add_demand(demands, entry.word(2), entry.word(3), entry.word(6), entry.line);
  });
  return demands;
}

}  // namespace eonlab
