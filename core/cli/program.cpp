#include "cli/program.h"

#include <CLI/CLI.hpp>
#include <sstream>

#include "base/strings.h"
#include "cli/commands.h"
#include "cli/files.h"
#include "cli/platform.h"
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

int obey(const std::vector<std::string>& arguments) {
  CLI::App app("Simulates path protection in elastic optical networks.", "eonlab");
  app.set_version_flag("--version", std::string("eonlab ") + this_release);
  app.require_subcommand(1);
  add_run_command(app);
  add_check_command(app);
  add_trace_command(app);
  add_topology_command(app);
  add_merge_command(app);
  if (arguments.empty()) {
    platform::write_error(app.help());
    return bad_input_status;
  }
  check_command_name(app, arguments.front());
  try {
    // The parser takes them from the back.
    app.parse(std::vector(arguments.rbegin(), arguments.rend()));
  } catch (const CLI::ParseError& error) {
    if (error.get_exit_code() != 0) throw InputError(std::string(error.what()) + ". See --help.");
    std::ostringstream help_or_version;
    app.exit(error, help_or_version);
    print(help_or_version.str());
  }
  flush_output();
  return 0;
}

}  // namespace

int run_program(const std::vector<std::string>& arguments) {
  try {
    return obey(arguments);
  } catch (const InputError& error) {
    tell(std::string("eonlab: ") + error.what());
    return bad_input_status;
  } catch (const std::exception& error) {
    tell(std::string("eonlab: ") + error.what());
    return 1;
  }
}

}  // namespace eonlab
