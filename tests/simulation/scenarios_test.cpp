#include "formats/experiment/settings.h"
#include "formats/results/results_table.h"
#include "formats/results/run_store.h"
#include "formats/results/shards.h"
#include "study_support.h"

namespace eonlab::testing_studies {
namespace {

using ::testing::Contains;
using ::testing::HasSubstr;
using ::testing::Not;

Json filed(const std::string& changes) {
  return repeatable(run_experiment(small_experiment(changes), 1));
}

/// Less what says where a point stands in its study.
Json numbers_at(Json point) {
  for (const char* key : {"sweep_value", "label"}) point.erase(key);
  return point;
}

const std::string three_nodes =
    R"({"name": "=Tri", "nodes": [{"name": "C"}, {"name": "B"}, {"name": "A"}],
  "links": [{"from": "A", "to": "B", "km": 9}, {"from": "B", "to": "C", "km": 9}, {"from": "C", "to": "A", "km": 900}]})";
const std::string line_abc = R"({"nodes": [{"name": "A"}, {"name": "B"}, {"name": "C"}],
  "links": [{"from": "A", "to": "B", "km": 9}, {"from": "B", "to": "C", "km": 9}]})";
const std::string a_to_b = R"("traffic_matrix": [{"source": "A", "target": "B", "weight": 1}])";

const std::string both_ways = R"("traffic_matrix": "from,to,weight\nA,B,1\nC,A,3")";

TEST(Scenarios, EachValueOfAnySweepEqualsAStudyOfItsOwn) {
  struct Swept {
    std::string sweep;
    std::string plain;
    Json label;
    std::string both = R"("seed": 1)";
  };
  for (
      const auto& [sweep, plain, label, both] : std::vector<Swept>{
          {R"("disjoint:link, Node")", R"("disjoint": "node")", "node"},
          {R"("topology:nsfnet,poland12")", R"("topology": "poland12")", "Poland12"},
          {R"("two_way:no,yes")", R"("two_way": true)", "on"},
          {R"("fit:first,random")", R"("algorithms": "two-step:fit=random")", "random"},
          {R"({"setting": "gbps", "values": [40, "100-300"]})", R"("gbps": "100-300")", "100-300"},
          {R"({"setting": "warmup", "values": [5, "auto"]})", R"("warmup": "auto")", "auto"},
          {R"({"setting": "modulations", "values": ["A:1", {"name": "Rich", "value": "A:1,B:4:2000"}]})",
           R"("modulations": "A:1,B:4:2000")", "Rich"},
          {R"({"setting": "traffic_matrix", "values": ["uniform", [{"source": "A", "target": "B", "weight": 1}]]})",
           a_to_b, "Traffic matrix 2", R"("topology": )" + three_nodes},
          {R"({"setting": "topology", "values": [)" + line_abc + "," + three_nodes + "]}",
           R"("topology": )" + three_nodes, "=Tri", both_ways},
      }) {
    SCOPED_TRACE(sweep);
    Json study = small_study(R"("algorithms": "two-step", "loads": [30], "runs": 2, )" + both);
    Json alone = study;
    alone.update(parse_json("{" + plain + "}"));
    study["sweep"] = parse_json(sweep);
    if (both == both_ways) study.erase("topology");
    const Experiment experiment = experiment_from_json(study);
    const Results results = run_experiment(experiment, 1);
    const Json points = repeatable(results)["points"];
    EXPECT_EQ(points[1]["sweep_value"], label);
    EXPECT_NE(numbers_at(points[0]), numbers_at(points[1]));
    EXPECT_EQ(numbers_at(points[1]),
              numbers_at(repeatable(run_experiment(experiment_from_json(alone), 1))["points"][0]));

    EXPECT_EQ(write_results(read_results(write_results(results))), write_results(results));
    EXPECT_EQ(write_experiment(experiment_from_settings(settings_of(experiment))),
              write_experiment(experiment));
    EXPECT_THAT(results_csv(results), Not(HasSubstr(",=Tri")));
  }
}

