#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "formats/text/xml.h"
#include "formats/topology/raw_network.h"
#include "formats/topology/readers/field_values.h"
#include "formats/topology/readers/length_clues.h"

// GML, GraphML, DOT and node-link JSON leave the names of their fields to the writer. This is the
// one place that knows what such names mean, so that the same content gives the same network.

namespace eonlab {

/// What matters of the fields of one graph, node or edge. The rest are dropped as they come.
struct Attributes {
  std::string id, source, target;
  std::string name, label, city, network;
  std::string caption;
  std::string lon, lat, x, y;
  std::string pos, pos_key;
  bool group = false;
  LengthClues lengths;
  std::vector<RawRisk> risks;
  std::vector<std::string> remarks;  ///< Text that may state a unit: "Lengths in miles".

  void add(std::string_view key, std::string_view value);

  /// For a field that holds fields, such as GML's `graphics` or JSON's `data`.
  void add(std::string_view key, const Attributes& inner);

  /// Takes the coordinates, lengths and risks that this lacks. A name has no use as a default.
  void fill_from(const Attributes& defaults);

  [[nodiscard]] std::string best_name() const;
  [[nodiscard]] RawNode node(int line) const;
};

/// Those written in the element's own tag.
[[nodiscard]] Attributes tag_attributes(const XmlElement& element);

/// Adds arcs to a network, and then settles which of their fields are lengths.
class ArcCollector {
 public:
  explicit ArcCollector(RawNetwork& raw) : raw_(raw) {}

  void add(const Attributes& edge, Sense sense, int line);

  /// Weights serve as lengths only where no arc has a better field and they are not all 1.
  /// Notes what was read, and what else might have been. `graph` may state the unit.
  void finish(const Attributes& graph = {});

 private:
  struct ReadLength {
    std::size_t arc = 0;
    double number = 0;
    LengthField field;
    std::string text;
  };

  void pass_over(const std::string& name);

  /// Kilometres in what a field such as "unit" says. Refuses a length's unit that is not converted.
  std::optional<double> stated_unit(const std::string& unit, int line);
  void note_decimal_guess();

  RawNetwork& raw_;
  std::vector<ReadLength> read_;
  std::set<std::string> passed_over_;
  std::set<std::string> unknown_units_;
};

}  // namespace eonlab
