#include "cli/command.h"

namespace eonlab::testing_studies {
namespace {

class Overwriting : public Command {
 protected:
  void expect_kept(const std::string& arguments, const std::string& file,
                   const std::string& words) {
    const std::string before = get(file);
    expect_refusal(arguments, words);
    EXPECT_EQ(get(file), before) << arguments;
  }
};

TEST_F(Overwriting, NeverTouchesWhatIsNotThisStudys) {
  put("net.csv", "from,to,km\nA,B,10\nB,C,10\nC,A,10\n");
  put("own.json", dump_json(quiet_study(R"("topology": "net.csv")")));
  fs::create_symlink("net.csv", path("link.csv"));
  expect_kept("run own.json -o net.csv", "net.csv", "also an input");
  expect_kept("run own.json -o link.csv", "net.csv", "also an input");
  expect_kept("run study.json -o net.csv", "net.csv", "not replaced");
  expect_kept("run study.json -o own.json", "own.json", "not replaced");
  put("notes.partial", "mine");
  expect_kept("run study.json -o notes", "notes.partial", "not replaced");

  succeed("run study.json -o a.json");
  succeed("run own.json -o b.json");
  succeed("run study.json --shard 0/2 -o part.json");
  expect_kept("merge b.json -o a.json", "a.json", "another experiment");
  expect_kept("merge a.json -o part.json", "part.json", "holds shard 0/2, not the whole study");
  expect_kept("merge a.json -o net.csv", "net.csv", "not replaced");
}

TEST_F(Overwriting, NeverReplacesResultsThatItCannotReadWhole) {
  succeed("run study.json -o a.json");
  for (const char* place : {"/experiment/algorithms/0/id", "/experiment/cores", "/comment",
                            "/points/1/unavailability", "/version"}) {
    Json later = parse_json(get("a.json"));
    later[Json::json_pointer(place)] = "later";
    put("later.json", dump_json(later));
    expect_kept("run study.json -o later.json", "later.json", "not replaced");
    expect_kept("merge a.json -o later.json", "later.json", "not replaced");
  }
  put("cut.json", get("a.json").substr(0, 900));
  expect_kept("run study.json -o cut.json", "cut.json", "not replaced");
}

TEST_F(Overwriting, TellsItsOwnTablesAndCsvByTheirNumbers) {
  put("seed.json", dump_json(quiet_study(R"("seed": 2)")));
  put("loads.json", dump_json(quiet_study(R"("loads": [50, 70])")));
  for (const std::string flags : {" -o r.csv", " --format table --details -o r.txt"}) {
    const std::string file = flags.substr(flags.size() - 5);
    put(file, "");
    succeed("run study.json" + flags);
    succeed("run study.json" + flags);
    expect_kept("run seed.json" + flags, file, "The runs are kept in");
    EXPECT_EQ(numbers(succeed("merge --format json " + file + ".new-1.json")),
              numbers(succeed("run seed.json --format json")));
    succeed("run study.json" + flags);
    put(file, get(file) + "my remark\n");
    expect_kept("run study.json" + flags, file, "not replaced");
  }
  succeed("run study.json -o s.csv");
  expect_kept("run loads.json -o s.csv", "s.csv", "not replaced");
  EXPECT_FALSE(fs::exists(path("s.csv.partial")));
}

TEST_F(Overwriting, LosesNothingOfItsOwnJson) {
  succeed("run study.json -o a.json");
  expect_kept("run study.json -o a.json --format csv", "a.json", "only JSON keeps");
  expect_kept("merge a.json -o a.json --format table", "a.json", "also an input");
  Json older = parse_json(get("a.json"));
  older["points"][0]["fragmentation"]["runs"][0] = 0.5;
  put("older.json", dump_json(older));
  expect_kept("merge older.json -o a.json", "a.json", "other numbers");

  const std::string remarked = "// Figure 3\n" + get("a.json");
  put("a.json", remarked);
  succeed("run study.json -o a.json");
  EXPECT_EQ(get("a.json"), remarked);
}

TEST_F(Overwriting, KeepsLinksAndPermissions) {
  fs::create_symlink("nowhere", path("dangling"));
  expect_refusal("run study.json -o dangling", "not a plain file");
  const fs::perms private_file = fs::perms::owner_read | fs::perms::owner_write;
  put("r.csv", "");
  fs::permissions(path("r.csv"), private_file);
  succeed("run study.json -o r.csv");
  EXPECT_EQ(fs::status(path("r.csv")).permissions(), private_file);
}

TEST_F(Command, SaysWhatItsOtherFilesAre) {
  put("r.csv", succeed("run study.json --format csv"));
  put("trace.jsonl", succeed("trace study.json"));
  expect_refusal("run r.csv", "a table of results");
  expect_refusal("merge r.csv", "a table of results");
  expect_refusal("run trace.jsonl", "a request list or a trace");
}

TEST_F(Overwriting, WritesShardsOnlyAsWhatCanBeMerged) {
  expect_refusal("run study.json --shard 0/2 -o s0.csv", "Only JSON shards");
  expect_refusal("run study.json --shard 0/2 --format table -o s0", "Only JSON shards");
}

TEST_F(Command, ShowsAndFinishesAStoppedStudy) {
  const Results whole = run_experiment(experiment_from_json(quiet_study()), 1);
  Results stopped(whole.experiment());
  stopped.add({0, 0}, whole.runs(0).at(0));
  put("stopped.json", write_results(stopped));
  EXPECT_THAT(succeed("merge stopped.json"), HasSubstr("unfinished: it has 1 run of 12"));
  EXPECT_THAT(get("err"), ::testing::Not(HasSubstr("shard")));
  succeed("run stopped.json -o stopped.json");
  EXPECT_EQ(numbers(get("stopped.json")), repeatable(whole));
  put("fewer.json", write_results(stopped));
  expect_refusal("merge fewer.json -o stopped.json", "holds runs that these results lack");
}

TEST_F(Command, WarnsOnceOnStandardErrorWhateverTheFormat) {
  put("hasty.json", dump_json(quiet_study(R"("warmup": 10)")));
  const std::string warning =
      parse_json(succeed("run hasty.json --format json")).at("warnings").at(0);
  EXPECT_EQ(get("err"), "Warning: " + warning + "\n");
  succeed("run hasty.json -o r.json");
  succeed("merge r.json --format csv");
  EXPECT_EQ(get("err"), "Warning: " + warning + "\n");
}

TEST_F(Command, OpensResultsOfMoreValuesThanOtherFilesMayHave) {
  Results many(
      experiment_from_json(quiet_study(R"("algorithms": "ksp", "loads": 1, "runs": 70000)")));
  for (int run = 0; run < 70'000; ++run) many.add({0, run}, Outcome(many.columns(0).size(), 0));
  put("many.json", write_results(many));
  EXPECT_EQ(succeed("check many.json"), write_experiment(many.experiment()));
}

}  // namespace
}  // namespace eonlab::testing_studies
