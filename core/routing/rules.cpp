#include "routing/rules.h"

#include <algorithm>
#include <array>

#include "base/strings.h"

namespace eonlab {

const char* fault_against(Rule rule) {
  constexpr std::array faults = {"no backup",
                                 "a path whose fibres do not join up from the source",
                                 "a path with a loop",
                                 "a path that does not end at the target",
                                 "a length that is not its path's",
                                 "two paths that are not disjoint",
                                 "a modulation that does not reach",
                                 "too few slots for the bit rate",
                                 "a window that is not free",
                                 "a window that is not free"};
  return faults[static_cast<int>(rule)];
}

std::string breach_text(const Breach& breach, const Topology& topology) {
  std::string fault = fault_against(breach.rule);
  if (breach.group < 0) return fault;
  return fault + ", as both are in the risk group " + quote(topology.risks[breach.group].name);
}

Rules::Rules(const Network& network)
    : network_(network), visited_(network.graph().nodes()), rivals_(network), room_(network) {}

std::optional<Breach> Rules::breach(const NetworkState& state, const Request& request,
                                    const Connection& connection, bool needs_backup) {
  if (const auto found = in_route(request, connection.working)) return found;
  const Lightpath& backup = connection.backup;
  const auto on_backup = [](std::optional<Breach> found) {
    if (found) found->on_backup = true;
    return found;
  };
  const std::optional<Breach> astray = on_backup(in_route(request, backup));
  if (astray && astray->rule != Rule::reaches_target) return astray;
  // No window would mend this, and it shows even in a backup that is only begun.
  rivals_.keep_disjoint_from(connection.working.fibres);
  for (const FibreId fibre : backup.fibres) {
    if (rivals_.has(fibre))
      return Breach{Rule::disjoint, true, fibre, -1,
                    shared_group(connection.working.fibres, fibre)};
  }
  if (const auto found = in_window(request, connection.working, state.spectra())) return found;
  if (backup.fibres.empty()) {
    return needs_backup ? std::optional(Breach{Rule::has_backup, true}) : std::nullopt;
  }
  if (astray) return astray;
  if (connection.sharing == Sharing::none)
    return on_backup(in_window(request, backup, state.spectra()));
  room_.reset(state, connection.working.fibres, connection.sharing);
  return on_backup(in_window(request, backup, room_.on(backup.fibres)));
}

int Rules::shared_group(FibreSpan working, FibreId fibre) const {
  const Risks& risks = network_.risks();
  for (const RiskId risk : risks.of(fibre, false)) {
    const FibreSpan struck = risks.fibres(risk);
    if (std::find_first_of(working.begin(), working.end(), struck.begin(), struck.end()) !=
        working.end())
      return std::max(-1, risks.group(risk));
  }
  return -1;
}

std::optional<Breach> Rules::in_route(const Request& request, const Lightpath& path) {
  const Graph& graph = network_.graph();
  NodeId node = request.source;
  visited_.clear();
  visited_.add(node);
  for (const FibreId fibre : path.fibres) {
    if (fibre < 0 || fibre >= graph.fibres() || graph.tail(fibre) != node) {
      return Breach{Rule::joined};
    }
    node = graph.head(fibre);
    if (!visited_.add(node)) return Breach{Rule::loopless, false, fibre};
  }
  if (node != request.target) return Breach{Rule::reaches_target};
  if (path.length_m != graph.length_m(path.fibres)) return Breach{Rule::true_length};
  return std::nullopt;
}

std::optional<Breach> Rules::in_window(const Request& request, const Lightpath& path,
                                       Spectra rooms) const {
  if (path.layer < 0 || path.layer >= network_.layers()) return Breach{Rule::within_spectrum};
  const Spectrum& room = rooms[path.layer];
  if (path.modulation < 0 || path.modulation >= std::ssize(network_.settings().modulations) ||
      !network_.reaches(path.modulation, path.length_m, network_.band_of(path.layer))) {
    return Breach{Rule::within_reach};
  }
  if (path.slots < network_.slots_needed(request.gbps, path.modulation)) {
    return Breach{Rule::wide_enough};
  }
  if (path.first_slot < 0 || path.slots > room.slots() - path.first_slot) {
    return Breach{Rule::within_spectrum};
  }
  for (const FibreId fibre : path.fibres) {
    if (room.is_free(fibre, path.first_slot, path.slots)) continue;
    int slot = path.first_slot;
    while (room.is_free(fibre, slot)) ++slot;
    return Breach{Rule::free_window, false, fibre, slot};
  }
  return std::nullopt;
}

}  // namespace eonlab
