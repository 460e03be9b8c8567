#include "formats/results/comparison.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace eonlab {

namespace {

void add_rivals(std::vector<Rivals>& all, Rival first, Rival second) {
  int runs = 0;
  for (const auto& [number, outcome] : first.study->runs(first.point))
    runs += second.study->runs(second.point).contains(number) ? 1 : 0;
  if (runs > 0) all.push_back({std::move(first), std::move(second), runs});
}

/// "BB_Cost (US26)", or "KSP (k = 3, Before)" where the label has brackets already.
std::string qualified(const std::string& label, const std::string& words) {
  if (label.ends_with(')')) return label.substr(0, label.size() - 1) + ", " + words + ")";
  return label + " (" + words + ")";
}

std::string with_sweep_value(const Results& study, int point) {
  const std::string& setting = study.experiment().sweep->setting;
  const std::string& value = sweep_value_of(study, point)->label;
  return qualified(point_label(study, point),
                   setting == "topology" ? value : setting + " = " + value);
}

void add_sweep_contrasts(std::vector<Rivals>& all, const Results& study) {
  const Experiment& experiment = study.experiment();
  const int values = sweep_count(experiment);
  const Experiment base = scenario_of(experiment, 0);
  for (int sweep = 1; sweep < values; ++sweep) {
    if (!same_requests(scenario_of(experiment, sweep), base)) continue;
    for (int point = 0; point < study.points(); point += values) {
      add_rivals(all, {&study, point + sweep, with_sweep_value(study, point + sweep)},
                 {&study, point, with_sweep_value(study, point)});
    }
  }
}

/// A kept curve is set against the one of its own algorithm, or against all if there is none.
void add_kept_contrasts(std::vector<Rivals>& all, const Results& study, const Results& kept,
                        const std::string& name) {
  const Experiment& ours = study.experiment();
  const Experiment& theirs = kept.experiment();
  if (study.experiment().seeking && (ours.target_blocking != theirs.target_blocking ||
                                     ours.target_metric != theirs.target_metric)) {
    return;
  }
  const bool same_sweep =
      ours.sweep && theirs.sweep && ours.sweep->setting == theirs.sweep->setting;
  // Two sweeps of different settings have nothing to be lined up by.
  if (ours.sweep && theirs.sweep && !same_sweep) return;
  std::vector<std::pair<int, int>> scenarios;
  for (int a = 0; a < sweep_count(ours); ++a) {
    for (int b = 0; b < sweep_count(theirs); ++b) {
      if (same_sweep && ours.sweep->values[a].label != theirs.sweep->values[b].label) continue;
      if (same_requests(scenario_of(ours, a), scenario_of(theirs, b))) scenarios.emplace_back(a, b);
    }
  }
  const auto add_curves = [&](int our_algorithm, int their_algorithm) {
    for (int load = 0; load < std::ssize(ours.loads); ++load) {
      const auto same = std::find(theirs.loads.begin(), theirs.loads.end(), ours.loads[load]);
      if (same == theirs.loads.end()) continue;
      for (const auto& [a, b] : scenarios) {
        const int first = point_number(ours, {our_algorithm, load, a});
        const int second = point_number(
            theirs, {their_algorithm, static_cast<int>(same - theirs.loads.begin()), b});
        const std::string label = theirs.sweep && !same_sweep ? with_sweep_value(kept, second)
                                                              : point_label(kept, second);
        add_rivals(all, {&study, first, point_label(study, first)},
                   {&kept, second, qualified(label, name)});
      }
    }
  };
  std::vector<std::string> labels;
  labels.reserve(ours.algorithms.size());
  for (const AlgorithmSpec& spec : ours.algorithms) labels.push_back(label_of(spec));
  for (int b = 0; b < std::ssize(theirs.algorithms); ++b) {
    const auto twin = std::find(labels.begin(), labels.end(), label_of(theirs.algorithms[b]));
    for (int a = 0; a < std::ssize(labels); ++a) {
      if (twin == labels.end() || twin - labels.begin() == a) add_curves(a, b);
    }
  }
}

}  // namespace

std::vector<Rivals> rivals_in(const Results& study) {
  const int curves = static_cast<int>(study.experiment().algorithms.size());
  const int length = study.points() / curves;
  const auto rival = [&](int point) { return Rival{&study, point, point_label(study, point)}; };
  std::vector<Rivals> all;
  for (int first = 0; first < curves; ++first) {
    for (int second = first + 1; second < curves; ++second) {
      for (int place = 0; place < length; ++place)
        add_rivals(all, rival(first * length + place), rival(second * length + place));
    }
  }
  return all;
}

std::vector<Rivals> contrasts_in(const Results& study, const Results& whole) {
  std::vector<Rivals> all;
  if (study.experiment().sweep) add_sweep_contrasts(all, study);
  for (std::size_t i = 0; i < whole.kept().size(); ++i) {
    const Results* kept =
        study.experiment().seeking ? whole.kept()[i].capacity() : &whole.kept()[i];
    if (kept != nullptr) add_kept_contrasts(all, study, *kept, whole.experiment().kept[i].name);
  }
  return all;
}

bool can_compare(const Rivals& rivals, const Metric& metric) {
  const auto has_it = [&](const Rival& one) {
    return one.study->column(one.point, metric.key) >= 0;
  };
  return !metric.claim.empty() && has_it(rivals.first) && has_it(rivals.second);
}

Comparison compare(const Rivals& rivals, std::string_view metric) {
  const auto& [first, second, runs] = rivals;
  const Summary difference =
      paired_difference(*first.study, first.point, *second.study, second.point, metric);
  if (difference.count > 1 && difference.mean == 0 && difference.ci95.value_or(0) == 0) {
    return {difference, "equal", "They are equal in every run."};
  }
  if (!difference.ci95) return {difference, "unclear", "One run cannot tell them apart."};
  if (std::abs(difference.mean) <= *difference.ci95) {
    return {difference, "unclear", "No clear difference: the interval includes zero."};
  }
  const bool lower = difference.mean < 0;
  const std::string claim = " " + std::string(metric_named(metric).claim) + " than ";
  return {difference, lower ? "lower" : "higher",
          (lower ? first : second).label + claim + (lower ? second : first).label + "."};
}

std::string point_label(const Results& results, int point) {
  const Experiment& experiment = results.experiment();
  return label_of(experiment.algorithms[point_at(experiment, point).algorithm]);
}

const SweepValue* sweep_value_of(const Results& results, int point) {
  const Experiment& experiment = results.experiment();
  return experiment.sweep ? &experiment.sweep->values[point_at(experiment, point).sweep] : nullptr;
}

}  // namespace eonlab
