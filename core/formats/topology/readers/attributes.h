#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "formats/topology/length_names.h"
#include "formats/topology/raw_network.h"

// GML, GraphML, node-link JSON and tables leave the names of their fields to the writer. This is
// the one place that knows what such names mean.

namespace eonlab {

/// A number in a text field, where `what` completes a message. Nothing where it is left blank.
[[nodiscard]] std::optional<double> optional_number(std::string_view text, std::string_view what,
                                                    int line);

/// Nothing unless both are numbers: a node that cannot be drawn is no reason to refuse a network.
[[nodiscard]] std::optional<RawPoint> point_from(std::string_view x, std::string_view y, Axes axes);

/// What matters of the fields of one graph, node or edge. The rest are dropped as they come.
struct Attributes {
  std::string id, source, target;
  std::string name, label, city, network;
  std::string lon, lat, x, y;
  std::string length;
  std::optional<LengthField> length_from;

  void add(std::string_view key, std::string_view value);
  [[nodiscard]] std::string best_name() const;
  [[nodiscard]] RawNode node(int line) const;
};

/// Adds arcs to a network, and then settles which of their fields are lengths.
class ArcCollector {
 public:
  explicit ArcCollector(RawNetwork& raw) : raw_(raw) {}

  void add(const Attributes& edge, Sense sense, int line);

  /// Weights serve as lengths only where no arc has a better field and they are not all 1.
  void finish();

 private:
  RawNetwork& raw_;
  std::vector<std::size_t> weighted_;
  std::set<std::string> notes_;
  std::string weight_note_;
  bool has_lengths_ = false;
};

}  // namespace eonlab
