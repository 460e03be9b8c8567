#include "simulation/watch/watched_run.h"

#include <algorithm>
#include <cassert>
#include <utility>

#include "routing/script/host.h"

namespace eonlab {
namespace {

std::vector<AlgorithmSpec> all_algorithms(const Experiment& experiment, Point point,
                                          const PointSetup& setup) {
  std::vector<AlgorithmSpec> specs;
  for (point.algorithm = 0; point.algorithm < std::ssize(experiment.algorithms);
       ++point.algorithm) {
    specs.push_back(setup_of(experiment, point).algorithm);
  }
  for (const AlgorithmInfo& info : algorithms()) {
    if (unhonoured(info, setup.topology, setup.network) != nullptr) continue;
    const auto is_it = [&](const AlgorithmSpec& spec) { return spec.id == info.id; };
    if (std::none_of(specs.begin(), specs.end(), is_it)) specs.push_back(complete({info.id}));
  }
  return specs;
}

}  // namespace

WatchedRun::WatchedRun(const Experiment& experiment, Point point, int run,
                       std::vector<KeptRoute> kept)
    : setup_(setup_of(experiment, point)),
      network_(setup_.topology, setup_.network),
      chosen_(static_cast<int>(experiment.algorithms.size())),
      driver_(point.algorithm),
      specs_(all_algorithms(experiment, point, setup_)),
      deciders_(specs_.size()),
      playback_(setup_, run, decider(driver_), std::move(kept)) {}

Decider& WatchedRun::decider(int algorithm) {
  std::optional<Decider>& made = deciders_.at(algorithm);
  return made ? *made : made.emplace(network_, specs_[algorithm]);
}

bool WatchedRun::protects(int algorithm) {
  const AlgorithmSpec& spec = specs_.at(algorithm);
  return spec.script ? decider(algorithm).protects() : info_of(spec).protects;
}

Verdict WatchedRun::verdict(int algorithm, const Request& request) {
  const Occupancy& occupancy = playback_.simulator().occupancy();
  Decider& asked = decider(algorithm);
  Verdict verdict;
  try {
    {
      const ScriptListener listener(verdict.log);
      verdict.decision = asked(NetworkState(occupancy), request);
    }
    if (!verdict.decision.accepted) verdict.obstacle = locate_obstacle(occupancy, request, asked);
  } catch (const ScriptFault& fault) {
    verdict.fault = fault;
  }
  return verdict;
}

SeekState WatchedRun::seek(std::int64_t index, Landmark landmark,
                           const std::function<bool()>& should_pause) {
  assert(index >= 0 && index <= playback_.last_index());
  for (bool moved = false;; moved = true) {
    if (playback_.index() == index) {
      if (is_at(landmark)) return SeekState::arrived;
      if (index == playback_.last_index()) return SeekState::none;
      ++index;
    }
    if (moved && should_pause()) return SeekState::working;
    try {
      playback_.step_toward(index);
    } catch (const ScriptFault&) {
      return SeekState::stuck;
    }
  }
}

bool WatchedRun::is_at(Landmark landmark) {
  if (landmark == Landmark::any) return true;
  const Simulator& simulator = playback_.simulator();
  const auto accepts = [&](int algorithm) {
    return decider(algorithm)(NetworkState(simulator.occupancy()), simulator.arrival().request)
        .accepted;
  };
  try {
    const bool accepted = accepts(driver_);
    if (landmark == Landmark::blocked) return !accepted && !playback_.by_hand();
    for (int other = 0; other < chosen_; ++other) {
      if (other != driver_ && accepts(other) != accepted) return true;
    }
  } catch (const ScriptFault&) {
    return true;  // Worth a look, whatever was sought.
  }
  return false;
}

}  // namespace eonlab
