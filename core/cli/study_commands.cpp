#include <CLI/CLI.hpp>
#include <charconv>

#include "base/strings.h"
#include "cli/checkpoint.h"
#include "cli/commands.h"
#include "cli/files.h"
#include "cli/forecast.h"
#include "cli/output.h"
#include "cli/platform.h"
#include "formats/experiment/experiment_file.h"
#include "formats/experiment/fields.h"
#include "formats/file_kind.h"
#include "formats/results/results_file.h"
#include "formats/results/run_store.h"
#include "formats/results/shards.h"
#include "formats/results/trace.h"
#include "formats/results/warnings.h"
#include "routing/script/host.h"

namespace eonlab {
namespace {

constexpr const char* experiment_file_help =
    "An experiment, or results to repeat; - is standard input";

struct RunFlags {
  std::string file;
  std::string shard = "0/1";
  std::vector<std::string> reused;
  int threads = 0;
  bool quiet = false;
  Output output;
};

struct CheckFlags {
  std::string file;
  bool runnable = false;
};

struct TraceFlags {
  std::string file;
  int point = 0;
  int run = 0;
};

struct MergeFlags {
  std::vector<std::string> files;
  Output output;
};

/// For a file that was not read as a study: says so if it is plainly something else.
void refuse_other_kinds(const std::filesystem::path& file, std::string_view bytes) {
  const auto refuse = [&](const char* what) { throw InputError(file_label(file) + " is " + what); };
  switch (kind_of(bytes)) {
    case FileKind::results_table:
      return refuse("a table of results, which lacks their experiment. Give the JSON.");
    case FileKind::request_list:
      return refuse("a request list or a trace. Name it in an experiment, as request_list.");
    case FileKind::traffic_matrix:
      return refuse("a traffic matrix. Name it in an experiment, as traffic_matrix.");
    case FileKind::network:
      return refuse("a network, not an experiment. Name it in one, as topology.");
    default:
      return;
  }
}

/// Adds the name of each file that it reads to `inputs`, where that is given.
Experiment load_experiment(const std::filesystem::path& file,
                           std::vector<std::string>* inputs = nullptr) {
  const auto open = [&](std::string name) -> std::optional<std::string> {
    // The experiment may have been written on Windows.
    if (!platform::exists(file.parent_path() / name))
      std::replace(name.begin(), name.end(), '\\', '/');
    const std::filesystem::path path = file.parent_path() / name;
    if (!platform::is_plain_file(path)) return std::nullopt;
    if (inputs != nullptr) inputs->push_back(path);
    return read_file(path);
  };
  const auto note = [](const std::string& text) { tell("Note: " + text); };
  const std::string bytes = read_file(file, max_study_file_bytes);
  try {
    return read_experiment(bytes, {open, note});
  } catch (const InputError&) {
    refuse_other_kinds(file, bytes);
    throw;
  }
}

Shard parse_shard(const std::string& text) {
  Shard shard = {-1, 0};
  const char* const end = text.data() + text.size();
  const char* at = std::from_chars(text.data(), end, shard.index).ptr;
  if (at != end && *at == '/') at = std::from_chars(at + 1, end, shard.count).ptr;
  if (at != end || shard.index < 0 || shard.index >= shard.count || shard.count > max_study_runs) {
    throw InputError("--shard must be I/N, with I from 0 to N-1 and N at most " +
                     std::to_string(max_study_runs) + ", such as 0/8; not " + quote(text) + ".");
  }
  return shard;
}

/// A line on the terminal that counts runs, and is gone at the end.
class ProgressLine {
 public:
  explicit ProgressLine(bool quiet) : terminal_(!quiet && platform::error_is_terminal()) {}
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine() {
    if (terminal_) platform::write_error("\r\x1b[K");
  }

  void show(const Results& results) const {
    if (!terminal_) return;
    platform::write_error("\r" + std::to_string(results.finished()) + " of " +
                          std::to_string(results.planned()) + " runs\x1b[K");
  }

