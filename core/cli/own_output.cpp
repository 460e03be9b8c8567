#include "cli/own_output.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "cli/files.h"
#include "formats/experiment/experiment_file.h"
#include "formats/results/results_file.h"
#include "formats/results/results_table.h"
#include "formats/results/shards.h"

namespace eonlab {
namespace {

/// The first key of `saved` that `kept` lacks; blank where there is none.
std::string lost_key(const Json& saved, const Json& kept) {
  if (!saved.is_structured() || saved.type() != kept.type()) return "";
  std::size_t index = 0;
  for (auto item = saved.begin(); item != saved.end(); ++item, ++index) {
    const Json* twin = saved.is_object()     ? find_member(kept, item.key())
                       : index < kept.size() ? &kept[index]
                                             : nullptr;
    if (twin == nullptr && saved.is_object()) return item.key();
    if (twin == nullptr) break;
    if (std::string key = lost_key(*item, *twin); !key.empty()) return key;
  }
  return "";
}

/// Cells end at a comma, a line's end, or two or more spaces.
std::vector<std::string_view> cells_of(std::string_view text) {
  std::vector<std::string_view> cells;
  std::size_t start = 0;
  for (std::size_t at = 0; at <= text.size(); ++at) {
    const bool gap = text.substr(at, 2) == "  ";
    if (!gap && at < text.size() && text[at] != ',' && text[at] != '\n') continue;
    cells.push_back(text.substr(start, at - start));
    if (gap) at = std::min(text.find_first_not_of(' ', at), text.size()) - 1;
    start = at + 1;
  }
  return cells;
}

/// Whether `text` has the `known` cells, apart from those that are `open`.
bool agrees(std::string_view text, const std::vector<std::string_view>& known,
            const std::function<bool(std::size_t)>& open) {
  const std::vector<std::string_view> cells = cells_of(text);
  if (cells.size() != known.size()) return false;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (cells[i] != known[i] && !open(i)) return false;
  }
  return true;
}

Results without_times(const Results& results) {
  Results untimed(results.experiment(), results.shard());
  for (const auto [study, first_point] : results.parts()) {
    for (int point = 0; point < study->points(); ++point) {
      const int timed = study->column(point, "decision_us");
      for (auto [number, outcome] : study->runs(point)) {
        if (timed >= 0) outcome[timed] = no_value;
        untimed.add({first_point + point, number}, std::move(outcome), releases_text(results));
      }
    }
  }
  return untimed;
}

bool has_own_runs_of(const Results& results, const Results& earlier) {
  for (int point = 0; point < results.points(); ++point) {
    const int timed = results.column(point, "decision_us");
    for (const auto& [number, outcome] : earlier.runs(point)) {
      const auto now = results.runs(point).find(number);
      // A run past the one that reaches a precision is dropped in any case.
      if (now == results.runs(point).end() && results.precision_met(point)) continue;
      if (now == results.runs(point).end()) return false;
      for (int i = 0; i < std::ssize(outcome); ++i) {
        if (i != timed && !std::isnan(outcome[i]) && outcome[i] != now->second[i]) return false;
      }
    }
  }
  return true;
}

}  // namespace

InputError not_replaced(const std::string& file, const std::string& fault) {
  return InputError(file_label(file) + " " + fault +
                    ", so it is not replaced. Remove it, or choose another --output.");
}

std::optional<Results> own_runs(const std::string& file, const Results& study) {
  const std::string bytes = read_if_there(file);
  if (bytes.empty()) return std::nullopt;
  Json saved;
  std::optional<Results> earlier;
  try {
    saved = parse_study_file(bytes);
    earlier = results_from_json(saved);
  } catch (const InputError& error) {
    const bool results = find_member(saved, "points") != nullptr;
    throw not_replaced(file, results ? "holds results that this release cannot read (" +
                                           std::string(error.what()) + ")"
                                     : "is not the output of this study");
  }
  if (const std::string key = differing_key(earlier->experiment(), study.experiment());
      !key.empty()) {
    throw not_replaced(file, "holds results of another experiment, which differs in " + key);
  }
  if (earlier->shard() != study.shard()) {
    throw not_replaced(
        file, "holds " + shard_name(earlier->shard()) + ", not " + shard_name(study.shard()));
  }
  if (const std::string key = lost_key(saved, results_to_json(*earlier)); !key.empty()) {
    throw not_replaced(file,
                       "holds the key " + quote(key) + ", which the command would not write again");
  }
  return earlier;
}

bool has_runs_of(const Results& results, const Results& earlier) {
  const std::vector<Results::Part> now = results.parts();
  return std::equal(
      now.begin(), now.end(), earlier.parts().begin(),
      [](Results::Part a, Results::Part b) { return has_own_runs_of(*a.study, *b.study); });
}

bool may_be_own_text(std::string_view text, const Results& study) {
  const Results blank(study.experiment(), study.shard());
  const std::string table = results_table(blank);
  if (text.starts_with(table.substr(0, table.find('\n') + 1))) return true;
  // The rows of runs and of differences cannot be foreseen, so only their headers are looked at.
  const std::string_view header = text.substr(0, text.find('\n'));
  if (header.starts_with("first,second,load") ||
      (header.starts_with("algorithm,label,load") && header.find(",run,") != header.npos)) {
    return true;
  }
  const std::string csv = results_csv(blank);
  const std::vector<std::string_view> known = cells_of(csv);
  return agrees(text, known, [&](std::size_t i) {
    return known[i].empty() || known[i] == "0" || known[i] == "false";
  });
}

bool is_own_text(std::string_view text, const Results& results) {
  const Results untimed = without_times(results);
  const auto is = [&](const std::string& with_times, const std::string& without) {
    const std::vector<std::string_view> known = cells_of(with_times);
    const std::vector<std::string_view> timeless = cells_of(without);
    return known.size() == timeless.size() &&
           agrees(text, known, [&](std::size_t i) { return known[i] != timeless[i]; });
  };
  return is(results_csv(results), results_csv(untimed)) ||
         is(runs_csv(results), runs_csv(untimed)) || text == differences_csv(results) ||
         is(results_table(results), results_table(untimed)) ||
         is(results_table(results, true), results_table(untimed, true));
}

}  // namespace eonlab
