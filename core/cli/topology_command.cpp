#include <CLI/CLI.hpp>
#include <filesystem>
#include <memory>
#include <string>

#include "base/strings.h"
#include "cli/commands.h"
#include "cli/files.h"
#include "cli/platform.h"
#include "formats/topology/assemble.h"
#include "formats/topology/builtin.h"
#include "formats/topology/export.h"
#include "formats/topology/survey.h"

namespace eonlab {
namespace {

struct TopologyRequest {
  std::string file;
  std::string format = "json";
  ImportOptions options;
};

/// A file of that name wins over a built-in network.
ImportedTopology load_topology(TopologyRequest request) {
  const std::filesystem::path path = request.file;
  if (!platform::is_plain_file(path)) {
    if (auto builtin = builtin_topology(request.file)) {
      return {std::move(*builtin), "built in", {}, {}, {}};
    }
  }
  if (request.file != "-") request.options.name = path.stem().string();
  const std::string bytes = read_file(path);
  try {
    return import_topology(bytes, request.options);
  } catch (const InputError& error) {
    throw InputError(file_label(path) + ": " + error.what());
  }
}

void run_topology_command(const TopologyRequest& request) {
  check_import_options(request.options);
  const ImportedTopology imported = load_topology(request);
  const Topology& topology = imported.topology;
  const std::string text = export_topology(topology, request.format);
  const std::size_t groups = topology.risks.size();
  tell("Read " + counted(topology.nodes.size(), "node") + " and " +
       counted(topology.links.size(), "link") +
       (groups > 0 ? ", with " + counted(groups, "risk group") : "") + " (" + imported.format +
       ").");
  for (const std::string& note : imported.notes) tell("note: " + note);
  for (const std::string& warning : survey_topology(topology).warnings) tell("warning: " + warning);
  print(text);
}

}  // namespace

void add_topology_command(CLI::App& app) {
  const auto request = std::make_shared<TopologyRequest>();
  CLI::App* command = app.add_subcommand(
      "topology", "Read a network in any supported format, and print it in ours");
  command->add_option("FILE", request->file, "A file, a built-in network, or - for standard input")
      ->required();
  command->add_option("--format", request->format, "json, csv or graphml")->capture_default_str();
  command
      ->add_option("--length-factor", request->options.length_factor,
                   "Multiplies the great-circle distance of links that have no length")
      ->capture_default_str();
  command
      ->add_option("--default-km", request->options.default_km,
                   "The length of links that have neither a length nor geographic ends")
      ->capture_default_str();
  command->callback([request] { run_topology_command(*request); });
}

}  // namespace eonlab
