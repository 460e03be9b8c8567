#pragma once

#include <string>
#include <string_view>

// What the names of columns mean, in tables of links, demands and requests alike. A score says how
// well a name fits: the higher the better, and 0 where it does not fit. For lengths, see
// topology/length_names.h.

namespace eonlab {

/// The score of a lone letter, such as "A" or "u", which may as well be a node's name.
inline constexpr int letter_score = 1;

/// For the first (0) or second (1) end: "Source" and "source_node" beat "Source ID".
[[nodiscard]] int end_score(std::string_view name, int end);
[[nodiscard]] int source_score(std::string_view name);
[[nodiscard]] int target_score(std::string_view name);

/// "Longitude", or with an `end` of 0 or 1, "from_lon" or "Lon B".
[[nodiscard]] int longitude_score(std::string_view name, int end = -1);
[[nodiscard]] int latitude_score(std::string_view name, int end = -1);

// These look past a unit, as in "Holding time (s)" and "demand_gbps".
[[nodiscard]] int weight_score(std::string_view name);
[[nodiscard]] int arrival_score(std::string_view name);
[[nodiscard]] int holding_score(std::string_view name);
[[nodiscard]] int bit_rate_score(std::string_view name);

/// Whether a name or title speaks of traffic, as "Demand (Gbps)" does and "weight" need not.
[[nodiscard]] bool speaks_of_traffic(std::string_view text);

/// Whether a row or column is named as totals are: "Sum", "Grand Total".
[[nodiscard]] bool speaks_of_totals(std::string_view name);

/// The unit in brackets, or a known one at the end, folded (see `fold_name`); else empty.
[[nodiscard]] std::string unit_of(std::string_view name);

/// Of a unit from `unit_of`; 0 where it is not one of that quantity.
[[nodiscard]] double microseconds_in(std::string_view unit);
[[nodiscard]] double bits_per_second_in(std::string_view unit);

}  // namespace eonlab
