#include <cmath>
#include <map>

#include "base/strings.h"
#include "formats/results/comparison.h"
#include "formats/results/results_table.h"
#include "formats/text/escape.h"

namespace eonlab {
namespace {

std::string csv_number(std::optional<double> value) {
  return value && !std::isnan(*value) ? number_text(*value) : "";
}

/// A point's cells, each with the name of its column.
std::vector<std::pair<std::string, std::string>> csv_row(const Results& results, int point) {
  const Experiment& experiment = results.experiment();
  const Point place = point_at(experiment, point);
  std::vector<std::pair<std::string, std::string>> row;
  row.emplace_back("algorithm", csv_cell(experiment.algorithms[place.algorithm].id));
  row.emplace_back("label", csv_cell(point_label(results, point)));
  row.emplace_back("load", csv_number(experiment.loads[place.load]));
  if (experiment.sweep) {
    row.emplace_back(experiment.sweep->setting, csv_number(experiment.sweep->values[place.sweep]));
  }
  row.emplace_back("runs", std::to_string(results.runs(point).size()));
  if (experiment.precision)
    row.emplace_back("precision_met", results.precision_met(point) ? "true" : "false");

  // The bounds stand between the first metrics and the first breakdown.
  std::vector<std::pair<std::string, std::string>> bounds;
  int number = 0;
  for (const Column& column : results.columns(point)) {
    const Metric& metric = *column.metric;
    const std::string name = std::string(metric.key) + (metric.breakdown ? ":" + column.name : "");
    const Summary summary = results.summary(point, number++);
    if (metric.unlisted) continue;
    if (metric.breakdown) {
      row.insert(row.end(), bounds.begin(), bounds.end());
      bounds.clear();
    }
    row.emplace_back(name, csv_number(summary.mean));
    row.emplace_back(name + "_ci95", csv_number(summary.ci95));
    if (metric.at_most != nullptr)
      bounds.emplace_back(name + "_upper95", csv_number(summary.upper95));
  }
  return row;
}

}  // namespace

std::string results_csv(const Results& results) {
  // Points may have different parts, so the columns are those that any of them has.
  std::vector<std::string> names;
  std::map<std::string, std::size_t> places;
  std::vector<std::vector<std::string>> rows(results.points());
  for (int point = 0; point < results.points(); ++point) {
    for (auto& [name, cell] : csv_row(results, point)) {
      const std::size_t column = places.try_emplace(name, names.size()).first->second;
      if (column == names.size()) names.push_back(name);
      rows[point].resize(names.size());
      rows[point][column] = std::move(cell);
    }
  }
  std::string text;
  for (const std::string& name : names) text += csv_cell(name) + ',';
  text.back() = '\n';
  for (std::vector<std::string>& row : rows) {
    row.resize(names.size());
    for (const std::string& cell : row) text += cell + ',';
    text.back() = '\n';
  }
  return text;
}

}  // namespace eonlab
