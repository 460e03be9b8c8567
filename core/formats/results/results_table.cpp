#include "formats/results/results_table.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/strings.h"
#include "formats/results/comparison.h"
#include "formats/results/shards.h"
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

/// How many decimals show `digits` significant ones.
int decimals_for(double value, int digits) {
  return std::clamp(digits - 1 - static_cast<int>(std::floor(std::log10(std::abs(value)))), 0, 15);
}

/// The mean is rounded as far as its interval is, which shows two digits.
std::string summary_text(const Summary& summary) {
  if (std::isnan(summary.mean)) return "-";
  if (summary.upper95) return fmt::format("< {:.2g}", *summary.upper95);
  if (summary.ci95.value_or(0) <= 1e-12 * std::abs(summary.mean)) {
    const bool whole = summary.mean == std::floor(summary.mean);
    return fmt::format("{:.{}f}", summary.mean, whole ? 0 : decimals_for(summary.mean, 4));
  }
  const double ci95 = summary.ci95.value_or(0);
  return fmt::format("{0:.{2}f} ± {1:.{2}f}", summary.mean, ci95, decimals_for(ci95, 2));
}

/// A header that starts with the columns which tell points apart.
TextRow place_header(const Experiment& experiment, const TextRow& rest) {
  TextRow row = {"Algorithm", "Erlang"};
  if (experiment.sweep) row.push_back(experiment.sweep->setting);
  row.insert(row.end(), rest.begin(), rest.end());
  return row;
}

TextRow place_cells(const Results& results, int point, const TextRow& rest) {
  const Experiment& experiment = results.experiment();
  const Point place = point_at(experiment, point);
  TextRow row = {point_label(results, point), number_text(experiment.loads[place.load])};
  if (experiment.sweep) row.push_back(number_text(experiment.sweep->values[place.sweep]));
  row.insert(row.end(), rest.begin(), rest.end());
  return row;
}

/// `columns` pairs each metric's key with its heading.
std::string metric_table(const Results& results, const std::string& title,
                         const std::vector<std::pair<const char*, const char*>>& columns) {
  const Experiment& experiment = results.experiment();
  std::vector<TextRow> rows = {place_header(experiment, {"Runs"})};
  for (const auto& [key, heading] : columns) rows.front().emplace_back(heading);
  for (int point = 0; point < results.points(); ++point) {
    const bool short_of_precision = experiment.precision && !results.precision_met(point);
    const std::string runs =
        std::to_string(results.runs(point).size()) + (short_of_precision ? "*" : "");
    TextRow& row = rows.emplace_back(place_cells(results, point, {runs}));
    for (const auto& [key, heading] : columns)
      row.push_back(summary_text(summary(results, point, key)));
  }
  return aligned(title, rows);
}

std::string breakdown_table(const Results& results, const MetricInfo& breakdown) {
  std::vector<TextRow> rows = {place_header(results.experiment(), {"Part", "Share"})};
  for (int point = 0; point < results.points(); ++point) {
    for (const Part& part : results.parts(point)) {
      if (part.breakdown != breakdown.key) continue;
      const Summary share = results.summary(point, part.column);
      if (share.mean == 0 && breakdown.key == "blocking_by_reason") continue;
      rows.push_back(place_cells(results, point, {part.name, summary_text(share)}));
    }
  }
  return aligned("\n" + std::string(breakdown.label), rows);
}

std::string difference_table(const Results& results) {
  std::vector<TextRow> rows = {place_header(results.experiment(), {"Difference", "Verdict"})};
  rows.front().front() = "Algorithms";
  for (const Rivals rivals : rivals_in(results)) {
    const Comparison comparison = compare(results, rivals, "bandwidth_blocking");
    if (!comparison.difference.ci95) continue;
    rows.push_back(
        place_cells(results, rivals.first, {summary_text(comparison.difference), comparison.text}));
    rows.back().front() += " − " + point_label(results, rivals.second);
  }
  return aligned("\nPaired differences in bandwidth blocking, on the same requests", rows);
}

std::string table_footnotes(const Results& results) {
  bool bounded = false;
  bool unproven = false;
  bool imprecise = false;
  for (int point = 0; point < results.points(); ++point) {
    bounded |= summary(results, point, "rejected").upper95.has_value();
    unproven |= summary(results, point, "unproven").mean > 0;
    imprecise |= results.experiment().precision && !results.precision_met(point);
  }
  std::string text;
  if (bounded) text += "<  Nothing was blocked: this is a 95% upper bound.\n";
  if (imprecise) text += "*  The precision was not reached.\n";
  if (unproven)
    text += "Unproven decisions ran out of search steps, so those points are not exact.\n";
  if (results.shard().count > 1) text += "This is only " + shard_name(results.shard()) + ".\n";
  return text;
}

}  // namespace

std::string results_table(const Results& results, bool details) {
  const std::string& name = results.experiment().topology.name;
  std::string text = metric_table(
      results,
      terminal_text(name.empty() ? "Results" : name) + ": means per run, ± their 95% intervals",
      {{"rejected", "Rejected"},
       {"blocking", "Blocking"},
       {"bandwidth_blocking", "Bandwidth blocking"},
       {"utilization", "Utilisation"},
       {"decision_us", "Decision µs"},
       {"unproven", "Unproven"}});
  text += table_footnotes(results);
  if (details) {
    text += metric_table(results, "\nFurther metrics",
                         {{"survival", "Survival"},
                          {"fragmentation", "Fragmentation"},
                          {"working_km", "Working km"},
                          {"backup_km", "Backup km"},
                          {"backup_ratio", "Backup / working"}});
  }
  for (const MetricInfo& breakdown : breakdowns) {
    if (details || breakdown.key == "blocking_by_class")
      text += breakdown_table(results, breakdown);
  }
  return text + difference_table(results);
}

}  // namespace eonlab
