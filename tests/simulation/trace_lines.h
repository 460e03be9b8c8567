#pragma once

#include <nlohmann/json.hpp>
#include <vector>

#include "formats/results/trace.h"
#include "formats/text/json.h"

namespace eonlab::testing_studies {

inline std::vector<Json> trace_lines(const Experiment& experiment) {
  std::vector<Json> lines;
  trace_run(setup_of(experiment, {}), 0,
            [&](const Served& served) { lines.push_back(parse_json(trace_line(served))); });
  return lines;
}

}  // namespace eonlab::testing_studies
