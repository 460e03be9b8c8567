#include "simulation/load_search.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/maths.h"

namespace eonlab {
namespace {

constexpr double least_sought_load = 1e-3;
constexpr double most_sought_load = 1e6;
/// What a short trial should expect to block.
constexpr double rough_events = 20;
constexpr double rough_spread = 1.2;
constexpr double final_spread = 1.07;
/// How many runs' worth of counted requests a search takes, roughly.
constexpr double runs_a_search = 4;

/// A protected connection of the paper's model holds about a quarter of 256 slots.
double first_load(const Topology& topology, const NetworkSettings& network) {
  return 2 * static_cast<double>(topology.links.size()) * total_slots(network) / 256;
}

}  // namespace

double requests_a_search(const PointSetup& setup, const Topology& topology) {
  // Short trials have a whole warm-up too, which is most of the work where slots are many.
  constexpr double trials = 10;
  // A large pool of slots carries some three times the first guess, and more without backups.
  const double times = info_of(setup.algorithm).protects ? 3 : 7;
  const double load = std::min(times * first_load(topology, setup.network), most_sought_load);
  return runs_a_search * static_cast<double>(setup.requests) +
         trials * static_cast<double>(ample_warmup(load));
}

LoadSearch::LoadSearch(PointSetup setup, int number, Decider& decider)
    : setup_(std::move(setup)),
      number_(number),
      decider_(decider),
      load_(first_load(setup_.topology, setup_.network)) {
  start_trial();
}

bool LoadSearch::step(double seconds) {
  if (!found_ && run_->step(seconds)) {
    learn(run_->outcome()[column_]);
    if (!found_) start_trial();
  }
  return found_.has_value();
}

double LoadSearch::fraction() const {
  if (found_ || rough_) return found_ ? 1 : 0;
  return std::min(0.95, (1 + full_trials_ + run_->fraction()) / runs_a_search);
}

void LoadSearch::start_trial() {
  PointSetup trial = setup_;
  trial.seeking = false;
  trial.load = load_;
  trial.restoration = false;  // It is slow to measure, and changes no blocking.
  if (rough_) {
    const auto enough = static_cast<std::int64_t>(rough_events / *setup_.target_blocking);
    trial.requests = std::min(trial.requests, std::max(trial.requests / 8, enough));
  }
  trial.warmup = ample_warmup(load_);
  trial.requests += trial.warmup;
  const std::vector<Column> columns = columns_of(trial);
  for (column_ = 0; columns[column_].metric->key != setup_.target_metric;) ++column_;
  run_.emplace(trial, number_, decider_);
}

void LoadSearch::learn(double blocking) {
  (blocking > *setup_.target_blocking ? over_ : under_) = Trial{load_, blocking};
  full_trials_ += rough_ ? 0 : 1;
  if (!under_ || !over_) {
    load_ = under_ ? load_ * stride_ : load_ / stride_;
    // Full trials stride out only once the short ones prove to have been far off.
    if (full_trials_ >= 2) stride_ = std::min(2.0, stride_ * stride_);
    if (load_ >= least_sought_load && load_ <= most_sought_load) return;
    if (!rough_) found_ = over_ ? 0 : no_value;
    load_ = over_ ? over_->load : under_->load;
  } else if (over_->load > under_->load * (rough_ ? rough_spread : final_spread)) {
    load_ = std::sqrt(under_->load * over_->load);
    return;
  } else {
    load_ = interpolated();
    if (!rough_) found_ = load_;
  }
  rough_ = false;
  stride_ = 1.06;
  under_ = over_ = std::nullopt;
}

double LoadSearch::interpolated() const {
  const auto scaled = [&](double blocking) {
    return under_->blocking > 0 ? portable_log(blocking) : blocking;
  };
  const double low = scaled(under_->blocking);
  const double share = (scaled(*setup_.target_blocking) - low) / (scaled(over_->blocking) - low);
  return under_->load + share * (over_->load - under_->load);
}

}  // namespace eonlab