 private:
  bool terminal_;
};

/// So that a long study need not end before its user hears.
std::optional<std::string> warn_early(const Experiment& experiment) {
  std::optional<std::string> warning = warmup_warning(experiment);
  if (warning) tell("Warning: " + *warning);
  return warning;
}

Results load_results(const std::string& file) {
  const std::string bytes = read_file(file, max_study_file_bytes);
  try {
    return read_results(bytes);
  } catch (const InputError& error) {
    refuse_other_kinds(file, bytes);
    throw InputError(file_label(file) + " is truncated, or is not JSON results. " + error.what());
  }
}

void require_runnable(const Experiment& experiment) {
  for (const Experiment& study : studies_of(experiment)) require_script_host(study.algorithms);
}

void reuse_runs(const std::vector<std::string>& files, Results& results) {
  const int before = results.finished();
  for (const std::string& file : files) {
    const Results earlier = load_results(file);
    if (releases_text(earlier) != this_release) {
      tell("Note: " + file_label(file) + " was made by eonlab " + releases_text(earlier) +
           ", whose numbers may differ, so its runs are not reused.");
      continue;
    }
    RunStore store;
    store.remember(earlier);
    store.fill(results);
  }
  if (!files.empty()) tell("Reused " + counted(results.finished() - before, "run") + ".");
}

void run_command(const RunFlags& flags) {
  const Shard shard = parse_shard(flags.shard);
  std::vector<std::string> inputs = {flags.file};
  Results results(load_experiment(flags.file, &inputs), shard);
  require_runnable(results.experiment());
  if (const auto earlier = flags.output.check_destination(results, inputs))
    results.add_all(*earlier);
  reuse_runs(flags.reused, results);
  std::optional<Checkpoint> checkpoint;
  if (!flags.output.file().empty()) checkpoint.emplace(flags.output.file()).resume(results);
  const std::optional<std::string> early_warning = warn_early(results.experiment());
  const int threads = flags.threads != 0 ? flags.threads : platform::cores();
  if (const auto words = flags.quiet ? std::nullopt : forecast(results, threads)) tell(*words);
  try {
    const ProgressLine progress(flags.quiet);
    progress.show(results);
    platform::run_missing(results, flags.threads, [&] {
      progress.show(results);
      if (checkpoint) checkpoint->run_finished(results);
    });
  } catch (const InputError&) {
    // It holds no work, and would only be in the way of the same command once a script is mended.
    if (checkpoint && results.finished() == 0) checkpoint->remove();
    throw;
  }
  try {
    flags.output.write(results, early_warning);
  } catch (const InputError& error) {
    if (!checkpoint) throw;
    throw InputError(error.what() +
                     (" The runs are kept in " + file_label(checkpoint->set_aside(results)) +
                      ", which eonlab merge can read."));
  }
  if (checkpoint) checkpoint->remove();
}

void trace_command(const TraceFlags& flags) {
  const Experiment experiment = load_experiment(flags.file);
  const auto check = [](const std::string& noun, int given, int count) {
    if (given >= 0 && given < count) return;
    throw InputError("--" + noun + " must be from 0 to " + std::to_string(count - 1) + ", not " +
                     std::to_string(given) + ": the experiment has " + counted(count, noun) + ".");
  };
  check("point", flags.point, point_count(experiment));
  check("run", flags.run, run_limit(experiment));
  trace_run(setup_of(experiment, point_at(experiment, flags.point)), flags.run,
            [](const Served& served) { print(trace_line(served)); });
}

void merge_command(const MergeFlags& flags) {
  Merger merger;
  for (const std::string& file : flags.files) {
    merger.add(file_label(file), load_results(file));
  }
  flags.output.check_destination(merger.merged(), flags.files);
  flags.output.write(merger.merged());
}

}  // namespace

void add_run_command(CLI::App& app) {
  const auto flags = std::make_shared<RunFlags>();
  CLI::App* command = app.add_subcommand("run", "Run an experiment");
  command->add_option("FILE", flags->file, experiment_file_help)->required();
  flags->output.add_flags(*command);
  command->add_option("--threads", flags->threads, "One for each core unless given")
      ->check(CLI::Range(1, 1024));
  command->add_option("--shard", flags->shard, "Do only share I of N, counted from 0")
      ->type_name("I/N");
  command
      ->add_option("--reuse", flags->reused, "Earlier JSON results, whose runs are not done again")
      ->type_name("FILE")
      ->allow_extra_args(false);
  command->add_flag("-q,--quiet", flags->quiet, "Show no estimate of the time, and no progress");
  command->footer("With --output, a run that was killed carries on where it stopped.");
  command->callback([flags] { run_command(*flags); });
}

void add_trace_command(CLI::App& app) {
  const auto flags = std::make_shared<TraceFlags>();
  CLI::App* command =
      app.add_subcommand("trace", "Print each request of one run as a line of JSON");
  command->add_option("FILE", flags->file, experiment_file_help)->required();
  command->add_option("--point", flags->point, "Counted from 0, in the order of the results")
      ->type_name("N");
  command->add_option("--run", flags->run, "Counted from 0")->type_name("N");
  command->callback([flags] { trace_command(*flags); });
}

void add_check_command(CLI::App& app) {
  const auto flags = std::make_shared<CheckFlags>();
  CLI::App* command = app.add_subcommand(
      "check", "Print an experiment with its defaults and files filled in, and run nothing");
  command->add_option("FILE", flags->file, experiment_file_help)->required();
  command->add_flag("--runnable", flags->runnable,
                    "Refuse a script if this command cannot run one");
  command->callback([flags] {
    const Experiment experiment = load_experiment(flags->file);
    if (flags->runnable) require_runnable(experiment);
    warn_early(experiment);
    print(write_experiment(experiment));
  });
}

void add_merge_command(CLI::App& app) {
  const auto flags = std::make_shared<MergeFlags>();
  CLI::App* command = app.add_subcommand("merge", "Join the JSON results of shards");
  command->add_option("FILE", flags->files, "Every shard of one experiment, in any order")
      ->required();
  flags->output.add_flags(*command);
  command->callback([flags] { merge_command(*flags); });
}

}  // namespace eonlab
