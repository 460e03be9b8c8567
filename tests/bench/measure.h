#pragma once

#include <cstdint>
#include <string>

namespace eonlab {

/// Measures the first point of an experiment, given as the text of its file.
/// \return A JSON object of figures, with times in microseconds.
[[nodiscard]] std::string measure(const std::string& experiment_text);

/// How many times `new` has been called.
[[nodiscard]] std::int64_t allocations();

}  // namespace eonlab
