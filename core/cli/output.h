#pragma once

#include <optional>
#include <string>
#include <vector>

#include "simulation/results.h"

namespace CLI {
class App;
}

namespace eonlab {

/// Where results go, and in what form: the flags that `run` and `merge` share.
class Output {
 public:
  void add_flags(CLI::App& command);

  [[nodiscard]] const std::string& file() const { return file_; }

  /// Refuses, before any work, a destination that cannot be written or must not be replaced.
  /// \return The runs of `study` that it already holds.
  std::optional<Results> check_destination(const Results& study,
                                           const std::vector<std::string>& inputs) const;

  /// Writes the results, and their warnings on standard error, except the one `already_told`.
  /// \throws InputError rather than replace a file that is not their own earlier output.
  void write(const Results& results, const std::optional<std::string>& already_told = {}) const;

 private:
  /// Without --format: by the file's ending, else JSON for a file or a shard, else a table.
  [[nodiscard]] std::string format_for(Shard shard) const;

  void replace(const Results& results, const std::string& text) const;

  std::string format_;
  std::string file_;
  bool details_ = false;
};

}  // namespace eonlab
