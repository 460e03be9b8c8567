#pragma once

#include <cmath>
#include <cstddef>

#include "network/topology.h"

namespace eonlab {

inline constexpr std::size_t max_name_bytes = 200;
inline constexpr std::size_t max_source_bytes = 2'000;
inline constexpr double max_link_km = static_cast<double>(max_link_m) / 1'000;
/// Stands for a length that the file does not give, until the import settles it.
inline constexpr Metres no_length = -1;
/// For coordinates on a plane: far beyond any drawing, and small enough to do sums with.
inline constexpr double max_plane_coordinate = 1e12;

[[nodiscard]] constexpr bool is_link_length(double km) {
  return km >= 0 && km <= max_link_km;
}

/// Longitudes may also run from 0 to 360, as they do in maps centred on the Pacific.
[[nodiscard]] constexpr bool is_on_earth(double lon, double lat) {
  return lon >= -180 && lon <= 360 && lat >= -90 && lat <= 90;
}

[[nodiscard]] constexpr bool is_on_plane(double x, double y) {
  return x >= -max_plane_coordinate && x <= max_plane_coordinate && y >= -max_plane_coordinate &&
         y <= max_plane_coordinate;
}

[[nodiscard]] inline bool is_whole_point(double x, double y) {
  return x == std::floor(x) && y == std::floor(y);
}

[[nodiscard]] constexpr double to_km(Metres length_m) {
  return static_cast<double>(length_m) / 1'000;
}

/// To the nearest metre. \pre `is_link_length(km)`.
[[nodiscard]] inline Metres to_metres(double km) {
  return std::llround(km * 1'000);
}

}  // namespace eonlab
