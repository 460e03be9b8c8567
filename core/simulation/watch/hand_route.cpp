#include "simulation/watch/hand_route.h"

#include <algorithm>

#include "routing/fit.h"

namespace eonlab {
namespace {

Lightpath lightpath_of(const Network& network, double gbps, const HandPath& chosen) {
  Lightpath path;
  path.fibres = chosen.fibres;
  path.first_slot = chosen.first_slot;
  path.layer = std::min(chosen.layer, network.layers() - 1);
  size_path(network, gbps, path);
  path.layer = chosen.layer;
  return path;
}

}  // namespace

Judgement judge(const Occupancy& occupancy, const Request& request, const HandRoute& route,
                bool needs_backup) {
  const Network& network = occupancy.network();
  Judgement judgement;
  Connection& connection = judgement.decision.connection;
  connection.working = lightpath_of(network, request.gbps, route.working);
  connection.backup = lightpath_of(network, request.gbps, route.backup);
  if (route.shared && !route.backup.fibres.empty()) connection.sharing = Sharing::safe;
  judgement.breach =
      Rules(network).breach(NetworkState(occupancy), request, connection, needs_backup);
  judgement.decision.accepted = !judgement.breach;
  return judgement;
}

}  // namespace eonlab
