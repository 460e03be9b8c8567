#include "simulation/watch/playback.h"

#include <algorithm>
#include <cassert>
#include <utility>

namespace eonlab {
namespace {

/// An even number of them that fit in about 32 MB, taking a full network at 8 bytes a slot.
std::size_t affordable_checkpoints(const Network& network) {
  const std::int64_t bytes =
      std::int64_t{8} * network.graph().fibres() * total_slots(network.settings());
  return 2 * std::clamp<std::int64_t>(16'000'000 / bytes, 2, 32);
}

}  // namespace

Playback::Playback(const PointSetup& setup, int run, Decider& decider, std::vector<KeptRoute> kept)
    : decider_(decider),
      kept_(std::move(kept)),
      last_index_(setup.requests - 1),
      warmup_(setup.warmup),
      max_checkpoints_(affordable_checkpoints(decider.network())),
      now_{Simulator(decider.network(), setup.requests_of(run))} {
  await_request();
  keep_checkpoint();
}

std::int64_t Playback::counted() const {
  return std::max<std::int64_t>(0, index() - warmup_);
}

void Playback::step_toward(std::int64_t goal) {
  assert(goal >= 0 && goal <= last_index_ && goal != index());
  const std::int64_t latest = static_cast<std::int64_t>(checkpoints_.size()) - 1;
  const std::int64_t nearest = std::min(goal / stride_, latest);
  if (goal < index() || nearest * stride_ > index()) {
    now_ = checkpoints_[nearest];
    return;
  }

  const auto decide = [&](const NetworkState& state, const Request& request) -> const Decision& {
    return now_.by_hand ? *now_.by_hand : decider_(state, request);
  };
  if (!now_.simulator.serve(decide).accepted && index() >= warmup_) ++now_.blocked;
  await_request();
  if (index() == (latest + 1) * stride_) keep_checkpoint();
}

void Playback::await_request() {
  Arrival& arrival = now_.simulator.upcoming();
  now_.by_hand.reset();
  const auto kept = std::find_if(kept_.begin(), kept_.end(),
                                 [&](const KeptRoute& one) { return one.index == arrival.index; });
  if (kept == kept_.end()) return;

  const Graph& graph = decider_.network().graph();
  const std::vector<FibreId>& path = kept->route.working.fibres;
  const Request request = {graph.tail(path.front()), graph.head(path.back()), kept->gbps,
                           arrival.request.lottery};
  Judgement judged = judge(now_.simulator.occupancy(), request, kept->route, decider_.protects());
  if (judged.breach) {
    now_.lapsed.push_back(arrival.index);
    return;
  }
  arrival.request = request;
  now_.by_hand = std::move(judged.decision);
}

void Playback::keep_checkpoint() {
  if (checkpoints_.size() == max_checkpoints_) {
    for (std::size_t i = 2; i < max_checkpoints_; i += 2) {
      checkpoints_[i / 2] = std::move(checkpoints_[i]);
    }
    while (checkpoints_.size() > max_checkpoints_ / 2) checkpoints_.pop_back();
    stride_ *= 2;
  }
  checkpoints_.push_back(now_);
}

}  // namespace eonlab
