#pragma once

#include <stdexcept>
#include <string>
#include <utility>

#include "base/wording.h"

namespace eonlab {

/// A fault in what the user gave. The message names the field or line, the value and the cure.
class InputError : public std::runtime_error {
 public:
  /// `what()` gives the wording with keys.
  explicit InputError(const std::string& wording, std::string field = {})
      : std::runtime_error(worded(wording, Naming::keys)),
        wording_(wording),
        field_(std::move(field)) {}

  /// The message with both keys and labels, for the page or for a longer message.
  [[nodiscard]] const std::string& wording() const { return wording_; }

  /// The experiment's top-level key at fault, where there is one.
  [[nodiscard]] const std::string& field() const { return field_; }

 private:
  std::string wording_;
  std::string field_;
};

/// "Line 7: `message`", or the bare message where `line` is 0.
[[nodiscard]] inline InputError line_error(int line, const std::string& message) {
  return InputError(line > 0 ? "Line " + std::to_string(line) + ": " + message : message);
}

}  // namespace eonlab
