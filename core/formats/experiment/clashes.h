#pragma once

#include <string>
#include <string_view>

#include "base/input_error.h"
#include "base/wording.h"
#include "formats/experiment/labels.h"
#include "formats/text/words.h"

namespace eonlab {

/// For settings that do not go together. `keys` has theirs, with spaces between. It blames the
/// sweep where that varies one of them, and otherwise the first.
[[noreturn]] inline void refuse_clash(const std::string& swept, std::string_view keys,
                                      const std::string& fault) {
  if (is_among(swept, keys)) throw InputError("In the sweep, " + fault, "sweep");
  throw InputError(fault, std::string(take_word(keys)));
}

/// For a sweep of a part of `whole`, which is off.
[[noreturn]] inline void refuse_idle_sweep(const std::string& swept, const std::string& whole) {
  refuse_clash(swept, swept,
               setting_name(swept) + " has no effect without " + setting_name(whole) + ". " +
                   key_or_label("Add \"" + whole + "\": {}.", "Turn that on."));
}

}  // namespace eonlab
