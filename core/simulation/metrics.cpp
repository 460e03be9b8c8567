#include "simulation/metrics.h"

#include "base/strings.h"
#include "routing/diagnosis.h"
#include "simulation/rate_groups.h"

namespace eonlab {

int metric_column(std::string_view key) {
  for (std::size_t column = 0; column < metrics.size(); ++column) {
    if (metrics.at(column).key == key) return static_cast<int>(column);
  }
  throw InputError("There is no metric " + quote(key) + ".");
}

std::vector<Part> parts_of(const Experiment& single) {
  const std::vector<std::string>& classes = algorithm_info(single.algorithms.front().id).classes;
  std::vector<std::string> modulations;
  for (const Modulation& modulation : single.network.modulations) {
    modulations.push_back(modulation.name);
  }
  const std::array<std::vector<std::string>, breakdowns.size()> names = {
      std::vector<std::string>(reason_names.begin(), reason_names.end()),
      RateGroups(single.traffic).names(), classes, classes, modulations};

  std::vector<Part> parts;
  for (std::size_t i = 0; i < breakdowns.size(); ++i) {
    for (const std::string& name : names.at(i)) {
      parts.push_back(
          {breakdowns.at(i).key, name, static_cast<int>(metrics.size() + parts.size())});
    }
  }
  return parts;
}

}  // namespace eonlab
