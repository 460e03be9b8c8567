#pragma once

#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstdlib>
#include <filesystem>

#include "study_support.h"

namespace eonlab::testing_studies {

using ::testing::HasSubstr;
namespace fs = std::filesystem;

/// One whose warm-up earns no warning.
inline Json quiet_study(const std::string& changes = "") {
  const Json study = small_study(R"("warmup": 300, "requests": 900, "loads": [50, 60])");
  return changed(study, changes);
}

inline Json script_study() {
  return quiet_study(R"("algorithms": [
      {"id": "script", "name": "Mine", "source": "function route() { return null; }"}, "ksp"])");
}

/// As a shell takes it. It is the native one, unless EONLAB_TESTED names the npm package's.
inline std::string tested_command() {
  const char* other = std::getenv("EONLAB_TESTED");
  return "'" + std::string(other != nullptr ? other : EONLAB_COMMAND) + "'";
}

/// Runs the real command in a folder of its own.
class Command : public ::testing::Test {
 protected:
  struct Ended {
    int status;
    std::string out;
    std::string err;
  };

  void SetUp() override {
    std::string pattern = ::testing::TempDir() + "eonlab-XXXXXX";
    ASSERT_NE(mkdtemp(pattern.data()), nullptr);
    folder_ = pattern;
    put("study.json", dump_json(quiet_study()));
  }
  void TearDown() override { fs::remove_all(folder_); }

  [[nodiscard]] fs::path path(const std::string& name) const { return folder_ / name; }
  [[nodiscard]] std::string get(const std::string& name) const { return file_text(path(name)); }
  void put(const std::string& name, const std::string& text) const {
    fs::create_directories(path(name).parent_path());
    std::ofstream(path(name), std::ios::binary) << text;
  }

  /// `program` is as a shell takes it.
  [[nodiscard]] pid_t start(const std::string& arguments,
                            const std::string& program = tested_command()) const {
    const std::string line =
        "cd '" + folder_.string() + "' && exec >out 2>err " + program + " " + arguments;
    const pid_t child = fork();
    if (child == 0) {
      // Whatever started the tests may have had these ignored.
      std::signal(SIGINT, SIG_DFL);
      std::signal(SIGPIPE, SIG_DFL);
      execl("/bin/sh", "sh", "-c", line.c_str(), nullptr);
      _exit(127);
    }
    return child;
  }

  [[nodiscard]] Ended eonlab(const std::string& arguments) const {
    return finish(start(arguments));
  }

  [[nodiscard]] Ended finish(pid_t child) const {
    int status = 0;
    waitpid(child, &status, 0);
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, get("out"), get("err")};
  }

  std::string succeed(const std::string& arguments) const {
    const Ended ended = eonlab(arguments);
    EXPECT_EQ(ended.status, 0) << arguments << ": " << ended.err;
    return ended.out;
  }

  void expect_refusal(const std::string& arguments, const std::string& words) const {
    const Ended ended = eonlab(arguments);
    EXPECT_EQ(ended.status, 2) << arguments;
    EXPECT_EQ(ended.out, "") << arguments;
    EXPECT_THAT(ended.err, HasSubstr(words)) << arguments;
    EXPECT_EQ(std::count(ended.err.begin(), ended.err.end(), '\n'), 1) << ended.err;
  }

  static Json numbers(const std::string& results) { return without_timings(parse_json(results)); }

 private:
  fs::path folder_;
};

}  // namespace eonlab::testing_studies
