#include "formats/results/results_table.h"

#include <algorithm>

#include "base/strings.h"
#include "formats/results/comparison.h"
#include "formats/results/hot_spots.h"
#include "formats/results/results_file.h"
#include "formats/results/shards.h"
#include "formats/results/summary_text.h"
#include "formats/results/warnings.h"
#include "formats/text/escape.h"

namespace eonlab {
namespace {

using TextRow = std::vector<std::string>;

std::size_t shown_width(const std::string& text) {
  return std::count_if(text.begin(), text.end(), [](char c) { return (c & 0xC0) != 0x80; });
}

/// Lines the columns up. Gives nothing for a header without rows.
std::string aligned(const std::string& title, std::vector<TextRow> rows) {
  if (rows.size() < 2) return "";
  std::vector<std::size_t> widths(rows.front().size());
  for (TextRow& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      row[i] = terminal_text(row[i]);
      widths[i] = std::max(widths[i], shown_width(row[i]));
    }
  }
  std::string text = title + "\n";
  for (const TextRow& row : rows) {
    for (std::size_t i = 0; i + 1 < row.size(); ++i) {
      text += row[i] + std::string(widths[i] - shown_width(row[i]) + 2, ' ');
    }
    text += row.back() + '\n';
  }
  return text;
}

/// A header that starts with the columns which tell points apart.
TextRow place_header(const Experiment& experiment, const TextRow& rest) {
  TextRow row = {"Algorithm"};
  if (!experiment.seeking) row.emplace_back("Erlang");
  if (experiment.sweep) row.push_back(experiment.sweep->setting);
  row.insert(row.end(), rest.begin(), rest.end());
  return row;
}

TextRow place_cells(const Results& results, int point, const TextRow& rest) {
  const Experiment& experiment = results.experiment();
  TextRow row = {point_label(results, point)};
  if (!experiment.seeking)
    row.push_back(number_text(experiment.loads[point_at(experiment, point).load]));
  if (const SweepValue* value = sweep_value_of(results, point)) row.push_back(value->label);
  row.insert(row.end(), rest.begin(), rest.end());
  return row;
}

bool is_measured(const Results& results, const Metric& metric) {
  for (int point = 0; point < results.points(); ++point) {
    if (results.column(point, metric.key) >= 0) return true;
  }
  return false;
}

std::string metric_table(const Results& results, const std::string& title,
                         bool (*wanted)(const Metric&)) {
  const Experiment& experiment = results.experiment();
  std::vector<TextRow> rows = {place_header(experiment, {"Runs"})};
  std::vector<const Metric*> shown;
  for (const Metric& metric : metrics()) {
    if (metric.breakdown || metric.unlisted || !wanted(metric) || !is_measured(results, metric))
      continue;
    // A bound stands beside the downtime, which is first.
    shown.insert(is_downtime_bound(metric.key) ? shown.begin() + 1 : shown.end(), &metric);
  }
  for (const Metric* metric : shown) rows.front().emplace_back(metric->heading);
  for (int point = 0; point < results.points(); ++point) {
    const bool short_of_precision = experiment.precision && !results.precision_met(point);
    const std::string runs =
        std::to_string(results.runs(point).size()) + (short_of_precision ? "*" : "");
    TextRow& row = rows.emplace_back(place_cells(results, point, {runs}));
    for (const Metric* metric : shown) {
      const Summary value = summary(results, point, metric->key);
      row.push_back(is_downtime_bound(metric->key) ? minutes_text(value)
                                                   : metric_text(metric->key, value));
    }
  }
  return aligned(title, rows);
}

std::string downtime_tables(const Results& results) {
  return metric_table(results, "\nDowntime of the average connection, with no time for switching",
                      [](const Metric& metric) {
                        return metric.of_failures() && !metric.key.starts_with("worst");
                      }) +
         metric_table(results, "\nDowntime of the worst connection",
                      [](const Metric& metric) { return metric.key.starts_with("worst"); }) +
         (results.experiment().by_place == Places::all
              ? ""
              : "To see whose they are, set by_place to \"all\" and add --details.\n");
}

std::string breakdown_table(const Results& results, const Metric& breakdown) {
  std::vector<TextRow> rows = {place_header(results.experiment(), {"Part", "Share"})};
  for (int point = 0; point < results.points(); ++point) {
    const std::vector<Column>& columns = results.columns(point);
    for (int column = 0; column < std::ssize(columns); ++column) {
      if (columns[column].metric != &breakdown) continue;
      const Summary share = results.summary(point, column);
      if (share.mean == 0 && breakdown.hides_zeros) continue;
      rows.push_back(place_cells(results, point, {columns[column].name, summary_text(share)}));
    }
  }
  return aligned("\n" + std::string(breakdown.label), rows);
}

std::string hot_spot_tables(const Results& results) {
  constexpr std::size_t most = 10;
  std::vector<TextRow> links = {place_header(results.experiment(), {"Link", "Utilisation"})};
  std::vector<TextRow> pairs = {
      place_header(results.experiment(), {"Pair", "Blocking", "Blocked in all runs"})};
  std::vector<TextRow> down = {
      place_header(results.experiment(), {"Pair", "Unavailability", "Minutes a year"})};
  for (int point = 0; point < results.points(); ++point) {
    const std::vector<HotSpot> least = least_available_pairs(results, point);
    for (const HotSpot& pair : std::span(least).first(std::min(most, least.size()))) {
      down.push_back(place_cells(
          results, point,
          {pair.name, metric_text("unavailability", pair.share), minutes_text(pair.share)}));
    }
    const std::vector<HotSpot> fullest = fullest_links(results, point);
    for (const HotSpot& link : std::span(fullest).first(std::min(most, fullest.size())))
      links.push_back(place_cells(results, point, {link.name, summary_text(link.share)}));
    const std::vector<HotSpot> worst = worst_pairs(results, point);
    for (const HotSpot& pair : std::span(worst).first(std::min(most, worst.size()))) {
      if (pair.blocked == 0) break;
      const std::string counts = number_text(pair.blocked) + " of " + number_text(pair.asked) +
                                 (pair.doubtful ? ": too few to rank" : "");
      pairs.push_back(place_cells(results, point, {pair.name, summary_text(pair.share), counts}));
    }
  }
  return aligned("\nThe fullest links (CSV and JSON have all)", links) +
         aligned("\nThe most blocked node pairs (CSV and JSON have all)", pairs) +
         aligned("\nThe least available node pairs (CSV and JSON have all)", down);
}

/// `study` is `whole`, or its search for a load.
std::string difference_tables(const Results& study, const Results& whole) {
  const auto table = [&](const char* key, const std::string& what, const char* heading,
                         const std::vector<Rivals>& all) {
    std::vector<TextRow> rows = {place_header(study.experiment(), {"Difference", "Verdict"})};
    rows.front().front() = heading;
    for (const Rivals& rivals : all) {
      if (!can_compare(rivals, metric_named(key))) continue;
      const Comparison comparison = compare(rivals, key);
      if (!comparison.difference.ci95) continue;
      rows.push_back(place_cells(study, rivals.first.point,
                                 {metric_text(key, comparison.difference), comparison.text}));
      rows.back().front() = rivals.first.label + " − " + rivals.second.label;
    }
    return aligned("\nPaired differences in " + what + ", on the same requests", rows);
  };
  const auto tables = [&](const char* key, const std::string& what) {
    return table(key, what, "Algorithms", rivals_in(study)) +
           table(key, what + " between scenarios", "Scenarios", contrasts_in(study, whole));
  };
  if (study.experiment().seeking) return tables("capacity", "load carried");
  return tables("bandwidth_blocking", "bandwidth blocking") +
         tables("downtime", "downtime (minutes a year)");
}

std::string capacity_tables(const Results& whole) {
  const Results& search = *whole.capacity();
  const Experiment& experiment = search.experiment();
  std::vector<TextRow> rows = {place_header(experiment, {"Runs", "Erlang"})};
  for (int point = 0; point < search.points(); ++point) {
    rows.push_back(place_cells(search, point,
                               {std::to_string(search.runs(point).size()),
                                summary_text(summary(search, point, "capacity"))}));
  }
  return aligned("\nLoad carried where " + experiment.target_metric + " is " +
                     number_text(*experiment.target_blocking),
                 rows) +
         difference_tables(search, whole);
}

std::string table_footnotes(const Results& results) {
  bool bounded = false;
  bool imprecise = false;
  for (int point = 0; point < results.points(); ++point) {
    bounded |= summary(results, point, "rejected").upper95.has_value();
    imprecise |= results.experiment().precision && !results.precision_met(point);
  }
  std::string text;
  if (bounded) text += "<  Nothing was blocked: this is a cautious 95% upper bound.\n";
  if (imprecise) text += "*  The precision was not reached.\n";
  if (results.shard().count > 1) text += "This is only " + shard_name(results.shard()) + ".\n";
  return text;
}

std::string study_tables(const Results& results, bool details) {
  const Experiment& experiment = results.experiment();
  const bool several = experiment.sweep && experiment.sweep->setting == "topology";
  const std::string& name = experiment.topology.name;
  std::string text = metric_table(results,
                                  terminal_text(name.empty() || several ? "Results" : name) +
                                      ": means per run, ± their 95% intervals",
                                  [](const Metric& metric) { return metric.main; });
  text += table_footnotes(results);
  if (experiment.failures.measured) text += downtime_tables(results);
  if (details) {
    text += metric_table(results, "\nFurther metrics", [](const Metric& metric) {
      return !metric.main && !metric.of_failures();
    });
  }
  for (const Metric& metric : metrics()) {
    if (metric.breakdown && !metric.by_place && (details || metric.main))
      text += breakdown_table(results, metric);
  }
  if (results.experiment().by_place != Places::none)
    text += details ? hot_spot_tables(results) : "\nFor the results by place, add --details.\n";
  text += difference_tables(results, results);
  return results.capacity() != nullptr ? text + capacity_tables(results) : text;
}

}  // namespace

std::string results_table(const Results& results, bool details) {
  std::string text = study_tables(results, details);
  for (std::size_t i = 0; i < results.kept().size(); ++i) {
    text += "\nKept as " + quote(results.experiment().kept[i].name) + ". " +
            study_tables(results.kept()[i], details);
  }
  for (const std::string& warning : warnings_of(results))
    text += "\nWarning: " + terminal_text(warning) + "\n";
  return text + "\nMade by eonlab " + terminal_text(releases_text(results)) + ".\n";
}

}  // namespace eonlab
