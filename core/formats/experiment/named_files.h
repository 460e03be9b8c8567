#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "formats/experiment/fields.h"
#include "formats/text/table.h"

namespace eonlab {

// Files that an experiment names.

/// Tells `source` each of `notes`, with `about` in front.
void pass_on(const ExperimentSource& source, const std::string& about, const Notes& notes);

/// Calls `use` with the bytes of the file that `name` stands for. \return Whether there is one.
bool with_file(const ExperimentSource& source, const std::string& name,
               const std::function<void(std::string_view, Notes&)>& use);

/// For where there is none, or where no file can be reached.
[[nodiscard]] InputError missing_file(const ExperimentSource& source, const std::string& name);

}  // namespace eonlab
