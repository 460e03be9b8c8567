#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace eonlab {

/// One number as people type it: "12.5", "12,5", "5%", "1e6", "50 000", and if `whole`, "50,000".
/// Gives nothing for other text. \throws InputError where it could mean two different numbers.
[[nodiscard]] std::optional<double> parse_typed_number(std::string_view text, bool whole);

/// Numbers and ranges, between commas, semicolons or spaces. Beside semicolons, a comma is a
/// decimal mark. A range is "80-200 by 20", "80..200 step 20", "80 to 200", "80:200:20" or
/// "80:20:200"; without a step it gets a round one, which is `whole` if asked.
/// \throws InputError, naming `what`, for other text and past `max_list_values`.
[[nodiscard]] std::vector<double> parse_number_list(std::string_view text, const std::string& what,
                                                    bool whole);

/// The two ends, where `text` is one range without a step.
[[nodiscard]] std::optional<std::pair<double, double>> parse_plain_range(std::string_view text);

/// A sentence for a number that has its unit after it, as in "80 km". Otherwise blank.
[[nodiscard]] const char* unit_advice(std::string_view text);

}  // namespace eonlab
