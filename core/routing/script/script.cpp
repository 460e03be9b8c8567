#include "routing/script/script.h"

#include <algorithm>
#include <utility>

#include "routing/fit.h"
#include "routing/script/fault.h"
#include "routing/script/host.h"

namespace eonlab {
namespace {

class Scripted final : public Algorithm {
 public:
  Scripted(const Network& network, std::string name, Protection protection,
           std::unique_ptr<LoadedScript> script)
      : network_(network),
        name_(std::move(name)),
        protection_(protection),
        script_(std::move(script)),
        tools_(network),
        rules_(network) {}

 private:
  bool route(const NetworkState& state, const Request& request, Decision& decision) override {
    tools_.begin(state, request);
    const bool accepted = script_->route(tools_, answer_);
    decision.proven = tools_.proven();
    if (!accepted) return false;

    Connection& connection = decision.connection;
    light(answer_.working, {}, request, connection.working);
    if (!answer_.backup.fibres.empty()) {
      const FibreSpan shared_for = answer_.shared ? answer_.working.fibres : FibreSpan();
      light(answer_.backup, shared_for, request, connection.backup);
      connection.sharing = answer_.shared ? Sharing::safe : Sharing::none;
    }
    if (const auto breach =
            rules_.breach(state, request, connection, protection_ != Protection::any)) {
      const ScriptPath& chosen = breach->on_backup ? answer_.backup : answer_.working;
      throw ScriptFault(name_, network_, connection, *breach, chosen.first_slot.has_value());
    }
    if (protection_ == Protection::dedicated && answer_.shared)
      throw ScriptFault(name_, 0, "It chose a shared backup, and backups must be dedicated here.");
    return true;
  }

  /// A path with no window gets slot 0, for the rules to refuse.
  void light(const ScriptPath& chosen, FibreSpan shared_for, const Request& request,
             Lightpath& path) {
    copy_fibres(chosen.fibres, path.fibres);
    const int start = chosen.first_slot
                          ? *chosen.first_slot
                          : std::max(0, tools_.first_fit(path.fibres, request.gbps, shared_for));
    path.layer = layer_at(network_, start);
    // A path that has no window should not be blamed for a band's reach, if another band has it.
    while (!chosen.first_slot && tools_.width(path.fibres, 1, path.layer) == 0 &&
           tools_.width(path.fibres, 1) > 0)
      ++path.layer;
    path.first_slot = start - slot_number(network_, layer_at(network_, start), 0);
    size_path(network_, request.gbps, path);
  }

  const Network& network_;
  std::string name_;
  Protection protection_;
  std::unique_ptr<LoadedScript> script_;
  ScriptTools tools_;
  ScriptAnswer answer_;
  Rules rules_;
};

}  // namespace

std::shared_ptr<const Script> make_script(const std::string& name, const std::string& source,
                                          Protection protection, std::vector<OptionInfo> options) {
  const auto make = [name, source, protection](const Network& network, const Options& chosen) {
    return std::make_unique<Scripted>(network, name, protection,
                                      load_script(name, source, network, chosen));
  };
  return std::make_shared<const Script>(Script{source,
                                               protection,
                                               {.id = script_id,
                                                .label = name,
                                                .summary = "",
                                                .make = make,
                                                .options = std::move(options),
                                                .microseconds = [](const Options&) { return 10.0; },
                                                .registered = true,
                                                .honours_risks = true,
                                                .honours_layers = true}});
}

bool seems_to_protect(Algorithm& script, const Occupancy& idle) {
  constexpr int most_trials = 16;
  const Graph& graph = idle.network().graph();
  Decision decision;
  for (LinkId link = 0; link < std::min(graph.links(), most_trials); ++link) {
    const Request request = {graph.tail(2 * link), graph.head(2 * link),
                             idle.network().settings().slot_gbps};
    try {
      script.decide(NetworkState(idle), request, decision);
    } catch (const ScriptFault&) {
      continue;  // The study may have no such request, so the script need not cope with it.
    }
    if (decision.accepted && decision.connection.backup.fibres.empty()) return false;
  }
  return true;
}

}  // namespace eonlab
