#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/experiment/fields.h"

namespace eonlab {

/// For experiments and results: enough for the largest that the limits on a study allow.
inline constexpr std::size_t max_study_file_bytes = std::size_t{512} << 20;
inline constexpr std::size_t max_study_file_values = 20'000'000;

/// The JSON of an experiment file or a results file, in any encoding.
[[nodiscard]] Json parse_study_file(std::string_view bytes, const ExperimentSource& source = {});

/// Checks every value and limit. An InputError's field is the key at fault.
[[nodiscard]] Experiment experiment_from_json(const Json& object,
                                              const ExperimentSource& source = {});

/// Reads each field by itself, in order. `fault` is told of those that cannot be read, and unless
/// it throws, they keep their defaults.
[[nodiscard]] Experiment read_fields(const Json& object, const ExperimentSource& source,
                                     const std::function<void(const InputError&)>& fault);

/// Reads an experiment file in any encoding, or the experiment in a results file.
[[nodiscard]] Experiment read_experiment(std::string_view bytes,
                                         const ExperimentSource& source = {});

/// With defaults filled in, and the content of any files that it named. It reads back exactly.
[[nodiscard]] Json experiment_to_json(const Experiment& experiment);
[[nodiscard]] std::string write_experiment(const Experiment& experiment);

/// Refuses a file whose "version" this release does not know. Null stands for version 1.
void check_version(const Json* version);

}  // namespace eonlab
