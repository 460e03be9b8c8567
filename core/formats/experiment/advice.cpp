#include "formats/experiment/advice.h"

#include "base/strings.h"
#include "formats/experiment/fibre_checks.h"
#include "formats/experiment/fibre_fields.h"
#include "formats/experiment/labels.h"
#include "formats/experiment/typed_lists.h"
#include "formats/text/words.h"

namespace eonlab {
namespace {

/// See `OptionInfo::quiet`.
void note_unswept_options(const Experiment& experiment,
                          const std::function<void(const std::string&)>& note) {
  const std::string& key = experiment.sweep->setting;
  bool others_swept = false;
  std::vector<std::string> passed_over;
  for (const AlgorithmSpec& spec : experiment.algorithms) {
    for (const OptionInfo& option : info_of(spec).options) {
      if (option.key != key) continue;
      if (option.quiet) passed_over.push_back(label_of(spec));
      others_swept |= !option.quiet;
    }
  }
  if (!others_swept || passed_over.empty()) return;
  note("The sweep does not change the " + key + " of " + join(passed_over) +
       ". To sweep that, use a study without the other algorithms that have one.");
}

}  // namespace

void note_unused_fields(const Experiment& experiment, Naming naming,
                        const std::function<void(const std::string&)>& note) {
  const auto note_if_set = [&](const std::string& key, const std::string& why) {
    const Field* field = find_field(key);
    if (field == nullptr) return;
    const std::string text = field->codec.text(*field, experiment);
    if (text == field->codec.text(*field, defaults_beside(experiment))) return;
    const std::string value =
        field->codec.kind == std::string_view("data")
            ? "given"
            : key_or_label(text, choice_label(*field, shown_text(*field, text)));
    note(worded(setting_name(key) + " is " + value + ", but " + why, naming));
  };
  const auto needs = [&](const std::string& key, const char* other, bool given) {
    if (!given) note_if_set(key, "has no effect without " + setting_name(other) + ".");
  };
  const std::string swept = experiment.sweep ? experiment.sweep->setting : "";
  // A link always has a network, swept or not, and a file's `noise` also holds the parameters.
  if (!is_among(swept, "topology noise")) note_if_set(swept, "the sweep replaces it.");
  if (experiment.sweep) note_unswept_options(experiment, note);
  needs("target_metric", "target_blocking", experiment.target_blocking.has_value());
  for (const char* key : {"cuts_per_1000km_year", "repair_hours"})
    needs(key, "failures", experiment.failures.measured);

  const FibreUse use = fibre_use(experiment);
  for (const Field& field : fields()) {
    if (field.of_noise) needs(field.key, "noise", use.noise);
  }
  if (use.slots && use.bands)
    note_if_set("slots", "holds only where the sweep gives no bands, since each band has its own.");
  const bool cored = experiment.network.cores > 1 || swept == "cores";
  if (use.noise && cored != use.crosstalk) {
    const std::string fault =
        cored ? " is not set, so the cores do not disturb each other."
              : " has no effect with one core. Raise " + setting_name("cores") + ".";
    note(worded(setting_name("crosstalk_db") + fault, naming));
  }
  for (const char* key : {"precision_metric", "max_runs"})
    needs(key, "precision", experiment.precision.has_value());
}

std::string misplaced_key_advice(std::string_view key) {
  const std::string folded = fold_name(key);
  const auto has = [&](const char* word) { return folded.find(word) != std::string::npos; };
  if ((has("hold") && !has("holdingc") && !has("cap") && !has("threshold")) || has("duration") ||
      has("service") || has("arrivalrate") || has("interarrival") || folded == "mu" ||
      folded == "lambda") {
    return "The mean holding time is always 1, so the load in Erlang is also the arrival rate. "
           "Give loads as your arrival rate times your mean holding time.";
  }
  std::vector<std::string> owners;
  std::string example;
  for (const AlgorithmInfo& info : algorithms()) {
    for (const OptionInfo& option : info.options) {
      if (fold_name(option.key) != folded) continue;
      owners.push_back(info.id);
      example = R"({"id": ")" + info.id + R"(", ")" + option.key + R"(": …})";
    }
  }
  if (owners.empty()) return noise_key_advice(key);
  return "It is an option of an algorithm (" + join(owners) +
         "), so it goes in algorithms, as in " + example + ".";
}

}  // namespace eonlab
