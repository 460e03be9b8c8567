#include "formats/results/shards.h"

#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "formats/experiment/experiment_file.h"
#include "formats/experiment/fields.h"

namespace eonlab {

std::string differing_key(const Experiment& a, const Experiment& b) {
  Json first = experiment_to_json(a);
  Json second = experiment_to_json(b);
  for (const Field& field : fields()) {
    if (first[field.key] != second[field.key]) return field.key;
  }
  return "";
}

std::string shard_name(Shard shard) {
  if (shard.count == 1) return "the whole study";
  return "shard " + std::to_string(shard.index) + "/" + std::to_string(shard.count);
}

void Merger::add(const std::string& name, const Results& shard) {
  const std::string is = name + " is " + shard_name(shard.shard());
  if (!merged_) {
    merged_.emplace(shard.experiment());
    first_name_ = name;
    names_.resize(shard.shard().count);
  }
  if (const std::string key = differing_key(merged_->experiment(), shard.experiment());
      !key.empty()) {
    throw InputError(name + " is from another experiment than " + first_name_ +
                     ": they differ in " + key + ". Merge the shards of one experiment.");
  }
  if (shard.shard().count != static_cast<int>(names_.size())) {
    throw InputError(
        is + ", but " + first_name_ + " is " +
        (names_.size() == 1 ? shard_name({}) : "one of " + counted(names_.size(), "shard")) +
        ". Merge the shards of one split.");
  }
  std::string& holder = names_[shard.shard().index];
  if (!holder.empty()) throw InputError(is + ", and so is " + holder + ". Give each shard once.");
  if (!shard.complete() && shard.shard().count > 1) {
    throw InputError(is + ", but is unfinished: it has " + counted(shard.finished(), "run") +
                     " of " + std::to_string(shard.planned()) + ". Run that shard again.");
  }
  holder = name;
  merged_->add_all(shard);
}

const Results& Merger::merged() const {
  if (!merged_) throw InputError("There are no shards to merge.");
  constexpr std::size_t most_named = 20;
  std::vector<std::string> named;
  std::size_t missing = 0;
  const int count = static_cast<int>(names_.size());
  for (int index = 0; index < count; ++index) {
    if (names_[index].empty() && ++missing <= most_named)
      named.push_back(shard_name({index, count}));
  }
  if (missing > most_named)
    named.push_back("and " + std::to_string(missing - most_named) + " more");
  if (missing > 0)
    throw InputError("Missing: " + join(named) + ". Run what is missing, then merge again.");
  return *merged_;
}

}  // namespace eonlab
