#include "simulation/experiment.h"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

namespace eonlab {

int sweep_count(const Experiment& experiment) {
  return experiment.sweep ? static_cast<int>(experiment.sweep->values.size()) : 1;
}

int point_count(const Experiment& experiment) {
  return static_cast<int>(experiment.algorithms.size() * experiment.loads.size()) *
         sweep_count(experiment);
}

Point point_at(const Experiment& experiment, int number) {
  const int sweeps = sweep_count(experiment);
  const int loads = static_cast<int>(experiment.loads.size());
  return {number / sweeps / loads, number / sweeps % loads, number % sweeps};
}

int point_number(const Experiment& experiment, Point point) {
  const int loads = static_cast<int>(experiment.loads.size());
  return (point.algorithm * loads + point.load) * sweep_count(experiment) + point.sweep;
}

int run_limit(const Experiment& experiment) {
  return experiment.precision ? experiment.max_runs : experiment.runs;
}

std::vector<Experiment> annexes_of(const Experiment& experiment) {
  std::vector<Experiment> annexes;
  if (experiment.target_blocking && !experiment.seeking) {
    Experiment& search = annexes.emplace_back(experiment);
    search.seeking = true;
    search.loads = {1};
    search.precision.reset();
    search.kept.clear();
    search.by_place = Places::none;
    search.failures = {};
  }
  for (const KeptStudy& kept : experiment.kept) annexes.push_back(*kept.experiment);
  return annexes;
}

std::vector<Experiment> studies_of(const Experiment& experiment) {
  std::vector<Experiment> studies = {experiment};
  for (const Experiment& annex : annexes_of(experiment)) {
    for (Experiment& study : studies_of(annex)) studies.push_back(std::move(study));
  }
  return studies;
}

Experiment scenario_of(Experiment experiment, int sweep) {
  if (const std::shared_ptr<const Sweep> swept = std::exchange(experiment.sweep, nullptr))
    swept->values.at(sweep).apply(experiment);
  if (experiment.seeking) {
    // Each load that the search tries gets a warm-up of its own.
    experiment.warmup = 0;
    experiment.auto_warmup = false;
  }
  return experiment;
}

bool same_requests(const Experiment& a, const Experiment& b) {
  const auto alike = [](const auto& first, const auto& second, const auto& key) {
    return std::equal(first.begin(), first.end(), second.begin(), second.end(),
                      [&](const auto& x, const auto& y) { return key(x) == key(y); });
  };
  const auto same_rows = [&](const auto& first, const auto& second, const auto& key) {
    return first == second || (first && second && alike(*first, *second, key));
  };
  const auto numbers = [](const Experiment& of) {
    const BitRates& gbps = of.traffic.gbps;
    return std::tuple(of.seed, of.requests, of.auto_warmup ? -1 : of.warmup, of.traffic.holding_cap,
                      gbps.min, gbps.max, gbps.values, gbps.weights);
  };
  return numbers(a) == numbers(b) &&
         alike(a.topology.nodes, b.topology.nodes, [](const Node& node) { return node.name; }) &&
         same_rows(
             a.traffic.matrix, b.traffic.matrix,
             [](const PairWeight& row) { return std::tie(row.source, row.target, row.weight); }) &&
         same_rows(a.traffic.list, b.traffic.list, [](const Arrival& row) {
           const Request& request = row.request;
           return std::tie(row.time, row.holding, request.source, request.target, request.gbps);
         });
}

std::int64_t ample_warmup(double load) {
  return std::max<std::int64_t>(1'000, std::llround(std::ceil(12 * load)));
}

PointSetup setup_of(Experiment experiment, Point point) {
  experiment = scenario_of(std::move(experiment), point.sweep);
  const double load = experiment.loads.at(point.load);
  if (experiment.auto_warmup) {
    experiment.warmup = ample_warmup(load);
    experiment.requests += experiment.warmup;
  }
  return {std::move(static_cast<RunSettings&>(experiment)),
          complete(experiment.algorithms.at(point.algorithm)), load};
}

void replay(Experiment& experiment, std::shared_ptr<const std::vector<Arrival>> list) {
  experiment.loads = {offered_load(*list)};
  experiment.requests = std::ssize(*list);
  experiment.warmup = 0;
  experiment.runs = 1;
  experiment.traffic.list = std::move(list);
}

}  // namespace eonlab
