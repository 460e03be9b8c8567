#pragma once

#include <optional>
#include <string>
#include <vector>

#include "simulation/results.h"

namespace eonlab {

/// The first key in which two experiments differ; blank where they are the same.
[[nodiscard]] std::string differing_key(const Experiment& a, const Experiment& b);

/// "shard 2/8", or "the whole study".
[[nodiscard]] std::string shard_name(Shard shard);

/// Joins the results of shards, in any order, into those that one process would have given.
class Merger {
 public:
  /// `name` is the file's, ready for a message.
  /// \throws InputError for a shard that is unfinished, repeated, or of another study. A whole
  /// study may be unfinished, and stays so.
  void add(const std::string& name, const Results& shard);

  /// \throws InputError if a shard is missing, naming it.
  [[nodiscard]] const Results& merged() const;

 private:
  std::optional<Results> merged_;
  std::string first_name_;
  std::vector<std::string> names_;  ///< By shard; blank until it is added.
};

}  // namespace eonlab
