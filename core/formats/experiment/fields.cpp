#include "formats/experiment/fields.h"

#include "formats/experiment/codecs.h"
#include "formats/experiment/kept_studies.h"
#include "simulation/metrics.h"

namespace eonlab {
namespace {

std::vector<double> read_loads(const Json& value) {
  return read_numbers(value, setting_name("loads"), find_field("loads")->range);
}

std::vector<std::string> precision_metrics(Naming naming) {
  std::vector<std::string> names;
  for (const Metric& metric : metrics()) {
    if (metric.can_set_precision)
      names.emplace_back(naming == Naming::keys ? metric.key : metric.label);
  }
  return names;
}

}  // namespace

const std::vector<Field>& fields() {
  using E = Experiment;
  using N = NetworkSettings;
  using T = TrafficSettings;
  static const std::vector<Field> table = {
      {.key = "topology",
       .label = "Network",
       .group = "main",
       .help = "The nodes, and the links with their lengths.",
       .codec = topology_codec,
       .required = true,
       .sweepable = true},
      {.key = "algorithms",
       .label = "Algorithms",
       .group = "main",
       .help = "What to compare, on the same requests: mcmf, bb-cost, pf-mbl:k=3",
       .codec = algorithms_codec,
       .required = true,
       .sampling = true},
      {.key = "loads",
       .label = "Loads",
       .group = "main",
       .help =
           "Traffic on the whole network in Erlang, as a list or a range: 80, 100 or 80-200 by 20",
       .codec = compound<read_loads, numbers_json, numbers_text, &E::loads>,
       .range = {1e-6, 1e6},
       .required = true,
       .replaced_by_list = true,
       .lists_numbers = true,
       .sampling = true},
      {.key = "sweep",
       .label = "Sweep",
       .group = "main",
       .help = "A setting or option to vary, and its values: slots:160, 240, 320",
       .codec = sweep_codec,
       .lists_numbers = true},
      {.key = "slots",
       .label = "Slots",
       .group = "spectrum",
       .help = "Frequency slots on each fibre.",
       .codec = plain<&E::network, &N::slots>,
       .range = {1, max_slots, true},
       .sweepable = true},
      {.key = "guard",
       .label = "Guard slots",
       .group = "spectrum",
       .help = "Empty slots that each path adds to its window, to keep signals apart.",
       .codec = plain<&E::network, &N::guard>,
       .range = {0, max_slots - 1, true},
       .sweepable = true},
      {.key = "slot_gbps",
       .label = "Gb/s per slot",
       .group = "spectrum",
       .help = "What one slot carries at modulation level 1.",
       .codec = plain<&E::network, &N::slot_gbps>,
       .range = {0.01, 1e6},
       .sweepable = true},
      {.key = "modulations",
       .label = "Modulations",
       .group = "spectrum",
       .help = "Each as name:level:reach in km. Leave out a reach that is unlimited.",
       .codec = compound<read_modulations, modulations_json, modulations_text, &E::network,
                         &N::modulations>,
       .sweepable = true,
       .lists_numbers = true},
      {.key = "gbps",
       .label = "Bit rates",
       .group = "traffic",
       .help = "In Gb/s: a range (20-200), a list (40, 100) or a list with weights (40:3, 100:1).",
       .codec = compound<read_bit_rates, bit_rates_json, bit_rates_text, &E::traffic, &T::gbps>,
       .range = {0.001, 1e6},
       .sweepable = true,
       .replaced_by_list = true,
       .lists_numbers = true},
      {.key = "holding_cap",
       .label = "Holding time cap",
       .group = "traffic",
       .help = "A holding time of this many means or more is drawn again. Blank for no cap.",
       .codec = plain<&E::traffic, &T::holding_cap>,
       .range = {0.01, 1e6},
       .sweepable = true,
       .replaced_by_list = true},
      {.key = "disjoint",
       .label = "Disjointness",
       .group = "spectrum",
       .help = "What a backup must not share with its working path: a link, a fibre (one direction "
               "of a link), a node, or a risk group of the network.",
       .codec = plain<&E::network, &N::disjoint>,
       .sweepable = true,
       .choices = {disjoint_names.begin(), disjoint_names.end()}},
      {.key = "two_way",
       .label = "Two-way connections",
       .group = "traffic",
       .help = "Each connection takes the same slots in both directions.",
       .codec = plain<&E::network, &N::two_way>,
       .sweepable = true},
      {.key = "traffic_matrix",
       .label = "Traffic matrix",
       .group = "traffic",
       .help = "How often each pair of nodes asks: CSV of source, target and weight, or an SNDlib "
               "file.",
       .codec = traffic_matrix_codec,
       .sweepable = true,
       .replaced_by_list = true},
      {.key = "request_list",
       .label = "Request list",
       .group = "traffic",
       .help = "Requests to replay in place of random ones: CSV of time, holding, source, target "
               "and gbps. Without the two times, they never leave.",
       .codec = request_list_codec},
      {.key = "requests",
       .label = "Requests",
       .group = "statistics",
       .help = "Arrivals in each run, warm-up included unless that is auto.",
       .codec = plain<&E::requests>,
       .range = {1, 1e10, true},
       .sweepable = true},
      {.key = "warmup",
       .label = "Warm-up",
       .group = "statistics",
       .help = "The first arrivals fill the empty network, and are not counted. "
               "Write auto for ten holding times or more, on top of the requests.",
       .codec = warmup_codec,
       .range = {0, 1e10, true},
       .sweepable = true},
      {.key = "runs",
       .label = "Runs",
       .group = "statistics",
       .help = "Independent repeats of each point. More give narrower intervals.",
       .codec = plain<&E::runs>,
       .range = {1, 100'000, true},
       .sampling = true},
      {.key = "seed",
       .label = "Seed",
       .group = "statistics",
       .help = "The same seed gives the same requests, and so the same numbers.",
       .codec = plain<&E::seed>,
       .range = {0, 0x1p53 - 1, true},
       .sweepable = true,
       .sampling = true},
      {.key = "precision",
       .label = "Precision",
       .group = "statistics",
       .help = "Add runs until the interval is within this share of the mean, such as 0.05. Blank "
               "for a fixed number of runs.",
       .codec = plain<&E::precision>,
       .range = {0.0001, 1},
       .sampling = true},
      {.key = "precision_metric",
       .label = "Precision of",
       .group = "statistics",
       .help = "The metric that must reach the precision.",
       .codec = plain<&E::precision_metric>,
       .choices = precision_metrics(Naming::keys),
       .choice_labels = precision_metrics(Naming::labels)},
      {.key = "max_runs",
       .label = "Most runs",
       .group = "statistics",
       .help = "A point that has not reached the precision stops here.",
       .codec = plain<&E::max_runs>,
       .range = {1, 100'000, true},
       .sampling = true},
      {.key = "target_blocking",
       .label = "Target blocking",
       .group = "statistics",
       .help = "Also find the load that each algorithm carries at this blocking, such as 1%.",
       .codec = plain<&E::target_blocking>,
       .range = {0.00001, 0.5},
       .replaced_by_list = true,
       .sampling = true,
       .quiet = true},
      {.key = "target_metric",
       .label = "Target of",
       .group = "statistics",
       .help = "The kind of blocking that the target is for.",
       .codec = plain<&E::target_metric>,
       .choices = {"blocking", "bandwidth_blocking"},
       .choice_labels = {"Request blocking", "Bandwidth blocking"},
       .sampling = true,
       .quiet = true},
      {.key = "by_place",
       .label = "Results by place",
       .group = "statistics",
       .help = "Also measure each link's utilisation, and the blocking of each pair of nodes.",
       .codec = plain<&E::by_place>,
       .choices = {"none", "links", "all"},
       .choice_labels = {"none", "links", "links and node pairs"},
       .sampling = true,
       .quiet = true},
      {.key = "failures",
       .label = "Measure downtime",
       .group = "failures",
       .help = "Work out how much of the time connections have no path, as links and risk groups "
               "are cut and repaired.",
       .codec = failures_codec,
       .quiet = true},
      {.key = "cuts_per_1000km_year",
       .label = "Cuts a year per 1000 km",
       .group = "failures",
       .help = "How often a link, or the shared stretch of a risk group, is cut.",
       .codec = failures_part<&Failures::cuts_per_1000km_year>,
       .range = {0, 10'000},
       .sweepable = true,
       .quiet = true},
      {.key = "repair_hours",
       .label = "Hours to repair",
       .group = "failures",
       .help = "How long a cut lasts, on average.",
       .codec = failures_part<&Failures::repair_hours>,
       .range = {0, 8760},
       .sweepable = true,
       .quiet = true},
      {.key = "restoration",
       .label = "Restoration",
       .group = "failures",
       .help = "Route a connection again when a failure leaves it with no path. Survival, downtime "
               "and Watch's failures count it. The time that switching takes is not modelled.",
       .codec = plain<&E::restoration>,
       .sweepable = true,
       .quiet = true},
      {.key = "kept",
       .label = "Kept curves",
       .group = "main",
       .help = "Earlier studies to show beside this one, each under a name.",
       .codec = kept_codec,
       .sampling = true,
       .quiet = true},
  };
  return table;
}

Experiment defaults_beside(const Experiment& experiment) {
  Experiment defaults;
  if (experiment.traffic.list) replay(defaults, experiment.traffic.list);
  defaults.traffic.list = nullptr;
  return defaults;
}

const Field* find_field(std::string_view key) {
  for (const Field& field : fields()) {
    if (field.key == key) return &field;
  }
  return nullptr;
}

}  // namespace eonlab
