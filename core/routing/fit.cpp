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

[[gnu::flatten]] bool light_path(const Network& network, const Spectrum& spectrum,
                                 const Request& request, FibreSpan fibres, Metres length_m, Fit fit,
                                 Lightpath& path) {
  const int modulation = network.modulation_for(length_m);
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
  return true;
}

void size_path(const Network& network, double gbps, Lightpath& path) {
  path.length_m = network.graph().length_m(path.fibres);
  const int reaching = network.modulation_for(path.length_m);
  path.modulation = reaching < 0 ? network.tiers().back().modulation : reaching;
  path.slots = network.slots_needed(gbps, path.modulation);
}

void light_pair(const Network& network, const Spectrum& spectrum, const Request& request,
                FibreSpan first, FibreSpan second, Fit fit, Connection& connection) {
  const Graph& graph = network.graph();
  [[maybe_unused]] const bool lit = light_path(network, spectrum, request, first,
                                               graph.length_m(first), fit, connection.working) &&
                                    light_path(network, spectrum, request, second,
                                               graph.length_m(second), fit, connection.backup);
  assert(lit);
  if (connection.backup.length_m < connection.working.length_m) {
    std::swap(connection.working, connection.backup);
  }
}

}  // namespace eonlab
