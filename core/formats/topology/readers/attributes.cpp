#include "formats/topology/readers/attributes.h"

#include <algorithm>
#include <array>
#include <utility>

#include "base/strings.h"
#include "formats/text/number.h"

namespace eonlab {
namespace {

/// Accepts a decimal comma too, except in "1,234", where it could mark thousands.
std::optional<double> parse_field_number(std::string_view text) {
  if (const auto plain = parse_number(text)) return plain;
  const auto with_point = parse_grouped_number(text, '.');
  const auto with_comma = parse_grouped_number(text, ',');
  if (with_point && with_comma && *with_point != *with_comma) return std::nullopt;
  return with_point ? with_point : with_comma;
}

}  // namespace

std::optional<double> optional_number(std::string_view text, std::string_view what, int line) {
  const std::string folded = fold_name(text);
  if (trim(text).empty() || folded == "nan" || folded == "none") return std::nullopt;
  const std::optional<double> number = parse_field_number(text);
  if (!number) {
    throw line_error(line, std::string(what) + " is " + quote(text) +
                               ". It must be a plain number, such as 1234.5.");
  }
  return number;
}

std::optional<RawPoint> point_from(std::string_view x, std::string_view y, Axes axes) {
  const std::optional<double> across = parse_field_number(x);
  const std::optional<double> up = parse_field_number(y);
  if (!across || !up) return std::nullopt;
  return RawPoint{*across, *up, axes};
}

void Attributes::add(std::string_view key, std::string_view value) {
  static constexpr std::array<std::pair<std::string_view, std::string Attributes::*>, 21> fields = {
      {
          {"id", &Attributes::id},
          {"source", &Attributes::source},
          {"src", &Attributes::source},
          {"from", &Attributes::source},
          {"target", &Attributes::target},
          {"dst", &Attributes::target},
          {"to", &Attributes::target},
          {"name", &Attributes::name},
          {"label", &Attributes::label},
          {"city", &Attributes::city},
          {"network", &Attributes::network},
          {"alias", &Attributes::network},
          {"longitude", &Attributes::lon},
          {"lon", &Attributes::lon},
          {"long", &Attributes::lon},
          {"lng", &Attributes::lon},
          {"latitude", &Attributes::lat},
          {"lat", &Attributes::lat},
          {"x", &Attributes::x},
          {"y", &Attributes::y},
          {"destination", &Attributes::target},
      }};
  value = trim(value);
  if (value.empty()) return;
  const std::string folded = fold_name(key);
  for (const auto& [known, member] : fields) {
    if (known != folded) continue;
    // An exact key beats a look-alike, such as "ID" beside "id", whichever comes first.
    if ((this->*member).empty() || key == "id" || key == "source" || key == "target") {
      this->*member = value;
    }
    return;
  }
  std::optional<LengthField> field = length_field(key);
  if (field && (!length_from || field->kind < length_from->kind)) {
    length = value;
    length_from = std::move(field);
  }
}

std::string Attributes::best_name() const {
  for (const std::string* candidate : {&name, &label, &city, &network}) {
    if (!candidate->empty()) return *candidate;
  }
  return {};
}

RawNode Attributes::node(int line) const {
  RawNode node{id, best_name(), point_from(lon, lat, Axes::degrees), line};
  if (node.id.empty()) node.id = node.name;
  if (!node.point) node.point = point_from(x, y, Axes::pixels);
  return node;
}

void ArcCollector::add(const Attributes& edge, Sense sense, int line) {
  RawArc arc{edge.source, edge.target, std::nullopt, sense, line};
  if (const auto& field = edge.length_from; field && field->kind == LengthField::Kind::weight) {
    arc.km = parse_number(edge.length);
    if (arc.km) weighted_.push_back(raw_.arcs.size());
    weight_note_ = field->note();
  } else if (field) {
    std::string_view text = edge.length;
    if (field->km_per_unit == 1 && text.ends_with("km")) text.remove_suffix(2);
    arc.km = optional_number(text,
                             quote(field->name) + " of the link from " + quote(edge.source) +
                                 " to " + quote(edge.target),
                             line);
    if (arc.km) {
      *arc.km *= field->km_per_unit;
      has_lengths_ = true;
      if (notes_.size() < 10) notes_.insert(field->note());
    }
  }
  raw_.add(std::move(arc));
}

void ArcCollector::finish() {
  for (const std::string& note : notes_) {
    if (!note.empty()) raw_.notes.push_back(note);
  }
  const bool informative = std::any_of(weighted_.begin(), weighted_.end(),
                                       [&](std::size_t arc) { return raw_.arcs[arc].km != 1.0; });
  if (informative && !has_lengths_) {
    raw_.notes.push_back(weight_note_);
    return;
  }
  for (const std::size_t arc : weighted_) raw_.arcs[arc].km.reset();
}

}  // namespace eonlab
