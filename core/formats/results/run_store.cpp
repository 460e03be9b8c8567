#include "formats/results/run_store.h"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <utility>

#include "base/strings.h"
#include "formats/experiment/algorithm_list.h"

namespace eonlab {
namespace {

constexpr std::size_t max_stored_bytes = std::size_t{64} << 20;

/// Every setting but those that only say which runs to do, so that a new one is never forgotten.
std::string scenario_key(const Experiment& scenario) {
  Json key = Json::array({scenario.seed, static_cast<int>(scenario.by_place)});
  for (const Field& field : fields()) {
    if (!field.sampling) key.push_back(field.codec.text(field, scenario));
  }
  if (scenario.seeking)
    key.push_back(number_text(*scenario.target_blocking) + scenario.target_metric);
  return dump_json(key);
}

/// Calls `visit(key, points)` for each scenario of `study`, with the key and number of each point.
template <class Visit>
void for_each_scenario(const Results& study, const Visit& visit) {
  const Experiment& experiment = study.experiment();
  for (Point point; point.sweep < sweep_count(experiment); ++point.sweep) {
    const Experiment scenario = scenario_of(experiment, point.sweep);
    std::map<std::string, int> points;
    for (point.algorithm = 0; point.algorithm < std::ssize(scenario.algorithms);
         ++point.algorithm) {
      const std::string algorithm = algorithms_text({scenario.algorithms[point.algorithm]});
      for (point.load = 0; point.load < std::ssize(scenario.loads); ++point.load) {
        points[number_text(scenario.loads[point.load]) + " " + algorithm] =
            point_number(experiment, point);
      }
    }
    visit(scenario_key(scenario), points);
  }
}

}  // namespace

void RunStore::remember(const Results& results) {
  for (const Results::Part part : results.parts()) {
    for_each_scenario(*part.study, [&](const std::string& key, const auto& points) {
      auto found = std::find_if(scenarios_.begin(), scenarios_.end(),
                                [&](const Scenario& known) { return known.key == key; });
      if (found == scenarios_.end()) found = scenarios_.insert(found, {key, {}, key.size()});
      scenarios_.splice(scenarios_.begin(), scenarios_, found);
      for (const auto& [name, point] : points) {
        for (const auto& [number, outcome] : part.study->runs(point)) {
          std::map<int, Outcome>& runs = found->points[name];
          if (runs.empty()) found->bytes += name.size();
          if (runs.emplace(number, outcome).second)
            found->bytes += sizeof(double) * (outcome.size() + 8);
        }
      }
    });
  }
  std::size_t bytes = 0;
  scenarios_.remove_if([&](const Scenario& scenario) {
    return std::exchange(bytes, bytes + scenario.bytes) > max_stored_bytes;
  });
}

void RunStore::fill(Results& results) const {
  if (scenarios_.empty()) return;
  for (const Results::Part part : results.parts()) {
    for_each_scenario(*part.study, [&](const std::string& key, const auto& points) {
      for (const Scenario& scenario : scenarios_) {
        if (scenario.key != key) continue;
        for (const auto& [name, point] : points) {
          const auto found = scenario.points.find(name);
          if (found == scenario.points.end()) continue;
          for (const auto& [number, outcome] : found->second)
            results.add({part.first_point + point, number}, outcome);
        }
      }
    });
  }
}

}  // namespace eonlab
