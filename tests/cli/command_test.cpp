#include "cli/command.h"

#include <csignal>

namespace eonlab::testing_studies {
namespace {

TEST_F(Command, RunsInEveryFormat) {
  const Json expected = repeatable(run_experiment(experiment_from_json(quiet_study()), 1));
  EXPECT_EQ(numbers(succeed("run study.json --format json --threads 1")), expected);
  EXPECT_EQ(numbers(succeed("run - --format json --threads 3 <study.json")), expected);
  EXPECT_THAT(succeed("run study.json"), HasSubstr("KSP blocks less than Two-step."));
  EXPECT_EQ(get("err"), "");
  succeed("run study.json --output r.csv");
  EXPECT_THAT(get("r.csv"),
              ::testing::StartsWith("algorithm,label,load,runs,rejected,rejected_ci95,"));
  const std::string trace = succeed("trace study.json");
  EXPECT_EQ(std::count(trace.begin(), trace.end(), '\n'), 900);
}

TEST_F(Command, TracesAnyRunOfAnyPoint) {
  put("swept.json", dump_json(quiet_study(R"("sweep": "topology:nsfnet,poland12", "warmup": 0)")));
  const Json point = parse_json(succeed("run swept.json --format json"))["points"][5];
  const std::string trace = succeed("trace swept.json --point 5 --run 2");
  int blocked = 0;
  for (std::size_t at = 0; (at = trace.find("\"reason\"", at + 1)) != std::string::npos;) ++blocked;
  EXPECT_EQ(blocked, point["rejected"]["runs"][2]);
  EXPECT_THAT(trace, HasSubstr("Warsaw"));
  expect_refusal("trace swept.json --point 8", "--point must be from 0 to 7");
  expect_refusal("trace swept.json --run -1", "--run must be from 0 to 2");
}

TEST_F(Command, KeepsAndReusesEarlierResults) {
  succeed("run study.json -o old.json");
  put("next.json", dump_json(quiet_study(R"("guard": 0, "target_blocking": 0.1, "runs": 2,
      "kept": [{"name": "Before", "experiment": "old.json"}])")));
  const Json fresh = parse_json(succeed("run next.json --format json"));
  succeed("run --reuse old.json next.json -o new.json");
  EXPECT_THAT(get("err"), HasSubstr("Reused 12 runs."));
  const Json reusing = parse_json(get("new.json"));
  EXPECT_EQ(reusing["kept"][0]["points"], parse_json(get("old.json"))["points"]);
  for (const char* key : {"contrasts", "capacity"}) EXPECT_EQ(reusing[key], fresh[key]);

  // Each is the command's own, and so may be written over, but not by another study.
  for (const char* format : {"runs", "differences", "csv", "runs"})
    succeed(std::string("merge new.json -o new.csv --format ") + format);
  EXPECT_THAT(get("new.csv"), ::testing::StartsWith("algorithm,label,load,run,rejected,"));
  expect_refusal("merge old.json -o new.csv --format runs", "is not replaced");
}

TEST_F(Command, FindsFilesBesideTheExperimentAndEmbedsThem) {
  put("work/data/net.csv", "from,to\nA,B\nB,C\nC,A\nC,D\n");
  put("work/demands.csv", "from,to,weight\nA,B,1\nD,A,1\n");
  put("work/study.json",
      dump_json(quiet_study(R"("topology": "data\\net.csv", "traffic_matrix": "demands.csv")")));
  succeed("run work/study.json -o r.json");
  EXPECT_THAT(get("err"), HasSubstr("100 km"));
  EXPECT_THAT(get("err"), HasSubstr("bridge"));
  fs::remove_all(path("work"));
  EXPECT_EQ(numbers(succeed("run r.json --format json")), numbers(get("r.json")));
}

TEST_F(Command, RefusesBadInputWithOneMessage) {
  put("bad.json", dump_json(quiet_study(R"("slots": "\u001b[2J")")));
  expect_refusal("run bad.json", "slots must be");
  EXPECT_EQ(get("err").find('\x1b'), std::string::npos);
  expect_refusal("run absent.json", "absent.json");
  expect_refusal("run .", "directory");
  expect_refusal("rnu study.json", R"(Did you mean "run")");
  expect_refusal("run", "FILE");
  expect_refusal("run study.json --format xml", "xml");
  expect_refusal("run study.json --threads 0", "--threads");
  for (const std::string shard : {"3/3", "1", "-1/2", "0/0", "a/b", "0/2x", "0/99999999999"}) {
    expect_refusal("run study.json --shard=" + shard, shard);
  }
  expect_refusal("run study.json -o study.json", "also an input");
  expect_refusal("run study.json -o absent/r.json", "Cannot write");
  expect_refusal("run study.json -o .", "not a plain file");
}

TEST_F(Command, MergesShardsAndRefusesWrongOnesByName) {
  for (const std::string index : {"0", "1", "2"})
    succeed("run study.json --shard " + index + "/3 -o s" + index);
  EXPECT_EQ(numbers(succeed("merge s2 s0 s1 --format json")),
            numbers(succeed("run study.json --format json")));

  put("other.json", dump_json(quiet_study(R"("seed": 2)")));
  put("foreign", succeed("run other.json --shard 1/3"));
  put("half", succeed("run study.json --shard 1/2"));
  put("cut", get("s1").substr(0, get("s1").size() / 2));
  put("again", get("s1"));
  put("unfinished", write_results(Results(experiment_from_json(quiet_study()), {1, 3})));
  expect_refusal("merge s0 s2", "Missing: shard 1/3");
  expect_refusal("merge s0 s1 s2 again", R"("again" is shard 1/3, and so is "s1")");
  expect_refusal("merge s0 cut s2", R"("cut" is truncated)");
  expect_refusal("merge s0 foreign s2",
                 R"("foreign" is from another experiment than "s0": they differ in seed)");
  expect_refusal("merge s0 half s2", R"("half" is shard 1/2)");
  expect_refusal("merge s0 unfinished s2", R"("unfinished" is shard 1/3, but is unfinished)");
  expect_refusal("merge s0 study.json s2", R"("study.json")");
  expect_refusal("run other.json --shard 1/3 -o s1", "differs in seed");
  expect_refusal("run study.json --shard 0/3 -o s1", "holds shard 1/3");
  EXPECT_EQ(get("s1"), get("again"));
}

TEST_F(Command, NativelyRefusesToRunAScriptBeforeItWritesAnything) {
  put("script.json", dump_json(script_study()));
  fs::create_directory(path("empty"));
  for (const char* arguments : {"run script.json -o empty/r.json", "run script.json --shard 1/2",
                                "trace script.json", "check script.json --runnable"}) {
    expect_refusal(arguments, "the eonlab command of the npm package");
  }
  EXPECT_TRUE(fs::is_empty(path("empty")));
  EXPECT_THAT(succeed("check script.json"), HasSubstr("function route() { return null; }"));
  EXPECT_EQ(succeed("check study.json --runnable"), succeed("check study.json"));
}

TEST_F(Command, NamesTheSystemsCause) {
  fs::create_symlink("loop", path("loop"));
  expect_refusal("run absent.json", R"(Cannot read "absent.json": No such file or directory.)");
  expect_refusal("run study.json/x", R"(Cannot read "study.json/x": Not a directory.)");
  expect_refusal("run .", R"(Cannot read ".": Is a directory.)");
  expect_refusal("run loop", R"(Cannot read "loop": Too many levels of symbolic links.)");
}

TEST_F(Command, FollowsALinkBeforeItGoesUp) {
  fs::create_directories(path("deep/down"));
  fs::create_directory_symlink("deep/down", path("shortcut"));
  put("deep/żółć.json", get("study.json"));
  put("deep/real.json", "");
  fs::create_symlink("real.json", path("deep/link.json"));
  put("link.json", "mine");
  succeed("run shortcut/../żółć.json -o shortcut/../link.json");
  EXPECT_EQ(parse_json(get("deep/real.json"))["complete"], true);
  EXPECT_TRUE(fs::is_symlink(path("deep/link.json")));
  EXPECT_EQ(get("link.json"), "mine");
}

TEST_F(Command, EndsQuietlyAtAClosedPipe) {
  put("long.json", dump_json(quiet_study(R"("requests": 100000)")));
  put("pipe.sh", "{ " + tested_command() + " trace long.json; echo $? >status; } | head -n 1");
  const Ended ended = finish(start("pipe.sh", "sh"));
  EXPECT_THAT(ended.out, ::testing::StartsWith(R"({"request":0,)"));
  EXPECT_EQ(ended.err, "");
  EXPECT_EQ(std::stoi(get("status")), 128 + SIGPIPE);
}

TEST_F(Command, StopsAtCtrlCAndKeepsItsCheckpoint) {
  put("long.json", dump_json(quiet_study(R"("requests": 100000000, "runs": 100)")));
  const pid_t child = start("run long.json -o r.json");
  int status = 0;
  while (!fs::exists(path("r.json.partial"))) {
    ASSERT_EQ(waitpid(child, &status, WNOHANG), 0) << get("err");
    usleep(2'000);
  }
  kill(child, SIGINT);
  waitpid(child, &status, 0);
  EXPECT_TRUE(WIFSIGNALED(status) && WTERMSIG(status) == SIGINT) << status;
  EXPECT_EQ(parse_json(get("r.json.partial"))["complete"], false);
}

TEST_F(Command, EstimatesALongStudyBeforeItStarts) {
  put("long.json", dump_json(quiet_study(R"("requests": 100000000, "runs": 100)")));
  for (const auto& [flags, words] : {std::pair("--threads 2", " for 400 runs on 2 threads.\n"),
                                     {"--threads 1 --shard 1/4", " for 100 runs on 1 thread.\n"}}) {
    put("err", "");
    const pid_t child = start(std::string("run long.json ") + flags);
    while (!get("err").ends_with("thread.\n") && !get("err").ends_with("threads.\n")) {
      ASSERT_EQ(waitpid(child, nullptr, WNOHANG), 0) << get("err");
      usleep(2'000);
    }
    kill(child, SIGKILL);
    EXPECT_THAT(finish(child).err,
                ::testing::AllOf(HasSubstr("Estimate: about "), HasSubstr(words)));
  }
}

TEST_F(Command, KeepsTheEstimateToItselfWhenQuietOrQuick) {
  EXPECT_THAT(eonlab("run study.json").err, ::testing::Not(HasSubstr("Estimate")));
  // It could take minutes, but reaches its precision at once.
  put("loose.json", dump_json(quiet_study(
                        R"("algorithms": "bb-cost:search=printed", "loads": [60], "requests": 100,
                           "warmup": 20, "topology": "euro28", "precision": 0.9, "max_runs": 10000,
                           "precision_metric": "utilization")")));
  EXPECT_THAT(eonlab("run loose.json --threads 1").err, HasSubstr("if the precision is reached"));
  const Ended quiet = eonlab("run loose.json --threads 1 --quiet");
  EXPECT_EQ(quiet.status, 0);
  EXPECT_THAT(quiet.err, ::testing::Not(HasSubstr("Estimate")));
}

TEST_F(Command, DoesOnlyWhatIsMissingAfterAKill) {
  put("long.json", dump_json(quiet_study(R"("algorithms": "ksp", "requests": 30000, "runs": 12)")));
  const pid_t child = start("run long.json --threads 1 -o r.json");
  // It runs only in short bursts, so that it is caught part way on a machine of any speed.
  int status = 0;
  Json saved;
  while (saved.is_null() || saved["points"][0]["run_count"] == 0) {
    kill(child, SIGCONT);
    usleep(2'000);
    kill(child, SIGSTOP);
    waitpid(child, &status, WUNTRACED);
    ASSERT_TRUE(WIFSTOPPED(status));
    if (fs::exists(path("r.json.partial"))) saved = parse_json(get("r.json.partial"));
  }
  kill(child, SIGKILL);
  waitpid(child, &status, 0);
  ASSERT_FALSE(fs::exists(path("r.json")));

  succeed("run long.json -o r.json");
  EXPECT_THAT(get("err"), HasSubstr("Already done"));
  EXPECT_FALSE(fs::exists(path("r.json.partial")));
  const std::string whole = get("r.json");
  // A run that was done again would have another timing.
  const Json::json_pointer timing("/points/0/decision_us/runs/0");
  EXPECT_EQ(parse_json(whole)[timing], saved[timing]);
  EXPECT_EQ(numbers(whole), numbers(succeed("run long.json --format json")));
  succeed("run long.json -o r.json");
  EXPECT_EQ(get("r.json"), whole);
}

}  // namespace
}  // namespace eonlab::testing_studies
