#include "simulation/tally.h"

#include <algorithm>

namespace eonlab {
namespace {

/// Over every layer of every fibre. A full one counts as not fragmented.
double mean_fragmentation(Spectra spectra) {
  double total = 0;
  double count = 0;
  for (const Spectrum& spectrum : spectra) {
    for (FibreId fibre = 0; fibre < spectrum.fibres(); ++fibre, ++count) {
      const int free = spectrum.free_count(fibre);
      if (free > 0) total += static_cast<double>(free - spectrum.longest_run(fibre)) / free;
    }
  }
  return total / count;
}

}  // namespace

Tally::Tally(const PointSetup& setup, const Network& network, int planned_snapshots)
    : rates(setup.traffic),
      by_rate(rates.names().size()),
      by_class(std::max<std::size_t>(info_of(setup.algorithm).classes.size(), 1)),
      by_modulation(network.settings().modulations.size()),
      pairs(measured_pairs(setup)),
      by_pair(pairs.size()),
      failures(setup, network, planned_snapshots),
      all_slots(2.0 * static_cast<double>(setup.topology.links.size()) *
                total_slots(setup.network)),
      network_(&network),
      plain_(setup.network.bands.empty() && !setup.network.noise.modelled) {}

[[gnu::noinline]] Metres Tally::count_light(const Lightpath& path) {
  const int band = network_->band_of(path.layer);
  ++by_band.at(band);
  if (const NoiseModel* noise = network_->noise()) gsnr_db += noise->gsnr_db(path.length_m, band);
  return network_->true_length_m(path.fibres);
}

void Tally::snapshot(const Simulator& simulator) {
  failures.snapshot(simulator, snapshots, pairs);
  fragmentation += mean_fragmentation(simulator.occupancy().spectra());
  ++snapshots;
}

void Tally::close(const Simulator& simulator) {
  held = simulator.slot_time();
  held_by_link = simulator.link_time();
}

[[gnu::noinline]] Tally::Amount& Tally::of_pair(const Request& request) {
  const NodePair pair(request.source, request.target);
  return by_pair.at(std::lower_bound(pairs.begin(), pairs.end(), pair) - pairs.begin());
}

Tally::Requests Tally::all() const {
  Requests sum;
  for (const Requests& of_class : by_class) {
    for (const auto side : {&Amount::accepted, &Amount::blocked}) {
      sum.count.*side += of_class.count.*side;
      sum.gbps.*side += of_class.gbps.*side;
    }
  }
  return sum;
}

}  // namespace eonlab
