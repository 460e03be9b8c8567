#pragma once

namespace CLI {
class App;
}

namespace eonlab {

// Each adds a command, which runs as a callback while `app` parses and throws InputError.

void add_run_command(CLI::App& app);
void add_check_command(CLI::App& app);
void add_trace_command(CLI::App& app);
void add_topology_command(CLI::App& app);
void add_merge_command(CLI::App& app);

}  // namespace eonlab
