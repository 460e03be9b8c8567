#include "bench/measure.h"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <vector>

#ifdef __EMSCRIPTEN__
#include <emscripten/heap.h>
#else
#include <fstream>
#endif

#include "formats/experiment/experiment_file.h"
#include "simulation/measured_run.h"
#include "simulation/results.h"

namespace eonlab {
namespace {

/// How many requests are timed one by one, at most.
constexpr std::int64_t max_timed_requests = 50'000;

double now_us() {
  const auto now = std::chrono::steady_clock::now().time_since_epoch();
  return std::chrono::duration<double, std::micro>(now).count();
}

/// The module's whole memory, or the process's peak resident size; 0 where that is unknown.
double peak_megabytes() {
#ifdef __EMSCRIPTEN__
  return static_cast<double>(emscripten_get_heap_size()) / 1e6;
#else
  std::ifstream status("/proc/self/status");
  double kibibytes = 0;
  for (std::string word; status >> word;) {
    if (word == "VmHWM:") status >> kibibytes;
  }
  return kibibytes * 1024 / 1e6;
#endif
}

/// A browser optimises WebAssembly only for later calls, so like the page this makes many.
[[gnu::noinline]] bool step_briefly(MeasuredRun& run) {
  return run.step(0.05);
}

/// The runs just as the product does them, from empty caches.
std::string whole_runs(const Experiment& experiment, const PointSetup& setup, Decider& decider) {
  const Results layout(experiment);
  double decision_us = 0;
  double unproven = 0;
  const double start_us = now_us();
  for (int number = 0; number < experiment.runs; ++number) {
    MeasuredRun run(setup, number, decider);
    while (!step_briefly(run)) {
    }
    const Outcome outcome = run.outcome();
    decision_us += outcome[layout.column(0, "decision_us")] / experiment.runs;
    unproven += outcome[layout.column(0, "unproven")];
  }
  const double total_us = now_us() - start_us;
  return fmt::format(
      R"("mean":{},"total":{},"request":{},"unproven":{},"megabytes":{})", decision_us, total_us,
      total_us / static_cast<double>(setup.requests * experiment.runs), unproven, peak_megabytes());
}

/// Run 0 again, with a clock around each decision. Its decisions are kept in `decisions`.
std::string single_decisions(const PointSetup& setup, Decider& decider,
                             std::vector<Decision>& decisions) {
  Simulator simulator(decider.network(), setup.requests_of(0));
  std::vector<double> times_us(decisions.size());
  std::int64_t late_allocations = 0;
  for (std::size_t i = 0; i < decisions.size(); ++i) {
    const std::int64_t allocated = allocations();
    const Decision& decision =
        simulator.serve([&](const NetworkState& state, const Request& request) -> const Decision& {
          const double start_us = now_us();
          const Decision& answer = decider(state, request);
          times_us[i] = now_us() - start_us;
          return answer;
        });
    if (2 * i >= decisions.size()) late_allocations += allocations() - allocated;
    decisions[i] = decision;
  }
  std::sort(times_us.begin(), times_us.end());
  return fmt::format(
      R"("p999":{},"worst":{},"allocations":{})", times_us[times_us.size() * 999 / 1000],
      times_us.back(),
      2.0 * static_cast<double>(late_allocations) / static_cast<double>(decisions.size()));
}

/// The event loop with no routing: traffic, and taking and releasing what was decided before.
double floor_us(const PointSetup& setup, const Network& network,
                const std::vector<Decision>& decisions) {
  constexpr int repeats = 10;
  const double start_us = now_us();
  for (int repeat = 0; repeat < repeats; ++repeat) {
    Simulator simulator(network, setup.requests_of(0));
    for (const Decision& decision : decisions) {
      simulator.serve(
          [&](const NetworkState&, const Request&) -> const Decision& { return decision; });
    }
  }
  return (now_us() - start_us) / repeats / static_cast<double>(decisions.size());
}

}  // namespace

std::string measure(const std::string& experiment_text) {
  const Experiment experiment = read_experiment(experiment_text);
  const PointSetup setup = setup_of(experiment, {});
  const Network network(setup.topology, setup.network);
  Decider decider(network, setup.algorithm);
  const std::string runs = whole_runs(experiment, setup, decider);
  std::vector<Decision> decisions(std::min(setup.requests, max_timed_requests));
  const std::string singles = single_decisions(setup, decider, decisions);
  return fmt::format(R"({{{},{},"floor":{}}})", runs, singles, floor_us(setup, network, decisions));
}

}  // namespace eonlab
