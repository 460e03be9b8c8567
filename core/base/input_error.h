#pragma once

#include <stdexcept>
#include <string>
#include <utility>

namespace eonlab {

/// A fault in what the user gave. The message names the field or line, the value and the cure.
class InputError : public std::runtime_error {
 public:
  explicit InputError(const std::string& message, std::string field = {})
      : std::runtime_error(message), field_(std::move(field)) {}

  /// The experiment's top-level key at fault, where there is one.
  [[nodiscard]] const std::string& field() const { return field_; }

 private:
  std::string field_;
};

/// "Line 7: `message`", or the bare message where `line` is 0.
[[nodiscard]] inline InputError line_error(int line, const std::string& message) {
  return InputError(line > 0 ? "Line " + std::to_string(line) + ": " + message : message);
}

}  // namespace eonlab