TEST(Scenarios, NameTheirMistakes) {
  const std::string kept = R"("kept": [{"name": "A", "experiment": )";
  for (const auto& [changes, words] : std::vector<std::pair<std::string, std::string>>{
           {R"("sweep": "disjoint:link,nod")", R"(not "nod")"},
           {R"("sweep": "disjoint:link,Link")", R"("link" twice)"},
           {R"("sweep": "disjoint:link,fibre", "two_way": true)", "In the sweep, two_way"},
           {R"("sweep": "topology:nsfnet,atlantis")", "not a built-in network"},
           {R"("sweep": "runs:1,2")", "cannot vary runs"},
           {R"("sweep": "fit:first,last", "algorithms": "ksp:fit=best")", "Remove one"},
           {R"("sweep": "topology:nsfnet", "topology": )" + three_nodes + "," + a_to_b,
            R"(has no node "A")"},
           {R"("target_blocking": "1%")", "at least 2,000 requests"},
           {kept + R"({"topology": "nsfnet"}}])", R"(In "A" of kept: algorithms is missing)"},
           {kept + R"({"kept": [1]}}])", "keeps studies of its own"},
           {kept + R"("old.json"}])", "cannot be reached"},
           {R"("kept": [{"name": "a\nb", "experiment": {}}])", "must be one line"},
       }) {
    EXPECT_THAT(refusal_of([&changes = changes] { return small_experiment(changes); }).what(),
                HasSubstr(words));
  }
}

