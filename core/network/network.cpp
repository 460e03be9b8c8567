#include "network/network.h"

#include <algorithm>
#include <cassert>
#include <numeric>
#include <utility>

namespace eonlab {
namespace {

/// -1 where `modulations` lack it.
int index_of(const std::string& name, const std::vector<Modulation>& modulations) {
  for (int i = 0; i < std::ssize(modulations); ++i) {
    if (modulations[i].name == name) return i;
  }
  return -1;
}

/// Of a band's `own` modulations. Each tier names one of `all`.
std::vector<Tier> useful_tiers(const std::vector<Modulation>& own,
                               const std::vector<Modulation>& all) {
  std::vector<int> order(own.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](int a, int b) {
    return std::pair(-own[a].level, a) < std::pair(-own[b].level, b);
  });
  std::vector<Tier> tiers;
  for (const int i : order) {
    const Metres reach_m = std::min(own[i].reach_m.value_or(unreachable), unreachable - 1);
    if (tiers.empty() || reach_m > tiers.back().reach_m)
      tiers.push_back({index_of(own[i].name, all), reach_m});
  }
  return tiers;
}

std::vector<Metres> effective_lengths(const Topology& topology, const NoiseModel* noise) {
  std::vector<Metres> lengths_m;
  if (noise == nullptr) return lengths_m;
  for (const Link& link : topology.links) lengths_m.push_back(noise->effective_m(link.length_m));
  return lengths_m;
}

}  // namespace

Network::Network(Topology topology, NetworkSettings settings)
    : topology_(std::move(topology)),
      settings_(std::move(settings)),
      noise_(settings_.noise.modelled ? std::optional(NoiseModel(settings_)) : std::nullopt),
      bands_(bands_of(settings_)),
      graph_(topology_, effective_lengths(topology_, noise())),
      risks_(graph_, topology_.risks, settings_.disjoint),
      failures_(graph_, topology_.risks,
                settings_.disjoint == Disjoint::fibre ? Disjoint::link : settings_.disjoint) {
  assert(graph_.nodes() <= max_nodes && graph_.links() <= max_links);
  settings_.modulations = modulations_of(bands_);
  settings_.slots = 0;
  for (int band = 0; band < std::ssize(bands_); ++band) {
    settings_.slots = std::max(settings_.slots, bands_[band].slots);
    tiers_.at(band) = useful_tiers(bands_[band].modulations, settings_.modulations);
    furthest_m_ = std::max(furthest_m_, tiers_[band].back().reach_m);
    band_by_layer_.resize(band_by_layer_.size() + settings_.cores, band);
    assert(bands_[band].slots >= 1 && tiers_[band].size() <= max_modulations);
  }
  assert(settings_.slots <= max_slots);
  // A hair less than true, so that rounding down and adding one rounds up. The hair also covers
  // decimal rates that are not exact in binary: 2.1 / 0.7 is just over 3, and needs 3 slots.
  for (const Modulation& modulation : settings_.modulations) {
    slots_per_gbps_.push_back((1 - 1e-12) / (settings_.slot_gbps * modulation.level));
  }
}

Metres Network::true_length_m(FibreSpan path) const {
  Metres total_m = 0;
  for (const FibreId fibre : path) total_m += topology_.links[link_of(fibre)].length_m;
  return total_m;
}

std::vector<Spectrum> Network::idle_spectra() const {
  std::vector<Spectrum> spectra;
  for (const int band : band_by_layer_)
    spectra.emplace_back(graph_.fibres(), bands_[band].slots, words());
  return spectra;
}

bool Network::reaches(int modulation, Metres length_m, int band) const {
  const std::vector<Modulation>& own = bands_[band].modulations;
  const int i =
      bands_.size() == 1 ? modulation : index_of(settings_.modulations[modulation].name, own);
  return i >= 0 && length_m <= own[i].reach_m.value_or(unreachable);
}

}  // namespace eonlab
