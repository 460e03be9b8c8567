#include "formats/experiment/fibre_checks.h"

#include <algorithm>

#include "base/strings.h"
#include "formats/experiment/clashes.h"
#include "formats/experiment/fibre_fields.h"
#include "formats/experiment/labels.h"
#include "formats/text/words.h"

namespace eonlab {
namespace {

/// Of one picture of the spectrum: what the largest network takes with one band and core.
constexpr std::int64_t max_spectrum_words = std::int64_t{max_links} * words_for(max_slots);

/// Past this, a short link is so much quieter than a span that whole metres cannot express it.
constexpr double max_span_loss_db = 60;

void check_noise(const NetworkSettings& network, const std::string& swept) {
  if (!has_noise_figures(network.bands)) {
    refuse_clash(swept, "bands noise",
                 setting_name("noise") + " has figures for the bands C, L or S alone, C+L and " +
                     "C+L+S, but " + setting_name("bands") + " is " +
                     quote(bands_text(network.bands)) + ". Use one of those.");
  }
  const Noise& noise = network.noise;
  if (noise.span_km * noise.loss_db_km <= max_span_loss_db) return;
  refuse_clash(
      swept, "span_km loss_db_km",
      setting_name("span_km") + " is " + number_text(noise.span_km) + " and " +
          setting_name("loss_db_km") + " is " + number_text(noise.loss_db_km) +
          ", so a span loses more than the 60 dB that an amplifier may make up. Lower one.");
}

void check_bands(const NetworkSettings& network, const std::string& swept) {
  const std::vector<Band> bands = bands_of(network);
  const std::vector<Modulation> all = modulations_of(bands);
  if (all.size() > max_modulations) {
    refuse_clash(swept, "bands modulations",
                 setting_name("bands") + " has " + counted(all.size(), "modulation") +
                     " in all, and the limit is " + std::to_string(max_modulations) +
                     ". Use the same names in each band.");
  }
  for (const Band& band : bands) {
    const std::string whose = quote(band.name) + " in " + setting_name("bands");
    if (network.guard >= band.slots) {
      refuse_clash(swept, "guard bands",
                   setting_name("guard") + " is " + std::to_string(network.guard) + " and " +
                       whose + " has " + counted(band.slots, "slot") +
                       ", which leaves none for a signal. Lower the one or raise the other.");
    }
    for (const Modulation& own : band.modulations) {
      for (const Modulation& first : all) {
        if (first.name != own.name || first.level == own.level) continue;
        refuse_clash(swept, "bands modulations",
                     quote(own.name) + " has level " + std::to_string(own.level) + " for " + whose +
                         ", and level " + std::to_string(first.level) +
                         " in an earlier band. Give it one level, or two names.");
      }
    }
  }
}

void check_spectrum_size(const Experiment& scenario, const std::string& swept) {
  const NetworkSettings& network = scenario.network;
  int widest = network.bands.empty() ? network.slots : 0;
  for (const Band& band : network.bands) widest = std::max(widest, band.slots);
  const std::int64_t words = std::int64_t{layer_count(network)} * words_for(widest);
  if (words * std::ssize(scenario.topology.links) <= max_spectrum_words) return;
  refuse_clash(swept, network.cores > 1 ? "cores bands slots topology" : "bands topology",
               setting_name("cores") + " and " + setting_name("bands") +
                   " as given fit in memory for at most " +
                   counted(max_spectrum_words / words, "link") + ", and the network has " +
                   counted(scenario.topology.links.size(), "link") +
                   ". Use fewer cores, bands or slots.");
}

/// Whether the fibre is the one for which `NoiseModel` knows the Raman scattering.
bool has_raman_figures(const NetworkSettings& network) {
  const Noise usual;
  for (const auto member : {&Noise::span_km, &Noise::loss_db_km, &Noise::noise_figure_db,
                            &Noise::dbm_per_slot, &Noise::dispersion_ps_nm_km, &Noise::area_um2}) {
    if (network.noise.*member != usual.*member) return false;
  }
  return std::all_of(network.bands.begin(), network.bands.end(),
                     [](const Band& band) { return band.slots == Band().slots; });
}

/// Whether rounding some link's effective length up to a metre could cost it 0.1 dB.
bool has_coarse_lengths(const Experiment& scenario) {
  constexpr Metres fine_m = 44;
  const NoiseModel noise(scenario.network);
  const std::vector<Link>& links = scenario.topology.links;
  return std::any_of(links.begin(), links.end(),
                     [&](const Link& link) { return noise.effective_m(link.length_m) < fine_m; });
}

}  // namespace

FibreUse fibre_use(const Experiment& experiment) {
  const bool varies =
      experiment.sweep && is_among(experiment.sweep->setting, "bands noise crosstalk_db");
  FibreUse use;
  for (int sweep = 0; sweep < (varies ? sweep_count(experiment) : 1); ++sweep) {
    const NetworkSettings network =
        varies ? scenario_of(experiment, sweep).network : experiment.network;
    use.slots |= network.bands.empty();
    use.bands |= !network.bands.empty();
    use.noise |= network.noise.modelled;
    use.crosstalk |= network.noise.modelled && network.noise.crosstalk_db;
    if (network.noise.modelled) continue;
    use.reach_tables = true;
    use.modulations |= network.bands.empty();
    for (const Band& band : network.bands) use.modulations |= band.modulations.empty();
  }
  return use;
}

void check_fibre(const Experiment& experiment) {
  const std::string swept = experiment.sweep ? experiment.sweep->setting : "";
  const FibreUse use = fibre_use(experiment);
  const NetworkSettings defaults;
  const auto refuse_replaced = [&](const char* key, bool set, const char* by, const char* why) {
    if (!set && swept != key) return;
    refuse_clash(swept, key,
                 setting_name(key) + " has no effect beside " + setting_name(by) + ", " + why);
  };
  constexpr const char* from_thresholds =
      "which works out each modulation's reach from its threshold. Remove one of the two.";
  const bool own_table = experiment.network.modulations != defaults.modulations;
  if (!use.slots) {
    refuse_replaced("slots", experiment.network.slots != defaults.slots, "bands",
                    "which gives each band its own, as in C:344+L:480. Remove one of the two.");
  }
  if (!use.reach_tables) refuse_replaced("modulations", own_table, "noise", from_thresholds);
  if (!use.modulations) {
    refuse_replaced("modulations", own_table, "bands",
                    "where every band has its own. Remove one of the two.");
  }
  if (const Field* field = find_field(swept); field != nullptr && field->of_noise && !use.noise)
    refuse_idle_sweep(swept, "noise");
  for (int sweep = 0; sweep < sweep_count(experiment); ++sweep) {
    const Experiment scenario = scenario_of(experiment, sweep);
    const NetworkSettings& network = scenario.network;
    for (const Band& band : network.bands) {
      if (use.reach_tables || band.modulations.empty()) continue;
      refuse_clash(swept, "bands",
                   setting_name("bands") + " gives " + quote(band.name) +
                       " its own modulations. They have no effect beside " + setting_name("noise") +
                       ", " + from_thresholds);
    }
    if (network.noise.modelled) check_noise(network, swept);
    if (!network.bands.empty()) check_bands(network, swept);
    check_spectrum_size(scenario, swept);
  }
}

std::vector<std::string> noise_warnings(const Experiment& experiment) {
  constexpr int widest_without_raman = 400;
  const bool sweeps_cores = experiment.sweep && experiment.sweep->setting == "cores";
  std::vector<std::string> warnings;
  for (int sweep = 0; sweep < sweep_count(experiment); ++sweep) {
    const Experiment scenario = scenario_of(experiment, sweep);
    const NetworkSettings& network = scenario.network;
    if (!network.noise.modelled) continue;
    if (has_coarse_lengths(scenario)) {
      warnings.push_back(
          "The GSNR of short links may be too low. A whole span is so much noisier "
          "that its metres are too coarse a measure for them. Lower " +
          setting_name("span_km") + ".");
    }
    if (network.bands.size() > 1 && !has_raman_figures(network)) {
      warnings.emplace_back(
          "The noise of several bands is only a rough figure here. The allowance for Raman "
          "scattering between them is GNPy's for 320 slots a band, and the default span, "
          "loss, noise figure, launch power, dispersion and area.");
    }
    if (network.bands.size() <= 1 && total_slots(network) > widest_without_raman * network.cores) {
      warnings.push_back(
          "The noise may be too low, because a band of over 400 slots is wider than the C "
          "band, and Raman scattering within one band is left out. Set " +
          setting_name("bands") + " to C+L to allow for it.");
    }
    if (network.noise.crosstalk_db && sweeps_cores) {
      warnings.push_back("The same " + setting_name("crosstalk_db") +
                         " holds for every number of cores above one. Real fibres have more "
                         "crosstalk the more cores they have.");
    }
  }
  return warnings;
}

}  // namespace eonlab
