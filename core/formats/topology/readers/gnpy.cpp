#include <map>
#include <nlohmann/json.hpp>
#include <set>

#include "base/strings.h"
#include "formats/topology/listing.h"
#include "formats/topology/readers/field_values.h"
#include "formats/topology/readers/json_fields.h"
#include "formats/topology/readers/readers.h"

// GNPy lists equipment and the one-way connections between it. A link is a line of fibres,
// amplifiers and splices that leads from one ROADM to another.

namespace eonlab {
namespace {

struct GnpyElement {
  enum class Kind { roadm, transceiver, fibre, in_line };

  const Json* json = nullptr;
  std::string uid;
  Kind kind = Kind::in_line;
  std::vector<GnpyElement*> next;
  bool walked = false;
  bool is_node = false;

  [[nodiscard]] bool ends_a_line() const { return kind <= Kind::transceiver; }
};

struct GnpyLine {
  GnpyElement* from = nullptr;
  GnpyElement* to = nullptr;  ///< Null where the line leads nowhere.
  const GnpyElement* first_fibre = nullptr;
  double km = 0;
};

/// Whatever has a length counts as fibre, so that a new kind of it is not taken for a splice.
GnpyElement::Kind gnpy_kind(const Json& element) {
  const std::string type = fold_name(json_member_text(&element, "type"));
  const bool has_length = !json_member_text(find_member(element, "params"), "length").empty();
  if (type.ends_with("roadm")) return GnpyElement::Kind::roadm;
  if (type.ends_with("transceiver")) return GnpyElement::Kind::transceiver;
  return has_length || type.ends_with("fiber") ? GnpyElement::Kind::fibre
                                               : GnpyElement::Kind::in_line;
}

std::vector<GnpyElement> read_gnpy_elements(const Json& network) {
  const Json& list = json_list_member(network, "elements");
  std::vector<GnpyElement> elements;
  elements.reserve(list.size());  // They point at each other.
  std::map<std::string, GnpyElement*> by_uid;
  for (const Json& json : list) {
    GnpyElement& element = elements.emplace_back();
    element.json = &json;
    element.uid = json_member_text(&json, "uid");
    element.kind = gnpy_kind(json);
    if (!by_uid.emplace(element.uid, &element).second) {
      throw InputError("Two elements have the uid " + quote(element.uid) + ". Change one.");
    }
  }
  std::set<std::pair<GnpyElement*, GnpyElement*>> seen;
  for (const Json& connection : json_list_member(network, "connections")) {
    const auto end = [&](std::string_view key) {
      const std::string uid = json_member_text(&connection, key);
      const auto found = by_uid.find(uid);
      if (found != by_uid.end()) return found->second;
      throw InputError("A connection's " + quote(key) + " is " + quote(uid) +
                       ", which is not among the elements.");
    };
    GnpyElement* from = end("from_node");
    GnpyElement* to = end("to_node");
    if (seen.emplace(from, to).second) from->next.push_back(to);
  }
  return elements;
}

double gnpy_fibre_km(const GnpyElement& fibre, Listing& without_unit) {
  const Json* params = find_member(*fibre.json, "params");
  const std::string what = "The length of the fibre " + quote(fibre.uid);
  const std::optional<double> length = optional_number(json_member_text(params, "length"), what, 0);
  if (!length || *length < 0) throw InputError(what + " is missing or negative.");
  const std::string unit = json_member_text(params, "length_units");
  if (unit.empty()) without_unit.add(fibre.uid);
  if (unit.empty() || fold_name(unit) == "km") return *length;
  if (fold_name(unit) == "m") return *length / 1'000;
  throw InputError(what + " is in " + quote(unit) + ". The unit must be km or m.");
}

GnpyLine follow_gnpy_line(GnpyElement& from, GnpyElement* at, Listing& without_unit) {
  GnpyLine line{&from};
  while (at != nullptr && !at->ends_a_line()) {
    if (at->walked || at->next.size() > 1) {
      throw InputError("Lines meet or part at " + quote(at->uid) +
                       ", which is not a ROADM. Give each line its own elements.");
    }
    at->walked = true;
    if (at->kind == GnpyElement::Kind::fibre) {
      line.km += gnpy_fibre_km(*at, without_unit);
      if (line.first_fibre == nullptr) line.first_fibre = at;
    }
    at = at->next.empty() ? nullptr : at->next.front();
  }
  line.to = at;
  return line;
}

/// Nodes are named after their cities where that tells them all apart, and otherwise by uid.
void add_gnpy_nodes(const std::vector<GnpyElement>& elements, RawNetwork& raw) {
  std::set<std::string> cities = {""};
  for (const GnpyElement& element : elements) {
    if (!element.is_node) continue;
    const Json* metadata = find_member(*element.json, "metadata");
    const Json* place = metadata != nullptr ? find_member(*metadata, "location") : nullptr;
    raw.add(RawNode{element.uid, json_member_text(place, "city"),
                    point_from(json_member_text(place, "longitude"),
                               json_member_text(place, "latitude"), Axes::degrees),
                    0});
    cities.insert(raw.nodes.back().name);
  }
  if (cities.size() > raw.nodes.size()) return;
  for (RawNode& node : raw.nodes) node.name.clear();
}

}  // namespace

const Json* find_gnpy_network(const Json& json) {
  const Json* wrapped = find_member(json, "gnpy-network-topology:topology");
  if (wrapped != nullptr) return wrapped;
  const Json* elements = find_member(json, "elements");
  return elements != nullptr && elements->is_array() ? &json : nullptr;
}

RawNetwork read_gnpy(const Json& network) {
  RawNetwork raw;
  raw.format = "GNPy JSON";
  raw.name = json_member_text(&network, "network_name");
  std::vector<GnpyElement> elements = read_gnpy_elements(network);
  std::vector<GnpyLine> lines;
  Listing without_unit;
  int roadms = 0;
  for (GnpyElement& element : elements) {
    element.is_node = element.kind == GnpyElement::Kind::roadm;
    roadms += element.is_node ? 1 : 0;
    if (!element.ends_a_line()) continue;
    for (GnpyElement* next : element.next) {
      lines.push_back(follow_gnpy_line(element, next, without_unit));
    }
  }
  Listing left_out;
  for (const GnpyLine& line : lines) {
    if (roadms < 2 && line.to != nullptr && line.first_fibre != nullptr) {
      line.from->is_node = line.to->is_node = true;
    }
    if (line.to != nullptr && line.from->is_node && line.to->is_node) {
      raw.add(RawArc{line.from->uid, line.to->uid, line.km, Sense::directed, 0});
    } else if (line.first_fibre != nullptr) {
      left_out.add(line.first_fibre->uid);
    }
  }
  for (const GnpyElement& element : elements) {
    if (element.kind == GnpyElement::Kind::fibre && !element.walked) left_out.add(element.uid);
  }
  add_gnpy_nodes(elements, raw);
  raw.notes.emplace_back(
      roadms < 2 ? "With fewer than two ROADMs, took the transceivers that end a fibre as nodes."
                 : "Took the ROADMs as nodes, and added up the fibre spans between them.");
  without_unit.note(raw.notes, "Assumed kilometres for", "fibre", "with no length unit");
  left_out.note(raw.notes, "Left out", "fibre", "not running between two nodes");
  return raw;
}

}  // namespace eonlab
