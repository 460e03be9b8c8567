#pragma once

#include <optional>
#include <string>
#include <string_view>

// The one rule for which name means a link's length, and in what unit. It serves the columns of
// tables and the attributes of graphs alike.

namespace eonlab {

struct LengthField {
  /// The better kinds come first.
  enum class Kind {
    with_unit,  ///< "km", "Length (m)", "fibre_distance_miles".
    bare,       ///< "length", "dist".
    qualified,  ///< With words that we do not know: "Computed Length (km)".
    span,       ///< Perhaps of only a part of the link: "span_length".
    weight,     ///< Perhaps no length at all: "weight", "cost", "size". Never one if all are 1.
  };

  std::string name;
  Kind kind = Kind::bare;
  double km_per_unit = 1;
  bool states_unit = false;

  /// Says what was assumed; empty for a field that is plainly the length in kilometres.
  [[nodiscard]] std::string note() const;
};

/// Nothing for a name that cannot safely be read as the length.
[[nodiscard]] std::optional<LengthField> length_field(std::string_view name);

/// Whether a field of this name must be warned of if it is not used: every length field but a
/// weight, and such as "length (ft)" and "max_distance".
[[nodiscard]] bool resembles_length(std::string_view name);

/// Whether a name speaks of a rate, a limit, another thing's length, or a unit that is not
/// converted.
[[nodiscard]] bool rules_out_length(std::string_view name);

/// Whether `text` has a word such as "feet": a unit of length that is not converted.
[[nodiscard]] bool has_unconverted_unit(std::string_view text);

/// "kilometres", "metres" or "miles".
[[nodiscard]] std::string length_unit_name(double km_per_unit);

/// Kilometres in a unit such as "km", "(m)" or "Miles".
[[nodiscard]] std::optional<double> length_unit(std::string_view unit);

/// Takes the unit off the end of a value such as "120 km" or "800m", and gives its kilometres.
/// Gives nothing, and leaves `value` alone, where it does not end in a digit and then a unit.
std::optional<double> take_length_unit(std::string_view& value);

}  // namespace eonlab
