#include "network/settings.h"

#include <algorithm>

#include "network/graph.h"
#include "network/noise.h"

namespace eonlab {

std::vector<Band> bands_of(const NetworkSettings& settings) {
  std::vector<Band> bands = settings.bands;
  if (bands.empty()) bands.push_back({"", settings.slots});
  for (int i = 0; i < std::ssize(bands); ++i) {
    if (settings.noise.modelled) bands[i].modulations = NoiseModel(settings).modulations(i);
    if (bands[i].modulations.empty()) bands[i].modulations = settings.modulations;
  }
  return bands;
}

std::vector<Modulation> modulations_of(const std::vector<Band>& bands) {
  std::vector<Modulation> all;
  for (const Band& band : bands) {
    for (const Modulation& modulation : band.modulations) {
      const auto known = std::find_if(all.begin(), all.end(), [&](const Modulation& other) {
        return other.name == modulation.name;
      });
      if (known == all.end()) {
        all.push_back(modulation);
      } else if (modulation.reach_m.value_or(unreachable) > known->reach_m.value_or(unreachable)) {
        known->reach_m = modulation.reach_m;
      }
    }
  }
  return all;
}

int layer_count(const NetworkSettings& settings) {
  return settings.cores * std::max(1, static_cast<int>(settings.bands.size()));
}

int total_slots(const NetworkSettings& settings) {
  int slots = settings.bands.empty() ? settings.slots : 0;
  for (const Band& band : settings.bands) slots += band.slots;
  return settings.cores * slots;
}

}  // namespace eonlab
