#include "cli/checkpoint.h"

#include <optional>

#include "base/strings.h"
#include "cli/files.h"
#include "cli/own_output.h"
#include "cli/platform.h"
#include "formats/results/results_file.h"

namespace eonlab {

void Checkpoint::resume(Results& results) {
  if (const std::optional<Results> earlier = own_runs(partial_, results)) results.add_all(*earlier);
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
  platform::remove(partial_);
}

std::string Checkpoint::set_aside(const Results& results) const {
  for (int number = 1;; ++number) {
    std::filesystem::path aside = partial_;
    aside.replace_extension(".new-" + std::to_string(number) + ".json");
    if (is_taken(aside)) continue;
    replace_file(aside, write_results(results));
    remove();
    return aside;
  }
}

void Checkpoint::save(const Results& results) {
  const Clock::time_point before = Clock::now();
  replace_file(partial_, write_results(results));
  save_time_ = Clock::now() - before;
  unsaved_runs_ = 0;
}

}  // namespace eonlab