TEST(Scenarios, ArePairedOnlyWhereTheRequestsAreTheSame) {
  const Json file =
      filed(R"("sweep": "disjoint:link,node", "algorithms": "two-step", "loads": [40])");
  ASSERT_EQ(file["contrasts"].size(), 1U);
  const Json& contrast = file["contrasts"][0];
  EXPECT_EQ(contrast["first"], "Two-step (disjoint = node)");
  EXPECT_EQ(contrast["second"], "Two-step (disjoint = link)");
  Sample by_hand;
  for (int run = 0; run < 3; ++run) {
    by_hand.add(file["points"][1]["rejected"]["runs"][run].get<double>() -
                file["points"][0]["rejected"]["runs"][run].get<double>());
  }
  EXPECT_EQ(contrast["rejected"]["mean"], by_hand.summary().mean);
  EXPECT_EQ(contrast["rejected"]["ci95"], by_hand.summary().ci95.value());

  for (const char* sweep :
       {"seed:1,2", "gbps:10,40", "topology:nsfnet,poland12", "requests:300,400"})
    EXPECT_FALSE(filed(R"("runs": 1, "sweep": ")" + std::string(sweep) + '"').contains("contrasts"))
        << sweep;
}

std::string keeping(const std::string& name, const std::string& changes) {
  return R"({"name": ")" + name + R"(", "experiment": )" + dump_json(small_study(changes)) + "}";
}

TEST(KeptStudies, HaveTheirOwnNumbersAndArePairedWithTheNewOne) {
  const std::string before =
      R"("guard": 0, "loads": [40, 50], "runs": 2, "algorithms": "two-step, pf-mbl")";
  const Results results =
      run_experiment(small_experiment(R"("kept": [)" + keeping("@Before", before) + "," +
                                      keeping("Other", R"("seed": 2)") + "]"),
                     1);
  const Json file = repeatable(results);
  EXPECT_EQ(file["points"], filed("")["points"]);
  EXPECT_EQ(file["kept"][0]["points"], filed(before)["points"]);
  EXPECT_EQ(results.finished(), 12 + 8 + 12);

  std::vector<std::string> pairs;
  for (const Json& row : file["contrasts"]) {
    pairs.push_back(row["first"].get<std::string>() + " - " + row["second"].get<std::string>());
    EXPECT_EQ(row["load"], 40);
    EXPECT_EQ(row["run_count"], 2);
  }
  EXPECT_THAT(pairs,
              ::testing::ElementsAre("Two-step - Two-step (@Before)", "KSP - PF-MBL (@Before)",
                                     "Two-step - PF-MBL (@Before)"));
  EXPECT_THAT(results_table(results), HasSubstr(R"(Kept as "@Before")"));
  EXPECT_THAT(file["warnings"].get<std::vector<std::string>>(),
              Contains(HasSubstr(R"(kept study "Other")")));

  const Json longer =
      filed(R"("kept": [)" + keeping("Long", R"("requests": 500, "runs": 1)") + "]");
  EXPECT_THAT(dump_json(longer["warnings"]), HasSubstr("cannot be compared"));
  EXPECT_THAT(dump_json(file["warnings"]), Not(HasSubstr("cannot be compared")));

  const auto lines = [](const std::string& text) {
    return std::count(text.begin(), text.end(), '\n');
  };
  EXPECT_EQ(lines(results_csv(results)), 1 + 12);
  EXPECT_EQ(lines(runs_csv(results)), 1 + 32);
  EXPECT_EQ(lines(differences_csv(results)), 1 + 3 * (3 + 3 * 2));
  for (const std::string& csv : {results_csv(results), runs_csv(results), differences_csv(results)})
    EXPECT_THAT(csv, ::testing::AllOf(HasSubstr("'@Before"), Not(HasSubstr(",@Before"))));
}

TEST(KeptStudies, AndTargetsSurviveShardsAndFiles) {
  const std::string aim = R"("target_blocking": 0.1, "runs": 2, "loads": [30])";
  const Experiment experiment = small_experiment(
      aim + R"(, "kept": [)" +
      keeping("Wide", aim + R"(, "slots": 80, "precision": 0.5, "max_runs": 4)") + "]");
  Merger merger;
  for (int index = 0; index < 3; ++index) {
    Results shard(experiment, {index, 3});
    run_missing(shard, 1);
    merger.add("shard", read_results(write_results(shard)));
  }
  const Json whole = repeatable(run_experiment(experiment, 1));
  EXPECT_EQ(repeatable(merger.merged()), whole);
  EXPECT_EQ(whole["capacity"]["contrasts"][0]["second"], "KSP (Wide)");
  EXPECT_LT(whole["capacity"]["contrasts"][0]["capacity"]["mean"], 0);

  Json cut = parse_json(write_results(merger.merged()));
  cut["kept"][0].erase("capacity");
  EXPECT_THAT(refusal_of([&] { return results_from_json(cut); }).what(),
              HasSubstr("have 0 points"));
}

TEST(LoadSearch, FindsTheLoadOfErlangsFormula) {
  const Results results = run_experiment(
      small_experiment(erlang_link +
                       R"(, "loads": [1], "requests": 20000, "runs": 12, "target_blocking": 0.05)"),
      1);
  const Summary found = summary(*results.capacity(), 0, "capacity");
  // Half the load goes each way.
  EXPECT_LT(erlang_b((found.mean - 2 * found.ci95.value()) / 2, 10), 0.05);
  EXPECT_GT(erlang_b((found.mean + 2 * found.ci95.value()) / 2, 10), 0.05);
  EXPECT_LT(found.ci95.value(), 0.02 * found.mean);
}

TEST(LoadSearch, SaysSoWhereNoLoadIsLowEnough) {
  const Json file =
      filed(R"("topology": )" + line_abc + R"(, "runs": 1, "loads": [1], "target_blocking": 0.1)");
  EXPECT_GT(file["capacity"]["points"][0]["capacity"]["mean"], 1);
  EXPECT_EQ(file["capacity"]["points"][1]["capacity"]["mean"], 0);
  EXPECT_THAT(file["warnings"].get<std::vector<std::string>>(),
              Contains(HasSubstr("counts as 0. This affects Two-step.")));
}

TEST(RunStore, GivesJustTheRunsThatAFreshStudyWouldRepeat) {
  RunStore store;
  store.remember(run_experiment(small_experiment(R"("target_blocking": 0.1)"), 1));
  for (const auto& [changes, reused] : std::vector<std::pair<std::string, int>>{
           {R"("loads": [40, 30, 20])", 12},
           {R"("algorithms": "mcmf, two-step, ksp:k=2")", 6},
           {R"("runs": 4)", 12},
           {R"("runs": 2, "precision": 0.001, "max_runs": 4)", 12},
           {R"("precision": 0.001, "max_runs": 3, "precision_metric": "utilization")", 12},
           {R"("sweep": "guard:0,1")", 12},
           {R"("sweep": "k:2,5")", 18},
           {R"("seed": 2, "kept": [)" + keeping("Old", "") + "]", 12},
           {R"("loads": [25], "target_blocking": 0.1)", 6},
           {R"("loads": [25], "target_blocking": 0.2)", 0},
           {R"("loads": [25], "target_blocking": 0.1, "target_metric": "bandwidth_blocking")", 0},
           {R"("warmup": 51)", 0},
           {R"("disjoint": "node")", 0},
       }) {
    SCOPED_TRACE(changes);
    Results results(small_experiment(changes));
    store.fill(results);
    EXPECT_EQ(results.finished(), reused);
    run_missing(results, 1);
    EXPECT_EQ(repeatable(results), repeatable(run_experiment(results.experiment(), 1)));
  }
}

}  // namespace
}  // namespace eonlab::testing_studies
