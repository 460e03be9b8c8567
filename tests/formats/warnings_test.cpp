#include "formats/results/warnings.h"

#include <numeric>
#include <random>

#include "formats/results/results_table.h"
#include "formats/topology/survey.h"
#include "study_support.h"

namespace eonlab::testing_studies {
namespace {

using ::testing::AllOf;
using ::testing::Contains;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Not;

/// Long and busy enough to earn no warning by itself.
Results sound_study(const std::string& changes = "") {
  const Json study = small_study(
      R"("algorithms": "bb-cost", "loads": [40], "warmup": 200, "requests": 600, "runs": 2)");
  return run_experiment(experiment_from_json(changed(study, changes)), 1);
}

/// A topology of one-letter nodes: "AB BC".
std::string network_of(const std::string& links, int km = 100) {
  Json topology;
  for (const char name : std::set<char>(links.begin(), links.end())) {
    if (name != ' ') topology["nodes"].push_back({{"name", std::string(1, name)}});
  }
  for (std::size_t i = 0; i < links.size(); i += 3) {
    topology["links"].push_back(
        {{"from", links.substr(i, 1)}, {"to", links.substr(i + 1, 1)}, {"km", km}});
  }
  return R"("topology": )" + dump_json(topology);
}

TEST(Warnings, NameGroupsWhoseLengthsSpoilTheDowntime) {
  const std::string network = R"("topology": {
    "nodes": [{"name": "A"}, {"name": "B"}, {"name": "C"}],
    "links": [{"from": "A", "to": "B", "km": 9}, {"from": "B", "to": "C", "km": 5},
              {"from": "C", "to": "A", "km": 9}],
    "risks": [{"name": "Bare", "links": [0, 1]}, {"name": "Long", "links": [1, 2], "km": 6},
              {"name": "Whole", "links": [0, 2], "km": 9}]})";
  const Results results = sound_study(network + R"(, "failures": true)");
  EXPECT_THAT(warnings_of(results), Contains(AllOf(HasSubstr("has 1 risk group of 0 km"),
                                                   HasSubstr(R"(Give "Bare" the length)"))));
  EXPECT_THAT(warnings_of(sound_study(network)), Not(Contains(HasSubstr("0 km"))));
  EXPECT_THAT(survey_topology(results.experiment().topology).warnings,
              Contains(AllOf(HasSubstr("1 risk group longer than a link"), HasSubstr(": Long."))));
}

TEST(Warnings, AreTheSameInEveryFormAndAbsentFromASoundStudy) {
  EXPECT_THAT(warnings_of(sound_study()), IsEmpty());
  const Results results = sound_study(R"("warmup": 199)");
  const std::vector<std::string> warnings = warnings_of(results);
  ASSERT_THAT(
      warnings,
      ElementsAre(HasSubstr("under five holding times. At 40 Erlang it lasts 4.975 of them")));
  EXPECT_THAT(results_table(results), HasSubstr(warnings[0]));
  EXPECT_EQ(results_to_json(results).at("warnings"), Json(warnings));
  EXPECT_EQ(warnings_of(read_results(write_results(results))), warnings);
}

TEST(Warnings, JudgeTheWarmUpAtEveryPoint) {
  const auto warning = [](const std::string& changes) {
    return warmup_warning(small_experiment(changes)).value_or("");
  };
  EXPECT_EQ(warning(R"("loads": [10])"), "");
  EXPECT_THAT(warning(R"("loads": [100, 10, 25])"),
              HasSubstr("25 Erlang and above it lasts as little as 0.5 of them"));
  EXPECT_THAT(warning(R"("loads": [10], "sweep": "warmup:50,20")"), HasSubstr("in the sweep"));
  EXPECT_EQ(warning(R"("loads": [100], "holding_cap": 0.2)"), "");
  EXPECT_EQ(warning(R"("loads": [1e6], "warmup": "auto")"), "");
}

TEST(Warnings, NameEachCauseOfBlockingInAnEmptyNetwork) {
  const std::string bowtie = network_of("AB BC CA CD DE EC");
  const auto empty = [](const char* words) {
    return Contains(AllOf(HasSubstr("even by an empty network"), HasSubstr(words)));
  };
  EXPECT_THAT(warnings_of(sound_study(bowtie + R"(, "disjoint": "node")")),
              empty(R"(1 cut node: "C")"));
  EXPECT_THAT(warnings_of(sound_study(bowtie)), Not(empty("")));
  EXPECT_THAT(warnings_of(sound_study(network_of("AB BC CA CD"))), empty("1 bridge: C"));
  EXPECT_THAT(warnings_of(sound_study(network_of("AB BC CA CD") + R"(, "algorithms": "ksp")")),
              Not(empty("")));
  EXPECT_THAT(warnings_of(sound_study(network_of("AB CD") + R"(, "algorithms": "ksp")")),
              empty("2 unconnected parts"));
  EXPECT_THAT(warnings_of(sound_study(R"("modulations": "QPSK:2:3000")")),
              empty("beyond the reach"));
  EXPECT_THAT(warnings_of(sound_study(R"("slots": 12)")), empty("more slots than a fibre has"));
  EXPECT_THAT(warnings_of(sound_study(R"("slots": 17)")), Not(empty("")));
  EXPECT_THAT(warnings_of(sound_study(network_of("AB BC CD AE EF FC BG GH HD") +
                                      R"(, "algorithms": "two-step")")),
              empty("misses routes that exist"));
}

