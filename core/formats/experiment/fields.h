#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/text/json.h"
#include "simulation/experiment.h"

namespace eonlab {

inline constexpr int format_version = 1;

inline constexpr int max_algorithms = 32;
inline constexpr int max_list_values = 500;  ///< Of loads, bit rates or a sweep.
inline constexpr int max_points = 5'000;
inline constexpr int max_study_runs = 200'000;
inline constexpr double max_study_requests = 1e13;
inline constexpr int max_traffic_rows = 250'000;     ///< Of a traffic matrix or a request list.
inline constexpr int max_place_numbers = 2'000'000;  ///< That `by_place` adds to results.

/// The numbers that a setting may have.
struct Range {
  double min = 0;
  double max = 0;
  bool whole = false;
};

/// What reading an experiment may need from its surroundings.
struct ExperimentSource {
  /// The bytes of a file that the experiment names, or nothing where there is no such file.
  /// Unset where files cannot be reached.
  std::function<std::optional<std::string>(const std::string& name)> open = {};
  /// Is told each assumption that was made, as a sentence.
  std::function<void(const std::string&)> note = {};
};

struct Field;

/// How a field's value goes into an experiment, and comes out for a file or for a link.
struct Codec {
  const char* kind;  ///< Of control: whole, number, choice, flag, text or data.
  /// Takes the JSON form or the text form. The experiment holds the fields before this one.
  void (*read)(const Json& value, const Field&, Experiment&, const ExperimentSource&);
  Json (*json)(const Field&, const Experiment&);
  std::string (*text)(const Field&, const Experiment&);
};

/// One key of an experiment, as files, links and the page's fields all know it.
struct Field {
  std::string key;
  std::string label;
  std::string group;  ///< main, spectrum, fibre, traffic, failures or statistics.
  std::string help;   ///< One line for the user.
  Codec codec;
  Range range = {};  ///< Of its number, or of each of its numbers.
  bool required = false;
  bool sweepable = false;
  bool replaced_by_list = false;  ///< Whether it has no meaning beside a request list.
  bool lists_numbers = false;     ///< Whether its text has numbers with commas between them.
  std::vector<std::string> choices = {};
  std::vector<std::string> choice_labels = {};  ///< One for each, unless they are plain words.
  bool sampling = false;  ///< Whether it says what to run or how often, and leaves the model alone.
  bool quiet = false;     ///< Whether files leave it out while it has its default.
  bool of_noise = false;  ///< Whether files hold it inside `noise`, while that is on.
  std::vector<std::string> usual = {};  ///< Values for the page to offer. Others may be typed.

  [[nodiscard]] bool applies_to(const Experiment& experiment) const {
    return !replaced_by_list || !experiment.traffic.list;
  }
};

/// In the order in which files give them, and in which they are read.
[[nodiscard]] const std::vector<Field>& fields();

/// What the fields of `experiment` would be if left out, which a request list changes.
[[nodiscard]] Experiment defaults_beside(const Experiment& experiment);

/// Null for an unknown key.
[[nodiscard]] const Field* find_field(std::string_view key);

}  // namespace eonlab
