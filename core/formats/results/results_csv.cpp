#include <cmath>
#include <functional>
#include <map>

#include "base/strings.h"
#include "formats/results/comparison.h"
#include "formats/results/results_table.h"
#include "formats/text/escape.h"
#include "formats/text/number.h"
#include "formats/text/words.h"

namespace eonlab {
namespace {

std::string csv_number(std::optional<double> value) {
  return value && !std::isnan(*value) ? number_text(*value) : "";
}

/// Cells, each with the name of its column.
using CsvRow = std::vector<std::pair<std::string, std::string>>;

/// A script may give an option the name of another column, which keeps it.
std::string swept_column(const std::string& setting) {
  bool taken = is_among(setting,
                        "algorithm label load run precision_met first second metric difference "
                        "difference_ci95 verdict");
  for (const Metric& metric : metrics()) {
    for (const char* ending : {"", "_ci95", "_upper95"})
      taken |= setting == std::string(metric.key) + ending;
  }
  return taken ? "sweep:" + setting : setting;
}

void add_csv_place(CsvRow& row, const Results& results, int point) {
  const Experiment& experiment = results.experiment();
  const double load = experiment.loads[point_at(experiment, point).load];
  row.emplace_back("load", experiment.seeking ? "" : csv_number(load));
  const SweepValue* value = sweep_value_of(results, point);
  if (value == nullptr) return;
  // Beside "none", numbers are labels too, and a negative one must not be guarded as text.
  const bool is_number = value->label == csv_number(parse_number(value->label));
  row.emplace_back(swept_column(experiment.sweep->setting),
                   is_number ? value->label : csv_cell(value->label));
}

CsvRow csv_identity(const Results& results, int point) {
  const Experiment& experiment = results.experiment();
  CsvRow row = {
      {"algorithm", csv_cell(experiment.algorithms[point_at(experiment, point).algorithm].id)},
      {"label", csv_cell(point_label(results, point))}};
  add_csv_place(row, results, point);
  return row;
}

std::string csv_name(const Column& column) {
  return std::string(column.metric->key) + (column.metric->breakdown ? ":" + column.name : "");
}

CsvRow csv_row(const Results& results, int point) {
  const Experiment& experiment = results.experiment();
  CsvRow row = csv_identity(results, point);
  row.emplace_back("runs", std::to_string(results.runs(point).size()));
  if (experiment.precision)
    row.emplace_back("precision_met", results.precision_met(point) ? "true" : "false");

  // The bounds stand between the first metrics and the first breakdown.
  CsvRow bounds;
  int number = 0;
  for (const Column& column : results.columns(point)) {
    const Metric& metric = *column.metric;
    const std::string name = csv_name(column);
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
  if (const Results* search = results.capacity()) {
    const Point place = point_at(experiment, point);
    const Summary load = summary(
        *search, point_number(search->experiment(), {place.algorithm, 0, place.sweep}), "capacity");
    row.emplace_back("capacity", csv_number(load.mean));
    row.emplace_back("capacity_ci95", csv_number(load.ci95));
  }
  return row;
}

/// Rows may have different cells, so the columns are those that any of them has.
class CsvTable {
 public:
  /// The first columns, which even a table with no rows has.
  explicit CsvTable(const std::vector<std::string>& names) {
    for (const std::string& name : names) columns_.emplace(name, columns_.size());
  }

  void add(const CsvRow& cells) {
    std::vector<std::string>& row = rows_.emplace_back();
    for (const auto& [name, cell] : cells) {
      const std::size_t column = columns_.emplace(name, columns_.size()).first->second;
      row.resize(columns_.size());
      row[column] = cell;
    }
  }

  [[nodiscard]] std::string text() const {
    std::vector<std::string> names(columns_.size());
    for (const auto& [name, column] : columns_) names[column] = csv_cell(name);
    std::string text;
    const auto add_line = [&](const std::vector<std::string>& row) {
      for (std::size_t i = 0; i < names.size(); ++i) text += (i < row.size() ? row[i] : "") + ',';
      text.back() = '\n';
    };
    add_line(names);
    for (const std::vector<std::string>& row : rows_) add_line(row);
    return text;
  }

 private:
  std::map<std::string, std::size_t> columns_;
  std::vector<std::vector<std::string>> rows_;
};

using AddRow = std::function<void(CsvRow)>;

/// Of the rows that `list` gives for the study, and then for each one that it keeps.
std::string csv_of(const Results& results, const std::vector<std::string>& first_columns,
                   void (*list)(const Results&, const AddRow&)) {
  CsvTable table(first_columns);
  const auto add_study = [&](const Results& study, const std::string& name) {
    list(study, [&](CsvRow row) {
      if (!results.kept().empty()) row.emplace_back("kept", csv_cell(name));
      table.add(row);
    });
  };
  add_study(results, "");
  for (std::size_t i = 0; i < results.kept().size(); ++i)
    add_study(results.kept()[i], results.experiment().kept[i].name);
  return table.text();
}

void list_runs(const Results& study, const AddRow& add) {
  for (int point = 0; point < study.points(); ++point) {
    const std::vector<Column>& columns = study.columns(point);
    for (const auto& [number, outcome] : study.runs(point)) {
      CsvRow row = csv_identity(study, point);
      row.emplace_back("run", std::to_string(number));
      for (std::size_t i = 0; i < columns.size(); ++i) {
        if (!columns[i].metric->unlisted || study.experiment().seeking)
          row.emplace_back(csv_name(columns[i]), csv_number(outcome[i]));
      }
      add(std::move(row));
    }
  }
  if (study.capacity() != nullptr) list_runs(*study.capacity(), add);
}

void list_rivals(const Rivals& rivals, const AddRow& add) {
  const Results& study = *rivals.first.study;
  for (const Metric& metric : metrics()) {
    if (!can_compare(rivals, metric)) continue;
    const Comparison comparison = compare(rivals, metric.key);
    CsvRow row = {{"first", csv_cell(rivals.first.label)},
                  {"second", csv_cell(rivals.second.label)}};
    add_csv_place(row, study, rivals.first.point);
    row.insert(row.end(), {{"metric", std::string(metric.key)},
                           {"runs", std::to_string(rivals.runs)},
                           {"difference", csv_number(comparison.difference.mean)},
                           {"difference_ci95", csv_number(comparison.difference.ci95)},
                           {"verdict", comparison.verdict}});
    add(std::move(row));
  }
}

void list_differences(const Results& whole, const AddRow& add) {
  for (const Results* study : {&whole, whole.capacity()}) {
    if (study == nullptr) continue;
    for (const Rivals& rivals : rivals_in(*study)) list_rivals(rivals, add);
    for (const Rivals& rivals : contrasts_in(*study, whole)) list_rivals(rivals, add);
  }
}

}  // namespace

std::string results_csv(const Results& results) {
  return csv_of(results, {}, [](const Results& study, const AddRow& add) {
    for (int point = 0; point < study.points(); ++point) add(csv_row(study, point));
  });
}

std::string runs_csv(const Results& results) {
  return csv_of(results, {"algorithm", "label", "load"}, list_runs);
}

std::string differences_csv(const Results& results) {
  return csv_of(results, {"first", "second", "load"}, list_differences);
}

}  // namespace eonlab