TEST(Warnings, CutNodesAreThoseWhoseLossSplitsTheNetwork) {
  std::mt19937_64 random(1);
  for (int trial = 0; trial < 300; ++trial) {
    const int nodes = 2 + static_cast<int>(random() % 7);
    Topology topology = {"", "", std::vector<Node>(nodes), std::vector<Link>(1 + random() % 10)};
    for (Link& link : topology.links) {
      link.from = static_cast<int>(random() % nodes);
      link.to = static_cast<int>((link.from + 1 + random() % (nodes - 1)) % nodes);
    }
    const auto parts_without = [&](NodeId lost) {
      std::vector<int> part(nodes);
      std::iota(part.begin(), part.end(), 0);
      for (const Link& link : topology.links) {
        if (link.from != lost && link.to != lost)
          std::replace(part.begin(), part.end(), +part[link.from], +part[link.to]);
      }
      return std::set<int>(part.begin(), part.end()).size() - (lost < 0 ? 0 : 1);
    };
    std::vector<NodeId> expected;
    for (NodeId node = 0; node < nodes; ++node) {
      if (parts_without(node) > parts_without(-1)) expected.push_back(node);
    }
    ASSERT_EQ(survey_topology(topology).cut_nodes, expected) << trial;
  }
}

TEST(Warnings, MarkIntervalsThatCannotBeTrusted) {
  EXPECT_THAT(warnings_of(sound_study(R"("loads": [0.01, 40])")),
              ElementsAre(HasSubstr("upper bound is known. This affects BB_Cost at 0.01 Erlang.")));
  EXPECT_THAT(warnings_of(sound_study(R"("loads": [6, 40])")),
              ElementsAre(HasSubstr("handful of events. This affects BB_Cost at 6 Erlang.")));
  EXPECT_THAT(warnings_of(sound_study(R"("precision": 0.9)")),
              ElementsAre(HasSubstr("fewer than 30 runs")));
  EXPECT_THAT(warnings_of(sound_study(R"("algorithms": "bb-cost:budget=9")")),
              Contains(HasSubstr("ran out of steps")));
}

TEST(Results, NameTheReleasesThatMadeThem) {
  const Results now = sound_study();
  Json file = results_to_json(now);
  EXPECT_EQ(file.at("eonlab"), this_release);
  file.erase("eonlab");
  const Results old = results_from_json(file);
  EXPECT_EQ(results_to_json(old).at("eonlab"), "1.0.0");
  EXPECT_THAT(warnings_of(old), ElementsAre(HasSubstr("Release 1.0.0 made these runs")));

  Results mixed(now.experiment());
  mixed.add({0, 0}, now.runs(0).at(0), "1.0.0");
  EXPECT_THAT(warnings_of(mixed), Contains(HasSubstr("unfinished: it has 1 run of 2")));
  mixed.add({0, 1}, now.runs(0).at(1));
  EXPECT_EQ(releases_text(read_results(write_results(mixed))),
            std::string("1.0.0, ") + this_release);
}

TEST(Notes, SayWhichSettingsHaveNoEffect) {
  const auto notes_on = [](const std::string& changes) {
    std::vector<std::string> notes;
    static_cast<void>(experiment_from_json(
        small_study(changes), {.note = [&](const std::string& note) { notes.push_back(note); }}));
    return notes;
  };
  EXPECT_THAT(notes_on(R"("sweep": "slots:50,60")"),
              ElementsAre("slots is 64, but the sweep replaces it."));
  EXPECT_THAT(notes_on(R"("sweep": "guard:0,1")"), IsEmpty());
  EXPECT_THAT(notes_on(R"("algorithms": "bb-cost, swp", "sweep": "budget:5,50")"),
              ElementsAre(HasSubstr("does not change the budget of SWP")));
  EXPECT_THAT(notes_on(R"("algorithms": "mcmf, swp", "sweep": "budget:5,50")"), IsEmpty());
  EXPECT_THAT(notes_on(R"("max_runs": 50)"), ElementsAre(HasSubstr("no effect without precision")));
}

TEST(UnknownKeys, AreGuessedAtOnlyWhereOneIsNear) {
  for (const auto& [member, words] : std::map<std::string, std::string>{
           {R"("holding_time": 1)", "mean holding time is always 1"},
           {R"("MeanHolding": 1)", "mean holding time is always 1"},
           {R"("arrival_rate": 1)", "also the arrival rate"},
           {R"("k": 3)", "option of an algorithm (pf-mbl, ksp)"},
           {R"("sharing": "safe")", "option of an algorithm (pf-mbl, swp)"},
           {R"("wavelengths": 2)", "The choices are topology, algorithms"},
           {R"("n": 2)", "The choices are"}}) {
    EXPECT_THAT(refusal_of([&, changes = member] { return small_experiment(changes); }).what(),
                AllOf(HasSubstr(words), Not(HasSubstr("Did you mean"))));
  }
  for (const auto& [key, guess] : std::map<std::string, std::string>{
           {"holding_cpa", "holding_cap"}, {"load", "loads"}, {"rnus", "runs"}}) {
    Json study = small_study();
    study[key] = 1;
    EXPECT_THAT(refusal_of([&] { return experiment_from_json(study); }).what(),
                HasSubstr("Did you mean \"" + guess))
        << key;
  }
}

TEST(PythonWords, AreAnsweredWithTheirJson) {
  for (const std::string word : {"Infinity", "-Infinity", "NaN", "None", "inf", "nan"}) {
    EXPECT_THAT(
        refusal_of([&] { return read_experiment(R"({"holding_cap": )" + word + "}"); }).what(),
        HasSubstr("Write null"))
        << word;
  }
  EXPECT_THAT(refusal_of([] { return read_experiment(R"({"two_way":True})"); }).what(),
              HasSubstr("lower case"));
}

}  // namespace
}  // namespace eonlab::testing_studies
