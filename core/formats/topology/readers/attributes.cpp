#include "formats/topology/readers/attributes.h"

#include <algorithm>
#include <array>
#include <utility>

#include "base/strings.h"
#include "formats/text/table.h"
#include "formats/text/words.h"
#include "formats/topology/listing.h"
#include "formats/topology/readers/titled_unit.h"
#include "formats/topology/risk_cells.h"

namespace eonlab {
namespace {

constexpr std::string_view point_keys = "pos position coord coords coordinates";
constexpr std::size_t max_coordinate_bytes = 200;
constexpr std::size_t max_remark_bytes = 300;
constexpr std::size_t most_fields_noted = 10;

void fill_coordinates(Attributes& own, const Attributes& other) {
  for (const auto member :
       {&Attributes::lon, &Attributes::lat, &Attributes::x, &Attributes::y, &Attributes::pos}) {
    if ((own.*member).empty()) own.*member = (other.*member).substr(0, max_coordinate_bytes);
  }
}

}  // namespace

void Attributes::add(std::string_view key, std::string_view value) {
  static constexpr std::array<std::pair<std::string_view, std::string Attributes::*>, 12> fields = {
      {
          {"id", &Attributes::id},
          {"source src from", &Attributes::source},
          {"target dst to destination", &Attributes::target},
          {"name", &Attributes::name},
          {"label", &Attributes::label},
          {"city", &Attributes::city},
          {"network alias", &Attributes::network},
          {"text", &Attributes::caption},
          {"longitude lon long lng", &Attributes::lon},
          {"latitude lat", &Attributes::lat},
          {"x", &Attributes::x},
          {"y", &Attributes::y},
      }};
  value = trim(value);
  if (value.empty()) return;
  if (names_risks(key)) return read_risk_cell(value, risks);
  const std::string folded = fold_name(key);
  if (folded == "isgroup") group = is_among(fold_name(value), "1 true");
  if (is_among(folded, "label name title desc description comment note notes") &&
      remarks.size() < most_fields_noted &&
      has_word(value.substr(0, max_remark_bytes),
               "length lengths distance distances weight weights unit units")) {
    remarks.emplace_back(value.substr(0, max_remark_bytes));
  }
  if (is_among(folded, point_keys)) {
    if (pos_key.empty() || (folded == "pos" && pos_key != "pos")) {
      pos_key = folded;
      pos.clear();
    }
    // GML writes a list by repeating its key.
    if (folded == pos_key) pos.append(" ").append(value);
    return;
  }
  for (const auto& [keys, member] : fields) {
    if (!is_among(folded, keys)) continue;
    // An exact key beats a look-alike, such as "ID" beside "id", whichever comes first.
    if ((this->*member).empty() || is_among(key, "id source target")) this->*member = value;
    if (!is_among(folded, "name label text")) return;
  }
  lengths.add(key, value);
}

void Attributes::add(std::string_view key, const Attributes& inner) {
  const std::string folded = fold_name(key);
  if (is_among(folded, "data attr attrs attributes properties params metadata meta info")) {
    fill_from(inner);
    for (const std::string& remark : inner.remarks) add("note", remark);
  } else if (is_among(folded, "unit units")) {
    if (!inner.lengths.all().empty()) lengths.add("length_unit", inner.lengths.all().front().text);
  } else if (is_among(folded, point_keys) || is_among(folded, "graphics center location")) {
    fill_coordinates(*this, inner);
  } else if (folded == "labelgraphics") {
    if (inner.caption != label) lengths.add("label", inner.caption);
  } else {
    lengths.add(key, "{…}", LengthField::Kind::qualified);
  }
}

void Attributes::fill_from(const Attributes& defaults) {
  fill_coordinates(*this, defaults);
  lengths.fill_from(defaults.lengths);
  if (risks.empty()) risks = defaults.risks;
}

std::string Attributes::best_name() const {
  for (const std::string* candidate : {&name, &label, &city, &network}) {
    if (!candidate->empty()) return *candidate;
  }
  return {};
}

RawNode Attributes::node(int line) const {
  RawNode node{id.empty() ? best_name() : id, best_name(), std::nullopt, line, group};
  for (const std::optional<RawPoint>& point :
       {point_from(lon, lat, Axes::degrees), point_from(x, y, Axes::pixels), point_from(pos)}) {
    if (point && !(node.point && node.point->is_readable())) node.point = point;
  }
  return node;
}

Attributes tag_attributes(const XmlElement& element) {
  Attributes attributes;
  for (const auto& [name, value] : element.attributes()) attributes.add(name, value);
  return attributes;
}

void ArcCollector::add(const Attributes& edge, Sense sense, int line) {
  using Strength = LengthClue::Strength;
  const std::vector<LengthClue>& clues = edge.lengths.all();
  const LengthClue* used =
      !clues.empty() && clues.front().strength == Strength::length ? &clues.front() : nullptr;
  if (used != nullptr) {
    if (!used->number) {
      throw line_error(line, quote(used->field.name) + " of the link from " + quote(edge.source) +
                                 " to " + quote(edge.target) + " is " + quote(used->text) +
                                 ". It must be a plain number, such as 1234.5.");
    }
    read_.push_back({raw_.arcs.size(), *used->number, used->field, used->text});
    LengthField& field = read_.back().field;
    if (const auto unit = stated_unit(field.states_unit ? "" : edge.lengths.unit(), line)) {
      field.km_per_unit = *unit;
      field.states_unit = true;
    }
  }
  // Beside a sure length, only its rivals are worth a word. Without one, any number is.
  const bool sure = used != nullptr && used->field.kind < LengthField::Kind::span;
  for (const LengthClue& clue : clues) {
    const bool rival =
        clue.strength != Strength::number && clue.field.kind != LengthField::Kind::weight;
    const bool agrees = used != nullptr && clue.number == used->number;
    if (!agrees && (rival || !sure)) pass_over(clue.field.name);
  }
  raw_.add(RawArc{edge.source, edge.target, std::nullopt, sense, line, edge.risks});
}

void ArcCollector::pass_over(const std::string& name) {
  if (passed_over_.size() < most_fields_noted) passed_over_.insert(name);
}

std::optional<double> ArcCollector::stated_unit(const std::string& unit, int line) {
  if (has_unconverted_unit(unit)) {
    throw line_error(line, "the unit is " + quote(unit) + ". It must be km, m or miles.");
  }
  const std::optional<double> km = length_unit(unit);
  if (!km && !unit.empty() && unknown_units_.size() < most_fields_noted)
    unknown_units_.insert(unit);
  return km;
}

void ArcCollector::note_decimal_guess() {
  Table column;
  for (const ReadLength& length : read_) {
    std::string_view number = length.text;
    if (take_length_unit(number)) column.separator = ' ';  // A person typed it.
    if (raw_.arcs[length.arc].km) column.rows.push_back({0, {std::string(number)}});
  }
  NumberReader(column, 0).note_guess(raw_.notes);
}

void ArcCollector::finish(const Attributes& graph) {
  bool only_weights = true;
  bool only_ones = true;
  for (const ReadLength& length : read_) {
    only_weights = only_weights && length.field.kind == LengthField::Kind::weight;
    only_ones = only_ones && length.number == 1;
  }
  // To a drawing program, an edge's size is its thickness. Geography is the better guide.
  const bool on_a_map = std::any_of(raw_.nodes.begin(), raw_.nodes.end(), [](const RawNode& node) {
    return node.point && node.point->axes != Axes::pixels;
  });
  std::set<std::string> notes;
  std::optional<double> graph_unit;
  for (ReadLength& length : read_) {
    LengthField& field = length.field;
    if (field.kind == LengthField::Kind::weight &&
        (!only_weights || only_ones || (on_a_map && fold_name(field.name) == "size"))) {
      if (length.number != 1) pass_over(field.name);
      continue;
    }
    if (!field.states_unit) {
      if (!graph_unit) graph_unit = stated_unit(graph.lengths.unit(), 0);
      if (!graph_unit) graph_unit = km_per_titled_unit(graph.remarks, raw_.notes);
      field.km_per_unit = *graph_unit;
    }
    raw_.arcs[length.arc].km = length.number * field.km_per_unit;
    if (notes.size() < most_fields_noted) notes.insert(field.note());
  }
  notes.erase("");
  raw_.notes.insert(raw_.notes.end(), notes.begin(), notes.end());
  note_decimal_guess();
  Listing units;
  for (const std::string& unit : unknown_units_) units.add(quote(unit));
  units.note(raw_.notes, "Ignored", "unit", "other than km, m or miles");
  Listing unread;
  for (const std::string& name : passed_over_) unread.add(quote(name));
  unread.note(raw_.notes, "Took no length from", "field", "of the links");
  if (unread.size() > 0) raw_.notes.back() += " If one holds kilometres, rename it \"km\".";
}

}  // namespace eonlab
