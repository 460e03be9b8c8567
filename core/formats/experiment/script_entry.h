#pragma once

#include <memory>
#include <string_view>

#include "formats/experiment/fields.h"
#include "routing/script/script.h"

namespace eonlab {

/// What becomes of a mistake in an algorithm's entry. The page shows what it cannot run.
enum class Mistakes { refused, kept_as_typed };

/// Reads `{"id": "script", "name": …, "source": …}`, which may have `file` for `source`, and
/// `protection`. Its options are declared in the source: `// @option k = 10 How many paths.`
[[nodiscard]] std::shared_ptr<const Script> read_script(const Json& entry,
                                                        const ExperimentSource& source,
                                                        Mistakes mistakes);

/// Whether `key` is one of those above. Any other sets an option.
[[nodiscard]] bool is_script_key(std::string_view key);

}  // namespace eonlab
