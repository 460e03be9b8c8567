#include "formats/experiment/study_checks.h"

#include <cmath>

#include "base/strings.h"
#include "formats/experiment/clashes.h"
#include "formats/experiment/fibre_checks.h"
#include "formats/experiment/labels.h"
#include "formats/text/words.h"
#include "simulation/estimate.h"
#include "simulation/places.h"

namespace eonlab {
namespace {

/// Refuses settings that are each in range, but do not go together.
void check_point(const PointSetup& setup, const std::string& swept) {
  const auto is = [](const char* key, std::int64_t value) {
    return setting_name(key) + " is " + std::to_string(value);
  };
  const std::string requests = is("requests", setup.requests);
  if (setup.network.bands.empty() && setup.network.guard >= setup.network.slots) {
    refuse_clash(swept, "guard slots",
                 is("guard", setup.network.guard) + " and " + is("slots", setup.network.slots) +
                     ", which leaves no slot for a signal. Lower " + setting_name("guard") +
                     " or raise " + setting_name("slots") + ".");
  }
  if (setup.warmup >= setup.requests) {
    refuse_clash(swept, "warmup requests",
                 is("warmup", setup.warmup) + " and " + requests +
                     ", which leaves no request to count. Lower " + setting_name("warmup") +
                     " or raise " + setting_name("requests") + ".");
  }
  if (setup.network.two_way && setup.network.disjoint == Disjoint::fibre) {
    refuse_clash(swept, "two_way disjoint",
                 key_or_label("two_way connections", setting_name("two_way")) +
                     " hold both fibres of a link, so " + setting_name("disjoint") +
                     " cannot be \"fibre\". Use \"link\".");
  }
  if (!setup.failures.measured && is_among(swept, "cuts_per_1000km_year repair_hours"))
    refuse_idle_sweep(swept, "failures");
  const auto& list = setup.traffic.list;
  if (list && setup.requests > static_cast<std::int64_t>(list->size())) {
    refuse_clash(swept, "requests",
                 requests + ", but " + setting_name("request_list") + " has " +
                     counted(list->size(), "request") + ". Leave " + setting_name("requests") +
                     key_or_label(" out", " blank") + " to replay them all.");
  }
}

void check_algorithms(const Experiment& scenario, const std::string& swept) {
  for (const AlgorithmSpec& spec : scenario.algorithms) {
    const AlgorithmInfo& info = info_of(spec);
    if (unhonoured(info, scenario.topology, scenario.network) == nullptr) continue;
    const std::string name = key_or_label(quote(info.id), info.label);
    const std::string remove = " Remove it from " + setting_name("algorithms");
    if (suits_risks(info, scenario.topology, scenario.network.disjoint)) {
      const char* key = scenario.network.cores > 1 ? "cores" : "bands";
      refuse_clash(swept, key,
                   name + " cannot honour cores and bands: it would use only the first." + remove +
                       ", or do without " + setting_name(key) + ".");
    }
    refuse_clash(swept, "disjoint topology",
                 setting_name("disjoint") + R"( is "risk", but )" + name +
                     " cannot honour risk groups: it would let a backup share one with its "
                     "working path." +
                     remove + R"(, or use "link".)");
  }
}

void check_target(const Experiment& scenario) {
  constexpr double least_blocked = 20;
  if (!scenario.target_blocking) return;
  const auto needed = std::llround(least_blocked / *scenario.target_blocking);
  if (scenario.requests >= needed) return;
  throw InputError(setting_name("target_blocking") + " is " +
                       number_text(*scenario.target_blocking) +
                       ", and to see so little blocking a run needs at least " +
                       counted(needed, "request") + ". Raise " + setting_name("requests") + ".",
                   "target_blocking");
}

void check_places(const Experiment& experiment) {
  if (experiment.by_place == Places::none) return;
  std::uint64_t columns = 0;
  for (int sweep = 0; sweep < sweep_count(experiment); ++sweep)
    columns += place_columns(setup_of(experiment, {0, 0, sweep}));
  // Beside its runs, each has a name, a mean and an interval.
  const std::uint64_t numbers =
      columns * (point_count(experiment) / sweep_count(experiment)) * (run_limit(experiment) + 3);
  if (numbers <= max_place_numbers) return;
  throw InputError(setting_name("by_place") + " would add " + counted(numbers, "value") +
                       " to the results, and the limit is " + counted(max_place_numbers, "value") +
                       ". Use fewer algorithms, loads or runs" +
                       (experiment.by_place == Places::all ? R"(, or set it to "links".)" : "."),
                   "by_place");
}

}  // namespace

InputError replaced_by_list_error(const Field& field, const std::string& key) {
  return InputError(setting_name(field.key) + " has no effect beside " +
                        setting_name("request_list") +
                        ", which gives every request. Remove one of the two.",
                    key);
}

void check_study(const Experiment& experiment) {
  const Field* swept = experiment.sweep ? find_field(experiment.sweep->setting) : nullptr;
  if (swept != nullptr && !swept->applies_to(experiment))
    throw replaced_by_list_error(*swept, "sweep");
  if (experiment.precision && experiment.max_runs < experiment.runs) {
    throw InputError(setting_name("max_runs") + " is " + std::to_string(experiment.max_runs) +
                         ", which is below " + setting_name("runs") + ", " +
                         std::to_string(experiment.runs) + ". Raise " + setting_name("max_runs") +
                         ".",
                     "max_runs");
  }
  const int points = point_count(experiment);
  if (points > max_points) {
    throw InputError("The algorithms, loads and sweep make " + counted(points, "point") +
                         ", and the limit is " + counted(max_points, "point") +
                         ". Split the study.",
                     experiment.sweep ? "sweep" : "loads");
  }
  if (points * run_limit(experiment) > max_study_runs) {
    const std::string key = experiment.precision ? "max_runs" : "runs";
    throw InputError(setting_name(key) + " is " + std::to_string(run_limit(experiment)) +
                         " for each of " + counted(points, "point") +
                         ", and the limit for a study is " + counted(max_study_runs, "run") +
                         ". Use fewer and longer runs.",
                     key);
  }
  check_fibre(experiment);
  for (int sweep = 0; sweep < sweep_count(experiment); ++sweep) {
    const Experiment scenario = scenario_of(experiment, sweep);
    const std::string setting = experiment.sweep ? experiment.sweep->setting : "";
    check_point(setup_of(scenario, {}), setting);
    check_algorithms(scenario, setting);
    check_target(scenario);
  }
  check_places(experiment);
  if (const double requests = estimate(experiment).requests; requests > max_study_requests) {
    throw InputError("The study has " + number_text(requests) +
                         " requests in all, and the limit is " + number_text(max_study_requests) +
                         ". Lower " + setting_name("requests") + " or " + setting_name("runs") +
                         ".",
                     "requests");
  }
}

}  // namespace eonlab
