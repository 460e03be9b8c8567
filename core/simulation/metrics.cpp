#include "simulation/metrics.h"

#include <algorithm>
#include <limits>

#include "base/maths.h"
#include "base/strings.h"
#include "simulation/statistics.h"

namespace eonlab {
namespace {

double blocked_share(const Tally::Amount& amount) {
  return ratio(amount.blocked, amount.accepted + amount.blocked);
}

Metric::Names class_names(const PointSetup& setup) {
  return info_of(setup.algorithm).classes;
}

Metric::Names modulation_names(const PointSetup& setup) {
  Metric::Names names;
  for (const Modulation& modulation : modulations_of(bands_of(setup.network)))
    names.push_back(modulation.name);
  return names;
}

Metric::Names band_names(const PointSetup& setup) {
  Metric::Names names;
  for (const Band& band : setup.network.bands) names.push_back(band.name);
  return names;
}

bool may_be_too_wide(const PointSetup& setup) {
  const Network rules({}, setup.network);
  const double peak = RateGroups(setup.traffic).peak();
  for (int band = 0; band < std::ssize(rules.bands()); ++band) {
    if (rules.slots_needed(peak, rules.tiers(band).back().modulation) > rules.bands()[band].slots)
      return true;
  }
  return false;
}

double mean_chance(const FailureTally::Sum& sum) {
  return ratio(sum.least, sum.count);
}

constexpr Metric metric_rows[] = {
    {.key = "rejected",
     .label = "Rejected requests",
     .unit = "requests",
     .help = "Requests blocked in a run, after the warm-up.",
     .value = [](const Tally& run, int) { return run.all().count.blocked; },
     .heading = "Rejected",
     .main = true,
     .claim = "rejects fewer requests",
     .at_most = [](double blocked,
                   const Offer& offer) { return std::min(blocked, offer.requests); }},
    {.key = "blocking",
     .label = "Request blocking",
     .unit = "share",
     .help = "Rejected requests over offered requests.",
     .value = [](const Tally& run, int) { return blocked_share(run.all().count); },
     .heading = "Blocking",
     .main = true,
     .can_set_precision = true,
     .at_most = [](double blocked,
                   const Offer& offer) { return std::min(blocked / offer.requests, 1.0); }},
    {.key = "bandwidth_blocking",
     .label = "Bandwidth blocking",
     .unit = "share",
     .help = "Rejected Gb/s over offered Gb/s.",
     .value = [](const Tally& run, int) { return blocked_share(run.all().gbps); },
     .heading = "Bandwidth blocking",
     .main = true,
     .can_set_precision = true,
     .claim = "blocks less",
     // At worst, the blocked requests are the largest.
     .at_most =
         [](double blocked, const Offer& offer) {
           return std::min(blocked / offer.requests * offer.peak_to_mean_gbps, 1.0);
         }},
    {.key = "utilization",
     .label = "Utilisation",
     .unit = "share",
     .help =
         "The share of all slots that are taken, averaged over time, guards and backups included.",
     .value = [](const Tally& run,
                 int) { return ratio(run.held.taken, run.held.time * run.all_slots); },
     .heading = "Utilisation",
     .main = true,
     .can_set_precision = true,
     .claim = "uses less spectrum"},
    {.key = "decision_us",
     .label = "Decision time",
     .unit = "µs",
     .help = "Mean time to route one request on this machine.",
     .value = [](const Tally& run,
                 int) { return ratio(run.decision_seconds * 1e6, run.offered()); },
     .heading = "Decision µs",
     .main = true},
    {.key = "unproven",
     .label = "Unproven decisions",
     .unit = "requests",
     .help =
         "Requests on which an exact search ran out of steps, so that a better answer may exist.",
     .value = [](const Tally& run, int) { return run.unproven; },
     .heading = "Unproven",
     .main = true},
    {.key = "survival",
     .label = "Survival",
     .unit = "share",
     .help = "Of the connections that one cut link would hit, the share that carry on over a "
             "backup, or are restored.",
     .value =
         [](const Tally& run, int) {
           const auto& [hit, switched, restored] = run.failures.survival;
           return ratio(switched + restored, hit);
         },
     .heading = "Survival"},
    {.key = "fragmentation",
     .label = "Fragmentation",
     .unit = "share",
     .help = "The share of a fibre's free slots outside its widest gap, averaged over the fibres.",
     .value = [](const Tally& run, int) { return ratio(run.fragmentation, run.snapshots); },
     .heading = "Fragmentation"},
    {.key = "working_km",
     .label = "Working path length",
     .unit = "km",
     .help = "Mean length of the accepted working paths.",
     .value = [](const Tally& run,
                 int) { return ratio(run.working.metres / 1000, run.working.count); },
     .heading = "Working km"},
    {.key = "backup_km",
     .label = "Backup path length",
     .unit = "km",
     .help = "Mean length of the accepted backup paths.",
     .value = [](const Tally& run,
                 int) { return ratio(run.backup.metres / 1000, run.backup.count); },
     .heading = "Backup km"},
    {.key = "backup_ratio",
     .label = "Backup over working spectrum",
     .unit = "ratio",
     .help = "Slots reserved for backups per slot of a working path, a shared slot counted once.",
     .value = [](const Tally& run,
                 int) { return ratio(run.held.taken - run.held.working, run.held.working); },
     .heading = "Backup / working"},
    {.key = "blocking_by_reason",
     .label = "Blocking by reason",
     .unit = "share",
     .help =
         "The share of requests blocked for each reason. Together they make the request blocking.",
     .value = [](const Tally& run,
                 int part) { return ratio(run.by_reason.at(part), run.offered()); },
     .parts =
         [](const PointSetup&) { return Metric::Names(reason_names.begin(), reason_names.end()); },
     .breakdown = true,
     .hides_zeros = true},
    {.key = "blocking_by_gbps",
     .label = "Blocking by bit rate",
     .unit = "share",
     .help = "Request blocking among the requests of each bit rate, in Gb/s.",
     .value = [](const Tally& run, int part) { return blocked_share(run.by_rate[part]); },
     .parts = [](const PointSetup& setup) { return RateGroups(setup.traffic).names(); },
     .breakdown = true},
    {.key = "blocking_by_class",
     .label = "Blocking by class",
     .unit = "share",
     .help = "Request blocking in each class, for an algorithm that has classes of requests.",
     .value = [](const Tally& run, int part) { return blocked_share(run.by_class[part].count); },
     .parts = class_names,
     .breakdown = true,
     .main = true},
    {.key = "bandwidth_blocking_by_class",
     .label = "Bandwidth blocking by class",
     .unit = "share",
     .help = "Bandwidth blocking in each class, for an algorithm that has classes of requests.",
     .value = [](const Tally& run, int part) { return blocked_share(run.by_class[part].gbps); },
     .parts = class_names,
     .breakdown = true},
    {.key = "modulation_mix",
     .label = "Modulation mix",
     .unit = "share",
     .help = "The share of accepted paths, working and backup, that use each modulation.",
     .value = [](const Tally& run,
                 int part) { return ratio(run.by_modulation[part], run.paths()); },
     .parts = modulation_names,
     .breakdown = true},
    {.key = "too_wide",
     .label = "Too wide",
     .unit = "share",
     .help = "The share of requests blocked for needing more slots than a fibre has.",
     .value = [](const Tally& run, int) { return ratio(run.too_wide, run.offered()); },
     .parts = [](const PointSetup& setup) { return Metric::Names(may_be_too_wide(setup) ? 1 : 0); },
     .unlisted = true},
    {.key = "capacity",
     .label = "Load carried",
     .unit = "Erlang",
     .help = "The load at which blocking reaches its target.",
     .value = nullptr,  // `LoadSearch` gives it.
     .parts = [](const PointSetup& setup) { return Metric::Names(setup.seeking ? 1 : 0); },
     .unlisted = true,
     .claim = "carries less load"},
    {.key = "utilization_by_link",
     .label = "Utilisation by link",
     .unit = "share",
     .help = "The share of a link's slots that are taken, both ways, averaged over time.",
     .value =
         [](const Tally& run, int part) {
           const double slots = run.all_slots / static_cast<double>(run.held_by_link.size());
           return ratio(run.held_by_link[part], run.held.time * slots);
         },
     .parts = link_part_names,
     .breakdown = true,
     .by_place = true},
    {.key = "blocking_by_pair",
     .label = "Blocking by node pair",
     .unit = "share",
     .help = "Request blocking among the requests from one node to another.",
     .value = [](const Tally& run, int part) { return blocked_share(run.by_pair[part]); },
     .parts = pair_part_names,
     .breakdown = true,
     .by_place = true},
    {.key = "requests_by_pair",
     .label = "Requests by node pair",
     .unit = "requests",
     .help = "Requests from one node to another in a run, after the warm-up.",
     .value = [](const Tally& run,
                 int part) { return run.by_pair[part].accepted + run.by_pair[part].blocked; },
     .parts = pair_part_names,
     .breakdown = true,
     .by_place = true},
    {.key = "downtime",
     .label = "Downtime",
     .unit = "min/year",
     .help = "How long the average connection has no path. Switching time is not modelled.",
     .value = [](const Tally& run, int) { return minutes_a_year * mean_chance(run.failures.all); },
     .heading = "Minutes a year",
     .needs = "failures",
     .claim = "is down less"},
    {.key = "nines",
     .label = "Nines of availability",
     .unit = "nines",
     .help = "3 nines is up 99.9% of the time, and 5 is 99.999%. No downtime has no nines.",
     .value = [](const Tally& run, int) { return nines(mean_chance(run.failures.all)); },
     .heading = "Nines",
     .needs = "failures",
     .nines_of = "unavailability"},
    {.key = "unavailability",
     .label = "Unavailability",
     .unit = "share",
     .help = "The chance that a live connection has no path that it can use.",
     .value = [](const Tally& run, int) { return mean_chance(run.failures.all); },
     .heading = "Unavailability",
     .needs = "failures"},
    {.key = "unavailability_bound",
     .label = "Possible extra unavailability",
     .unit = "share",
     .help = "The most that failures which were not counted could add. It is 0 where the figure is "
             "exact.",
     .value = [](const Tally& run,
                 int) { return ratio(run.failures.all.bound, run.failures.all.count); },
     .heading = "Too low by at most",
     .needs = "failures"},
    {.key = "worst_downtime",
     .label = "Worst downtime",
     .unit = "min/year",
     .help = "That of the least available connection at each moment, averaged over time.",
     .value = [](const Tally& run,
                 int) { return minutes_a_year * mean_chance(run.failures.worst); },
     .heading = "Minutes a year",
     .needs = "failures"},
    {.key = "worst_nines",
     .label = "Worst nines",
     .unit = "nines",
     .help = "The worst downtime, in nines.",
     .value = [](const Tally& run, int) { return nines(mean_chance(run.failures.worst)); },
     .heading = "Nines",
     .needs = "failures",
     .nines_of = "worst_unavailability"},
    {.key = "worst_unavailability",
     .label = "Worst unavailability",
     .unit = "share",
     .help = "The worst downtime, as a share of the time.",
     .value = [](const Tally& run, int) { return mean_chance(run.failures.worst); },
     .heading = "Unavailability",
     .needs = "failures"},
    {.key = "worst_unavailability_bound",
     .label = "Possible extra worst unavailability",
     .unit = "share",
     .help = "The most that failures which were not counted could add to the worst unavailability.",
     .value = [](const Tally& run,
                 int) { return ratio(run.failures.worst.bound, run.failures.worst.count); },
     .heading = "Too low by at most",
     .needs = "failures"},
    {.key = "unavailability_by_pair",
     .label = "Unavailability by node pair",
     .unit = "share",
     .help = "The unavailability of the connections from one node to another.",
     .value = [](const Tally& run, int part) { return mean_chance(run.failures.by_pair[part]); },
     .parts = pair_part_names,
     .breakdown = true,
     .by_place = true,
     .needs = "failures"},
    {.key = "gsnr_db",
     .label = "Mean GSNR",
     .unit = "dB",
     .help = "Signal over noise on the accepted paths, working and backup, before the margin.",
     .value = [](const Tally& run, int) { return ratio(run.gsnr_db, run.paths()); },
     .parts =
         [](const PointSetup& setup) {
           return Metric::Names(setup.network.noise.modelled ? 1 : 0);
         },
     .heading = "GSNR dB",
     .needs = "noise"},
    {.key = "band_mix",
     .label = "Band mix",
     .unit = "share",
     .help = "The share of accepted paths, working and backup, that lie in each band.",
     .value = [](const Tally& run, int part) { return ratio(run.by_band.at(part), run.paths()); },
     .parts = band_names,
     .breakdown = true,
     .needs = "bands"},
};

}  // namespace

std::span<const Metric> metrics() {
  return metric_rows;
}

const Metric& metric_named(std::string_view key) {
  for (const Metric& metric : metrics()) {
    if (metric.key == key && !metric.breakdown) return metric;
  }
  throw InputError("There is no metric " + quote(key) + ".");
}

double nines(double chance) {
  constexpr double ln_10 = 2.302585092994046;
  if (chance >= 1) return 0;
  return chance >= std::numeric_limits<double>::min() ? -portable_log(chance) / ln_10 : no_value;
}

bool is_by_place(std::string_view key) {
  return std::any_of(metrics().begin(), metrics().end(),
                     [&](const Metric& metric) { return metric.by_place && metric.key == key; });
}

std::vector<Column> columns_of(const PointSetup& setup) {
  std::vector<Column> columns;
  for (const Metric& metric : metrics()) {
    if (setup.seeking && metric.value != nullptr) continue;
    if (metric.of_failures() && !setup.failures.measured) continue;
    int part = 0;
    for (const std::string& name : metric.parts(setup)) columns.push_back({&metric, part++, name});
  }
  return columns;
}

}  // namespace eonlab
