#pragma once

#include <optional>
#include <string_view>

#include "formats/topology/raw_network.h"

// Numbers and points, as other tools write them in a field of text.

namespace eonlab {

/// Empty, or Python's "nan" or "None".
[[nodiscard]] bool is_blank_field(std::string_view text);

/// Accepts NumPy's "np.float64(2.5)", and a decimal comma except in "1,234", where it could mark
/// thousands.
[[nodiscard]] std::optional<double> parse_field_number(std::string_view text);

/// A number in a text field, where `what` completes a message. Nothing where it is left blank.
[[nodiscard]] std::optional<double> optional_number(std::string_view text, std::string_view what,
                                                    int line);

/// Nothing where both are blank, and `unreadable_point` unless both are numbers: a node that
/// cannot be drawn is no reason to refuse a network.
[[nodiscard]] std::optional<RawPoint> point_from(std::string_view x, std::string_view y, Axes axes);

/// The same for both in one field: "1,2!", "(1, 2)", "[1. 2.]", "POINT (1 2)". A third is a height.
[[nodiscard]] std::optional<RawPoint> point_from(std::string_view pair);

}  // namespace eonlab
