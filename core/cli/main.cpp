#include <CLI/CLI.hpp>

#include "base/strings.h"
#include "cli/commands.h"
#include "cli/files.h"
#include "simulation/results.h"

namespace eonlab {
namespace {

constexpr int bad_input_status = 2;

/// The parser would only say that a command is required.
void check_command_name(const CLI::App& app, const std::string& word) {
  std::vector<std::string> names;
  for (const CLI::App* command : app.get_subcommands({})) names.push_back(command->get_name());
  if (word.starts_with('-') || std::find(names.begin(), names.end(), word) != names.end()) return;
  throw InputError("There is no command " + quote(word) + ". " + guess_or_list(word, names));
}

int run_program(int argc, char** argv) {
  CLI::App app("Simulates path protection in elastic optical networks.", "eonlab");
  app.set_version_flag("--version", std::string("eonlab ") + this_release);
  app.require_subcommand(1);
  add_run_command(app);
  add_check_command(app);
  add_trace_command(app);
  add_topology_command(app);
  add_merge_command(app);
  if (argc < 2) {
    std::fputs(app.help().c_str(), stderr);
    return bad_input_status;
  }
  check_command_name(app, argv[1]);
  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    if (error.get_exit_code() == 0) return app.exit(error);
    throw InputError(std::string(error.what()) + ". See --help.");
  }
  flush_output();
  return 0;
}

}  // namespace
}  // namespace eonlab

int main(int argc, char** argv) {
  try {
    return eonlab::run_program(argc, argv);
  } catch (const eonlab::InputError& error) {
    eonlab::tell(std::string("eonlab: ") + error.what());
    return eonlab::bad_input_status;
  } catch (const std::exception& error) {
    eonlab::tell(std::string("eonlab: ") + error.what());
    return 1;
  }
}
