#pragma once

#include <array>
#include <string_view>

namespace eonlab {

enum class FileKind {
  unknown,
  network,
  network_or_traffic_matrix,  ///< Such as a bare square of numbers: only the user can tell.
  traffic_matrix,
  request_list,   ///< Or a trace, which replays as one.
  study,          ///< An experiment, or its results as JSON.
  results_table,  ///< Results as CSV or text, which nothing reads.
};

inline constexpr std::array file_kind_names = {
    "unknown", "network",      "network_or_traffic_matrix", "traffic_matrix", "request_list",
    "study",   "results_table"};

/// Says which reader a file is for, by its content. It never refuses: that reader may, and names
/// the fault. A file or workbook that holds a network and also traffic is a network.
[[nodiscard]] FileKind kind_of(std::string_view bytes);

}  // namespace eonlab
