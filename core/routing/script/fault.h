#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "base/input_error.h"
#include "routing/rules.h"

namespace eonlab {

/// A script could not be read, threw, or gave an answer that breaks a rule.
class ScriptFault : public InputError {
 public:
  /// `line` counts from 1, and is 0 where no line is to blame.
  ScriptFault(const std::string& name, int line, const std::string& cause);
  /// For an answer that breaks a rule. `placed` says whether the script chose the window at fault.
  ScriptFault(const std::string& name, const Network& network, const Connection& answer,
              const Breach& breach, bool placed);

  /// The same, with one more sentence.
  [[nodiscard]] ScriptFault and_also(const std::string& sentence) const;
  /// The same, saying where in a study it happened. `index` and `run` count from 0.
  [[nodiscard]] ScriptFault at(std::int64_t index, int run, double load) const;

  std::string name;
  int line = 0;
  std::optional<std::int64_t> request;  ///< Its index in the run.
  std::optional<Connection> refused;    ///< The answer, where it broke a rule.
};

}  // namespace eonlab
