#pragma once

#include <string>
#include <vector>

#include "formats/experiment/fields.h"

namespace eonlab {

// An experiment's algorithms. Text: "mcmf,pf-mbl:k=3:sharing=unrestricted", or JSON, which a list
// with a script always is.

/// With every option filled in.
[[nodiscard]] std::vector<AlgorithmSpec> read_algorithms(const Json& value,
                                                         const ExperimentSource& source = {});
/// The same for showing, not running: a repeat stays, and so does a wrong option, as its text.
[[nodiscard]] std::vector<AlgorithmSpec> typed_algorithms(std::string_view text);

[[nodiscard]] Json algorithms_json(const std::vector<AlgorithmSpec>& specs);
[[nodiscard]] std::string algorithms_text(const std::vector<AlgorithmSpec>& specs);

[[nodiscard]] Json option_json(const OptionValue& value);
/// All of them, defaults included.
[[nodiscard]] Json options_json(const AlgorithmSpec& spec);
/// Leaves out options that have their defaults, and a script's source: "script:Mine:k=3".
[[nodiscard]] std::string algorithm_text(const AlgorithmSpec& spec);
/// For a message: that text for the command, and its label for the page.
[[nodiscard]] std::string algorithm_name(const AlgorithmSpec& spec);

}  // namespace eonlab
