#include "formats/experiment/algorithm_list.h"
#include "formats/experiment/settings.h"
#include "formats/results/results_table.h"
#include "routing/script/script.h"
#include "study_support.h"

namespace eonlab::testing_studies {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

const std::string two_options =
    "// @option k = 4 How many paths.\n  //@option Hop_cost=-0.5;\nfunction route() {}\n";

/// A small study of these entries, in which "source": 0 stands for `code`.
Json scripted_study(const std::string& entries, const std::string& code = two_options) {
  Json study = small_study(R"("algorithms": [)" + entries + "]");
  for (Json& entry : study["algorithms"]) {
    if (entry.is_object() && entry.value("source", Json()) == 0) entry["source"] = code;
  }
  return study;
}

std::string script_refusal(const std::string& entries, const std::string& code = two_options) {
  return refusal_of([&] { return experiment_from_json(scripted_study(entries, code)); }).what();
}

TEST(ScriptEntry, SurvivesFilesAndLinks) {
  const Experiment experiment = experiment_from_json(scripted_study(
      R"("ksp:k=2", {"id": "script", "name": "=Mine, \"é\"", "source": 0, "protection": "Shared"},
         {"ID": "Script", "name": "=Mine, \"é\"", "source": 0, "protection": "shared", "hop cost": 2})"));
  const AlgorithmSpec& variant = experiment.algorithms[2];
  EXPECT_EQ(variant.script->source, two_options);
  EXPECT_EQ(variant.script->protection, Protection::shared);
  EXPECT_EQ(variant.options, (Options{{"k", 4.0}, {"Hop_cost", 2.0}}));
  EXPECT_EQ(variant.script->info.options[0].help, "How many paths.");
  EXPECT_EQ(label_of(variant), "=Mine, \"é\" (Hop_cost = 2)");

  const std::string file = write_experiment(experiment);
  EXPECT_EQ(write_experiment(read_experiment(file)), file);
  EXPECT_EQ(write_experiment(experiment_from_settings(settings_of(experiment))), file);
}

TEST(ScriptEntry, HasOptionsThatCanBeSwept) {
  Json study = scripted_study(R"({"id": "script", "source": 0}, "bb-cost")");
  study["sweep"] = "hop_cost:0.25,3";
  const Experiment experiment = experiment_from_json(study);
  EXPECT_EQ(setup_of(experiment, {0, 0, 0}).algorithm.options.at("Hop_cost"), OptionValue(0.25));
  EXPECT_FALSE(setup_of(experiment, {1, 0, 0}).algorithm.options.contains("Hop_cost"));
}

TEST(ScriptEntry, KeepsASweptOptionApartFromAColumnOfItsName) {
  for (const std::string name : {"fragmentation", "load", "blocking_ci95", "weight"}) {
    Json study = scripted_study(R"({"id": "script", "source": 0})", "// @option " + name + " = 1");
    study["sweep"] = name + ":2,3";
    const std::string csv = results_csv(Results(experiment_from_json(study)));
    EXPECT_THAT(csv, HasSubstr(",load," + (name == "weight" ? name : "sweep:" + name) + ",runs,"));
  }
}

TEST(ScriptEntry, MayNameAFile) {
  const auto open = [](const std::string& name) -> std::optional<std::string> {
    if (name != "ideas/best.js") return std::nullopt;
    return "\xEF\xBB\xBF// @option k = 2\r\nfunction route() {}\r\n";
  };
  const auto read = [&](const std::string& file) {
    return experiment_from_json(scripted_study(R"({"id": "script", "file": ")" + file + "\"}"),
                                {open});
  };
  EXPECT_EQ(experiment_to_json(read("ideas/best.js"))["algorithms"], parse_json(R"([{"id": "script",
    "name": "best", "k": 2, "source": "// @option k = 2\nfunction route() {}\n"}])"));
  EXPECT_THAT(refusal_of([&] { return read("lost.js"); }).what(), HasSubstr("was not found"));
  EXPECT_THAT(script_refusal(R"({"id": "script", "file": "a.js"})"), HasSubstr("be reached"));
}

TEST(ScriptEntry, NamesItsMistakes) {
  const auto with = [](const std::string& members) {
    return script_refusal(R"({"id": "script", "source": 0, )" + members + "}");
  };
  EXPECT_THAT(script_refusal(R"("mine.js")"), HasSubstr(R"("file": "mine.js")"));
  EXPECT_THAT(script_refusal(R"("script")"), HasSubstr("has no code"));
  EXPECT_THAT(script_refusal(R"({"id": "script", "source": [1]})"), HasSubstr("must be text"));
  EXPECT_THAT(with(R"("file": "a.js")"), HasSubstr("Remove one"));
  EXPECT_THAT(with(R"("kk": 1)"), HasSubstr("no option \"kk\". Its options are k, Hop_cost."));
  EXPECT_THAT(with(R"("k": "many")"), HasSubstr("must be a number"));
  EXPECT_THAT(with(R"("name": "BB_Cost")"), HasSubstr("a built-in algorithm is"));
  EXPECT_THAT(with(R"("name": "a\nb")"), HasSubstr("one line"));
  EXPECT_THAT(with(R"("protection": "some")"), HasSubstr("dedicated"));
  EXPECT_THAT(with(R"("k": 4}, {"id": "script", "source": 0)"), HasSubstr("twice"));
  EXPECT_THAT(with(R"("k": 4}, {"id": "script", "source": "other")"), HasSubstr("its own name"));

  const auto coded = [](const std::string& code) {
    return script_refusal(R"({"id": "script", "source": 0})", "\n" + code);
  };
  EXPECT_THAT(coded("// @option k 5"), HasSubstr("Line 2 of the script \"Script\": An option"));
  EXPECT_THAT(coded("// @option k = five"), HasSubstr("must be a number"));
  EXPECT_THAT(coded("// @option slots = 5"), HasSubstr("is a key of experiments"));
  EXPECT_THAT(coded("// @option k = 5\n// @option K = 5"), HasSubstr("Line 3"));
  EXPECT_THAT(coded(std::string(100'000, 'x')), HasSubstr("limit is 100,000 bytes"));
}

TEST(ScriptEntry, IsShownWhileItIsWrong) {
  const std::vector<AlgorithmSpec> specs =
      typed_algorithms(R"([{"id": "script", "name": "KSP", "gone": 1, "source": "// @option k"}])");
  ASSERT_EQ(specs.size(), 1U);
  EXPECT_EQ(specs[0].script->source, "// @option k");
  EXPECT_THAT(specs[0].options, ElementsAre());
}

TEST(ScriptEntry, IsNotRunWithoutJavaScript) {
  const Experiment experiment =
      experiment_from_json(scripted_study(R"({"id": "script", "source": 0})"));
  const Network network(experiment.topology, experiment.network);
  EXPECT_THAT(refusal_of([&] { return make_algorithm(experiment.algorithms[0], network); }).what(),
              HasSubstr("npm package"));
}

}  // namespace
}  // namespace eonlab::testing_studies
