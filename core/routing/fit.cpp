#include "routing/fit.h"

#include <algorithm>
#include <cassert>
#include <utility>

#include "base/maths.h"

namespace eonlab {
namespace {

template <class Set>
int narrowest_gap(const Set& starts) {
  const Set ends = starts - starts.window_starts(2);
  int best = -1;
  int least_spare = max_slots;
  for (int first = starts.lowest(); first >= 0;) {
    const int last = ends.lowest(first);
    if (last - first < least_spare) {
      least_spare = last - first;
      best = first;
    }
    first = starts.lowest(last + 1);
  }
  return best;
}

template <class Set>
int any_start(const Set& starts, std::uint64_t chance) {
  int start = starts.lowest();
  if (start < 0) return start;
  for (std::uint64_t skip = chance % starts.count(); skip > 0; --skip) {
    start = starts.lowest(start + 1);
  }
  return start;
}

}  // namespace

OptionInfo fit_option() {
  return {"fit",
          "Which free window a path takes: the lowest, the highest, the tightest gap, or any.",
          "first",
          {"first", "last", "best", "random"}};
}

Fit fit_of(const Options& options) {
  const std::vector<std::string> names = fit_option().choices;
  const auto name = std::find(names.begin(), names.end(), std::get<std::string>(options.at("fit")));
  return static_cast<Fit>(name - names.begin());
}

[[gnu::noinline]] int choose_window(const Spectrum& spectrum, FibreSpan fibres, int width, Fit fit,
                                    std::uint64_t lottery) {
  assert(fit != Fit::first);
  if (width > spectrum.slots()) return -1;
  return with_bits(spectrum.words(), [=, &spectrum]<class Set>() {
    const Set starts = spectrum.free_on<Set>(fibres).window_starts(width);
    if (fit == Fit::last) return starts.highest();
    if (fit == Fit::best) return narrowest_gap(starts);
    // The two paths of a pair start on different fibres, and so draw apart.
    return any_start(starts, scramble(lottery + 1 + fibres.front()));
  });
}

[[gnu::flatten]] bool light_in_layer(const Network& network, Spectra spectra, int layer,
                                     const Request& request, FibreSpan fibres, Metres length_m,
                                     Fit fit, Lightpath& path) {
  const Spectrum& spectrum = spectra[layer];
  const int modulation = network.modulation_for(length_m, network.band_of(layer));
  if (modulation < 0) return false;
  const int slots = network.slots_needed(request.gbps, modulation);
  const int first_slot = fit == Fit::first
                             ? spectrum.first_fit(fibres, slots)
                             : choose_window(spectrum, fibres, slots, fit, request.lottery);
  if (first_slot < 0) return false;

  copy_fibres(fibres, path.fibres);
  path.length_m = length_m;
  path.modulation = modulation;
  path.first_slot = first_slot;
  path.slots = slots;
  path.layer = layer;
  return true;
}

bool light_path(const Network& network, Spectra spectra, const Request& request, FibreSpan fibres,
                Metres length_m, Fit fit, Lightpath& path) {
  for (int layer = 0; layer < std::ssize(spectra); ++layer) {
    if (light_in_layer(network, spectra, layer, request, fibres, length_m, fit, path)) return true;
  }
  return false;
}

void size_path(const Network& network, double gbps, Lightpath& path) {
  const int band = network.band_of(path.layer);
  path.length_m = network.graph().length_m(path.fibres);
  const int reaching = network.modulation_for(path.length_m, band);
  path.modulation = reaching < 0 ? network.tiers(band).back().modulation : reaching;
  path.slots = network.slots_needed(gbps, path.modulation);
}

Berth narrowest_berth(const Network& network, Spectra spectra, double gbps, FibreSpan fibres,
                      Metres length_m) {
  Berth best;
  for (int layer = 0; layer < std::ssize(spectra); ++layer) {
    const int modulation = network.modulation_for(length_m, network.band_of(layer));
    if (modulation < 0) continue;
    const int width = network.slots_needed(gbps, modulation);
    if ((best.layer < 0 || width < best.width) && spectra[layer].first_fit(fibres, width) >= 0)
      best = {layer, width};
  }
  return best;
}

void light_pair(const Network& network, Spectra spectra, const Request& request, FibreSpan first,
                FibreSpan second, Objective objective, Fit fit, Connection& connection) {
  const bool any_layer = objective == Objective::length || network.bands().size() == 1;
  const auto light = [&](FibreSpan fibres, Lightpath& path) {
    const Metres length_m = network.graph().length_m(fibres);
    if (any_layer) return light_path(network, spectra, request, fibres, length_m, fit, path);
    const int layer = narrowest_berth(network, spectra, request.gbps, fibres, length_m).layer;
    return light_in_layer(network, spectra, layer, request, fibres, length_m, fit, path);
  };
  [[maybe_unused]] const bool lit =
      light(first, connection.working) && light(second, connection.backup);
  assert(lit);
  work_on_shorter(connection);
}

void work_on_shorter(Connection& connection) {
  if (connection.backup.length_m < connection.working.length_m)
    std::swap(connection.working, connection.backup);
}

}  // namespace eonlab
