#include "cli/checkpoint.h"

#include <optional>

#include "base/strings.h"
#include "cli/files.h"
#include "formats/results/results_file.h"
#include "formats/results/shards.h"

namespace eonlab {
namespace {

/// Nothing where the file is absent, damaged or in another format, so that its runs are redone.
std::optional<Results> earlier_results(const std::string& file) {
  try {
    return read_results(read_file(file, max_results_bytes));
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace

void Checkpoint::resume(Results& results) {
  for (const std::string& file : {file_, partial_}) {
    const std::optional<Results> earlier = earlier_results(file);
    if (!earlier) continue;
    const char* const cure = ". Remove it, or choose another --output.";
    if (const std::string key = differing_key(earlier->experiment(), results.experiment());
        !key.empty()) {
      throw InputError(file_label(file) +
                       " holds results of another experiment, which differs in " + key + cure);
    }
    if (earlier->shard() != results.shard()) {
      throw InputError(file_label(file) + " holds " + shard_name(earlier->shard()) + ", not " +
                       shard_name(results.shard()) + cure);
    }
    results.add_all(*earlier);
  }
  if (results.finished() > 0) {
    tell("Already done: " + std::to_string(results.finished()) + " of " +
         counted(results.planned(), "run") + ".");
  }
  // A folder that cannot be written is best found out before the work.
  if (!results.complete()) save(results);
}

void Checkpoint::run_finished(const Results& results) {
  const Clock::duration per_run = (Clock::now() - start_) / ++runs_;
  if (++unsaved_runs_ * per_run >= 20 * save_time_ || runs_ == 1) save(results);
}

void Checkpoint::remove() const {
  std::error_code ignored;
  std::filesystem::remove(partial_, ignored);
}

void Checkpoint::save(const Results& results) {
  const Clock::time_point before = Clock::now();
  replace_file(partial_, write_results(results));
  save_time_ = Clock::now() - before;
  unsaved_runs_ = 0;
}

}  // namespace eonlab
