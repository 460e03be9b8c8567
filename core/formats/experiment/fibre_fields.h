#pragma once

#include <string>
#include <vector>

#include "formats/experiment/fields.h"

namespace eonlab {

/// Text: "C+L", "C:344+L:480", "none", or JSON where a band has modulations of its own.
[[nodiscard]] std::vector<Band> read_bands(const Json& value);
[[nodiscard]] Json bands_json(const std::vector<Band>& bands);
[[nodiscard]] std::string bands_text(const std::vector<Band>& bands);

[[nodiscard]] std::vector<double> read_thresholds(const Json& value);

/// Names the parameter of noise that `key` is short for, such as "margin" or "power". Else blank.
[[nodiscard]] std::string noise_key_advice(std::string_view key);

/// In a file, an object of the fields that are `of_noise`. In a link, a flag.
extern const Codec noise_codec;

}  // namespace eonlab
