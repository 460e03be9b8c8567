#pragma once

#include <string>
#include <vector>

namespace eonlab {

/// Kilometres in the unit that `titles` state, as "Distances in miles" does; else 1.
/// Notes any other unit, and one that is not converted, as in "Delay (ms)". Refuses two.
[[nodiscard]] double km_per_titled_unit(const std::vector<std::string>& titles,
                                        std::vector<std::string>& notes);

}  // namespace eonlab
