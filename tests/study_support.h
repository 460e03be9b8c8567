#pragma once

#include <gmock/gmock.h>

#include <fstream>
#include <nlohmann/json.hpp>
#include <sstream>
#include <string>

#include "base/strings.h"
#include "formats/experiment/experiment_file.h"
#include "formats/results/results_file.h"
#include "simulation/parallel.h"

namespace eonlab::testing_studies {

inline std::string file_text(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  EXPECT_TRUE(file.good()) << path;
  std::ostringstream text;
  text << file.rdbuf();
  return text.str();
}

inline std::string source_file(const std::string& path) {
  return file_text(EONLAB_SOURCE_DIR "/" + path);
}

/// `study` with the members in `changes` put over it. A null takes its member away.
inline Json changed(Json study, const std::string& changes) {
  study.merge_patch(parse_json("{" + changes + "}"));
  return study;
}

/// A small study that blocks some requests.
inline Json small_study(const std::string& changes = "") {
  const char* const study = R"({"topology": "nsfnet", "algorithms": ["ksp", "two-step"],
    "loads": [20, 40], "slots": 64, "requests": 400, "warmup": 50, "runs": 3})";
  return changed(parse_json(study), changes);
}

inline Experiment small_experiment(const std::string& changes = "") {
  return experiment_from_json(small_study(changes));
}

/// Two nodes and one link, on which every request takes one of ten slots.
inline const std::string erlang_link = R"(
  "topology": {"nodes": [{"name": "A"}, {"name": "B"}], "links": [{"from": "A", "to": "B", "km": 1}]},
  "algorithms": ["ksp"], "slots": 10, "guard": 0, "gbps": {"values": [10]})";

inline double erlang_b(double load, int servers) {
  double blocking = 1;
  for (int n = 1; n <= servers; ++n) blocking = load * blocking / (n + load * blocking);
  return blocking;
}

/// All of a results file that must be repeatable.
inline Json without_timings(Json results) {
  for (Json& point : results.at("points")) point.erase("decision_us");
  if (!results.contains("kept")) return results;
  for (Json& kept : results["kept"]) kept = without_timings(kept);
  return results;
}

inline Json repeatable(const Results& results) {
  return without_timings(parse_json(write_results(results)));
}

template <typename Action>
InputError refusal_of(const Action& action) {
  try {
    static_cast<void>(action());
  } catch (const InputError& error) {
    return error;
  }
  return InputError("(accepted)");
}

}  // namespace eonlab::testing_studies
