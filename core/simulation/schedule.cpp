#include "simulation/schedule.h"

#include <bit>
#include <utility>

namespace eonlab {

Schedule::Schedule(const Results& results) : parts_(results.parts()) {
  begin_part();
}

void Schedule::begin_part() {
  const Results& results = *parts_[part_].study;
  first_round_.clear();
  round_ = opening_ ? 0 : 1;
  const int curves = static_cast<int>(results.experiment().algorithms.size());
  const int length = results.points() / curves;
  const auto add_place = [&](int place) {
    for (int curve = 0; curve < curves; ++curve) first_round_.push_back(curve * length + place);
  };
  add_place(0);
  if (length > 1) add_place(length - 1);
  for (auto gap = static_cast<int>(std::bit_floor(static_cast<unsigned>(length))); gap > 0;
       gap /= 2) {
    for (int place = gap; place < length - 1; place += 2 * gap) add_place(place);
  }
}

std::optional<Job> Schedule::next() {
  for (;; begin_part()) {
    const auto [study, first_point] = parts_[part_];
    while (round_ < (opening_ ? 1 : run_limit(study->experiment()))) {
      // Later rounds go one algorithm at a time, which keeps its caches in use.
      const Job job = {round_ == 0 ? first_round_[turn_] : turn_, round_};
      if (++turn_ == study->points()) {
        turn_ = 0;
        ++round_;
      }
      if (study->wants(job)) return Job{first_point + job.point, job.run};
    }
    if (part_ + 1 == parts_.size() && !std::exchange(opening_, false)) return std::nullopt;
    part_ = (part_ + 1) % parts_.size();
  }
}

}  // namespace eonlab
