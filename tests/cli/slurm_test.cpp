#include "cli/command.h"

namespace eonlab::testing_studies {
namespace {

using ::testing::Not;

/// The script, with an sbatch that notes its options and runs each task at once.
class Slurm : public Command {
 protected:
  void SetUp() override {
    Command::SetUp();
    put("net.csv", "from,to,km\nA,B,10\nB,C,10\nC,A,10\n");
    put("own.json",
        dump_json(quiet_study(R"("topology": "net.csv", "algorithms": "ksp", "runs": 2)")));
    put("bin/scontrol", "#!/bin/sh\necho 'MaxArraySize            = 5'\n");
    put("bin/spy",
        "#!/bin/sh\necho \"$*\" >>\"$HERE/calls\"\nexec " + tested_command() + " \"$@\"\n");
    put("bin/sbatch", R"(#!/usr/bin/env bash
      echo "$*" >>"$HERE/submitted"
      last=0 cluster=
      while [[ $1 == -* ]]; do
        case $1 in
          --chdir=*) cd "${1#*=}" ;;
          --array=*) last=${1#*=0-} last=${last%\%*} ;;
          --clusters=*) cluster=";${1##*[=,]}" ;;
        esac
        shift
      done
      for task in $(seq 0 "$last"); do SLURM_CPUS_ON_NODE=3 SLURM_ARRAY_TASK_ID=$task "$@" >&2; done
      echo "7$cluster")");
    for (const char* name : {"scontrol", "spy", "sbatch"})
      fs::permissions(path("bin") / name, fs::perms::owner_all);
  }

  [[nodiscard]] Ended submit(const std::string& arguments) const {
    put("submitted", "");
    return finish(start(arguments,
                        "env HERE=\"$PWD\" PATH=\"$PWD/bin:$PATH\" EONLAB=spy '" EONLAB_SOURCE_DIR
                        "/scripts/eonlab-slurm.sh'"));
  }

  void expect_unsubmitted(const std::string& arguments, const char* words) const {
    const Ended ended = submit(arguments);
    EXPECT_EQ(ended.status, 2) << arguments;
    EXPECT_THAT(ended.err, HasSubstr(words));
    EXPECT_EQ(get("submitted"), "");
  }
};

TEST_F(Slurm, RefusesAFolderOnceAFileOfTheExperimentHasChanged) {
  ASSERT_EQ(submit("own.json 2 study").status, 0);
  ASSERT_EQ(submit("own.json 2 study").status, 0);
  EXPECT_EQ(numbers(get("study/results.json")), numbers(succeed("run own.json --format json")));
  put("net.csv", "from,to,km\nA,B,10\nB,C,10\nC,A,900\n");
  expect_unsubmitted("own.json 2 study", "another experiment");
  fs::remove_all(path("study/logs"));
  expect_unsubmitted("own.json 2 study", "another experiment");
}

TEST_F(Slurm, LeavesTheUsersFilesAlone) {
  for (const std::string file : {"a/results.json", "b/logs/merge.log", "c/logs/study.json"}) {
    put(file, "mine");
    expect_unsubmitted("own.json 2 " + file.substr(0, 1), file.c_str());
    EXPECT_EQ(get(file), "mine");
  }
}

TEST_F(Slurm, SubmitsNoScriptToTheNativeCommand) {
  put("script.json", dump_json(script_study()));
  expect_unsubmitted("script.json 2 study", "npm package");
  EXPECT_FALSE(fs::exists(path("study")));
}

TEST_F(Slurm, GivesEachOptionToTheJobThatItSuits) {
  ASSERT_EQ(submit("own.json 2 study --array=0-1%4 --exclusive --clusters=a,b").status, 0);
  const std::string submitted = get("submitted");
  const std::string array = submitted.substr(0, submitted.find('\n'));
  const std::string merge = submitted.substr(array.size());
  EXPECT_THAT(array, HasSubstr("--array=0-1%4"));
  EXPECT_THAT(merge, Not(HasSubstr("--array")));
  EXPECT_THAT(merge, HasSubstr("--clusters=a,b --clusters=b "));
  EXPECT_THAT(get("calls"), HasSubstr("--threads 3"));
  expect_unsubmitted("own.json 2 study -a 0-15", "--array=%4");
  expect_unsubmitted("own.json 6 study", "MaxArraySize is 5");
}

}  // namespace
}  // namespace eonlab::testing_studies
