// What users saved with version 1 must always open, and give the same numbers. These tests also
// run as WebAssembly, against numbers from a native build. Never regenerate the fixtures.

#include "formats/topology/import.h"
#include "formats/topology/topology_json.h"
#include "study_support.h"

namespace eonlab::testing_studies {
namespace {

std::string fixture(const std::string& name) {
  return source_file("tests/fixtures/v1/" + name);
}

/// Later releases may add keys and reword sentences, but must keep all else exactly.
void expect_kept(const Json& saved, const Json& now) {
  for (const Json& change : Json::diff(saved, now)) {
    const std::string path = change["path"];
    const bool new_key = change["op"] == "add" && !path.ends_with("/-");
    EXPECT_TRUE(new_key || path.ends_with("/text")) << dump_json(change);
  }
}

TEST(Version1, ExperimentsGiveTheSameNumbers) {
  for (const std::string name : {"paper", "options", "own-network", "replay", "ducts", "fibre"}) {
    SCOPED_TRACE(name);
    const Experiment experiment = read_experiment(fixture(name + ".json"), {.open = fixture});
    Json saved = without_timings(parse_json(fixture(name + ".results.json")));
    // What release 1.0.0 got wrong (see docs/formats.md) is held to its corrected value.
    const Json corrections = parse_json(fixture("corrections.json")).value(name, Json::object());
    for (auto item = corrections.begin(); item != corrections.end(); ++item) {
      saved.at(Json::json_pointer(item.key())) = *item;
    }
    expect_kept(saved, repeatable(run_experiment(experiment, 1)));
  }
}

TEST(Version1, ResultsOpenAsTheyWereSaved) {
  for (const std::string name :
       {"paper", "options", "own-network", "replay", "shard", "ducts", "fibre"}) {
    SCOPED_TRACE(name);
    const std::string file = fixture(name + ".results.json");
    expect_kept(parse_json(file), parse_json(write_results(read_results(file))));
  }
}

TEST(Version1, TopologiesOpenAsTheyWereSaved) {
  for (const char* name : {"network.json", "duct-network.json"}) {
    const std::string file = fixture(name);
    const ImportedTopology imported = import_topology(file);
    EXPECT_THAT(imported.notes,
                ::testing::Not(::testing::Contains(::testing::HasSubstr("length"))));
    expect_kept(parse_json(file), topology_to_json(imported.topology));
  }
}

}  // namespace
}  // namespace eonlab::testing_studies
