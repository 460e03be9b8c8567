#pragma once

#include <string>
#include <vector>

#include "formats/text/json.h"
#include "simulation/experiment.h"

namespace eonlab {

// The fields of an experiment that have parts. Each has a JSON form for files, and a text form
// for links and the page's fields. The readers take either.

/// Text: "BPSK:1,QPSK:2:2000".
[[nodiscard]] std::vector<Modulation> read_modulations(const Json& value);
[[nodiscard]] Json modulations_json(const std::vector<Modulation>& modulations);
[[nodiscard]] std::string modulations_text(const std::vector<Modulation>& modulations);

/// Text: "20-200", "40,100" or "40:3,100:1".
[[nodiscard]] BitRates read_bit_rates(const Json& value);
[[nodiscard]] Json bit_rates_json(const BitRates& rates);
[[nodiscard]] std::string bit_rates_text(const BitRates& rates);

/// "80,100,120".
[[nodiscard]] std::string numbers_text(const std::vector<double>& values);

}  // namespace eonlab
