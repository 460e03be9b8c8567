// One libFuzzer program for every reader; EONLAB_FUZZ_READER names the one to run.
// A reader may refuse its input with an InputError. Any other exception is a finding, and so is
// a result that does not survive being written and read again.

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <map>
#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "formats/experiment/experiment_file.h"
#include "formats/experiment/request_list.h"
#include "formats/experiment/settings.h"
#include "formats/experiment/traffic_matrix.h"
#include "formats/file_kind.h"
#include "formats/results/results_file.h"
#include "formats/results/results_table.h"
#include "formats/topology/assemble.h"
#include "formats/topology/builtin.h"
#include "formats/topology/demands.h"
#include "formats/topology/export.h"
#include "formats/topology/readers/readers.h"
#include "formats/topology/survey.h"
#include "formats/topology/topology_json.h"
#include "topology/workbooks.h"

namespace eonlab {
namespace {

void require(bool holds, const std::string& what) {
  if (holds) return;
  std::fprintf(stderr, "finding: %s\n", what.c_str());
  std::abort();
}

/// Runs a check on what a reader has accepted, where even an InputError is a finding.
template <class Check>
void check_accepted(Check check) {
  try {
    check();
  } catch (const InputError& error) {
    require(false, std::string("what was accepted is then refused: ") + error.what());
  }
}

void check_topology(const Topology& topology) {
  check_accepted([&] {
    const std::string json = write_topology_json(topology);
    require(write_topology_json(topology_from_json(parse_json(json))) == json, "JSON changes it");
    for (const char* format : {"csv", "graphml"}) {
      const Topology again = import_topology(export_topology(topology, format)).topology;
      require(again.links.size() == topology.links.size(), std::string(format) + " loses links");
      // Names that differ only in control characters may come back as one.
      require(again.risks.empty() == topology.risks.empty() &&
                  again.risks.size() <= topology.risks.size(),
              std::string(format) + " changes the risk groups");
    }
    const Survey survey = survey_topology(topology);
    require(survey.unprotectable_pairs >= 0 && survey.unprotectable_pairs <= survey.pairs,
            "survey");
  });
}

void check_raw(RawNetwork raw) {
  ImportedTopology draft = assemble(std::move(raw));
  complete(draft, {});
  check_topology(draft.topology);
}

void check_experiment(const Experiment& experiment) {
  check_accepted([&] {
    const std::string file = write_experiment(experiment);
    require(write_experiment(read_experiment(file)) == file, "its file changes the experiment");
    require(write_experiment(experiment_from_settings(settings_of(experiment))) == file,
            "its link changes the experiment");
  });
}

std::string text_of(std::string_view bytes) {
  return decode_text(bytes).text;
}

Json json_of(std::string_view bytes) {
  return parse_json(text_of(bytes), NonFinite::as_null);
}

/// These go through the choice of format and the decoding, as a user's file does.
void fuzz_any_topology(std::string_view bytes) {
  check_topology(import_topology(bytes).topology);
}

void fuzz_gnpy(std::string_view bytes) {
  const Json json = json_of(bytes);
  if (const Json* network = find_gnpy_network(json)) check_raw(read_gnpy(*network));
}

void fuzz_net2plan(std::string_view bytes) {
  static const Topology pair = import_topology("A,B,5").topology;
  Notes notes;
  try {
    (void)read_net2plan_demands(text_of(bytes), pair, notes);
  } catch (const InputError&) {  // NOLINT(bugprone-empty-catch): it may still be a network.
  }
  check_raw(read_net2plan(XmlDocument(text_of(bytes)).root()));
}

void fuzz_sndlib_xml(std::string_view bytes) {
  check_raw(read_sndlib_xml(XmlDocument(text_of(bytes)).root()));
  (void)read_sndlib_demands(text_of(bytes));
}

void fuzz_sndlib_native(std::string_view bytes) {
  check_raw(read_sndlib_native(text_of(bytes)));
  (void)read_sndlib_demands(text_of(bytes));
}

void fuzz_results(std::string_view bytes) {
  const Results results = read_results(bytes);
  check_accepted([&] {
    const std::string file = write_results(results);
    require(write_results(read_results(file)) == file, "their file changes the results");
    (void)results_table(results);
    (void)results_csv(results);
  });
}

/// Each input goes to both readers, so that both are fuzzed for the whole time.
void fuzz_traffic(std::string_view bytes) {
  static const Topology topology = builtin_topology("nsfnet").value_or(Topology{});
  Notes notes;
  try {
    const auto matrix = read_traffic_matrix(bytes, topology, notes);
    check_accepted([&] {
      (void)read_traffic_matrix(traffic_csv(traffic_matrix_json(matrix, topology)), topology,
                                notes);
    });
  } catch (const InputError&) {  // NOLINT(bugprone-empty-catch): it may still be a request list.
  }
  const auto list = read_request_list(bytes, topology, notes);
  check_accepted([&] {
    (void)read_request_list(traffic_csv(request_list_json(list, topology)), topology, notes);
  });
}

/// A checksum stops a mutated archive early, so other input becomes the rows of two sheets and
/// the shared strings, a line each.
void fuzz_xlsx(std::string_view bytes) {
  std::string file(bytes);
  if (!bytes.starts_with("PK")) {
    const std::vector<TestSheet> sheets = {{"A", std::string(take_line(bytes))},
                                           {"B", std::string(take_line(bytes))}};
    file = workbook(sheets, std::string(bytes));
  }
  check_accepted([&] { (void)kind_of(file); });
  try {
    fuzz_any_topology(file);
  } catch (const InputError&) {
    fuzz_traffic(file);
  }
}

using Reader = void (*)(std::string_view);

Reader chosen_reader() {
  using Bytes = std::string_view;
  const std::map<std::string, Reader> readers = {
      {"eonlab", fuzz_any_topology},
      {"link_list", fuzz_any_topology},
      {"matrix", fuzz_any_topology},
      {"node_link", [](Bytes in) { check_raw(read_node_link(json_of(in))); }},
      {"gnpy", fuzz_gnpy},
      {"gml", [](Bytes in) { check_raw(read_gml(text_of(in))); }},
      {"graphml", [](Bytes in) { check_raw(read_graphml(XmlDocument(text_of(in)).root())); }},
      {"dot", [](Bytes in) { check_raw(read_dot(text_of(in))); }},
      {"flexgridsim", fuzz_any_topology},
      {"net2plan", fuzz_net2plan},
      {"sndlib_xml", fuzz_sndlib_xml},
      {"sndlib_native", fuzz_sndlib_native},
      {"experiment", [](Bytes in) { check_experiment(read_experiment(in)); }},
      {"settings", [](Bytes in) { check_experiment(experiment_from_settings(json_of(in))); }},
      {"results", fuzz_results},
      {"traffic", fuzz_traffic},
      {"xlsx", fuzz_xlsx},
  };
  const char* name = std::getenv("EONLAB_FUZZ_READER");
  const auto found = readers.find(name != nullptr ? name : "");
  require(found != readers.end(), "EONLAB_FUZZ_READER names no reader");
  return found->second;
}

}  // namespace
}  // namespace eonlab

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer fixes the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const eonlab::Reader reader = eonlab::chosen_reader();
  try {
    reader({reinterpret_cast<const char*>(data), size});
  } catch (const eonlab::InputError& error) {
    eonlab::require(error.what()[0] != '\0', "a refusal has no message");
  }
  return 0;
}
