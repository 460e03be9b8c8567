#include "routing/rule_check.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "base/strings.h"
#include "network/backup_room.h"
#include "routing/search/closures.h"

namespace eonlab {
namespace {

class RuleCheck final : public Algorithm {
 public:
  RuleCheck(std::unique_ptr<Algorithm> algorithm, const Network& network, std::string id,
            bool protects, int classes)
      : algorithm_(std::move(algorithm)),
        network_(network),
        id_(std::move(id)),
        protects_(protects),
        classes_(std::max(classes, 1)),
        visited_(network.graph().nodes()),
        rivals_(network),
        room_(network) {}

 private:
  bool route(const NetworkState& state, const Request& request, Decision& decision) override {
    algorithm_->decide(state, request, decision);
    require(decision.request_class >= 0 && decision.request_class < classes_,
            "a request class that it did not register");
    if (!decision.accepted) return false;

    const Lightpath& working = decision.connection.working;
    const Lightpath& backup = decision.connection.backup;
    const Sharing sharing = decision.connection.sharing;
    check_route(request, working);
    check_window(request, working, state.spectrum());
    require(backup.fibres.empty() != protects_,
            protects_ ? "no backup" : "a backup, though it is registered as unprotected");
    if (!protects_) return true;

    check_route(request, backup);
    rivals_.keep_disjoint_from(working.fibres);
    for (const FibreId fibre : backup.fibres) {
      require(!rivals_.has(fibre), "two paths that are not disjoint");
    }
    room_.reset(state, working.fibres, sharing);
    check_window(request, backup,
                 sharing == Sharing::none ? state.spectrum() : room_.on(backup.fibres));
    return true;
  }

  void check_route(const Request& request, const Lightpath& path) {
    const Graph& graph = network_.graph();
    NodeId node = request.source;
    visited_.clear();
    visited_.add(node);
    for (const FibreId fibre : path.fibres) {
      require(fibre >= 0 && fibre < graph.fibres() && graph.tail(fibre) == node,
              "a path whose fibres do not join up from the source");
      node = graph.head(fibre);
      require(visited_.add(node), "a path with a loop");
    }
    require(node == request.target, "a path that does not end at the target");
    require(path.length_m == graph.length_m(path.fibres), "a length that is not its path's");
  }

  void check_window(const Request& request, const Lightpath& path, const Spectrum& spectrum) const {
    const std::vector<Modulation>& modulations = network_.settings().modulations;
    require(path.modulation >= 0 && path.modulation < static_cast<int>(modulations.size()) &&
                path.length_m <= modulations[path.modulation].reach_m.value_or(unreachable),
            "a modulation that does not reach");
    require(path.slots >= network_.slots_needed(request.gbps, path.modulation),
            "too few slots for the bit rate");
    for (const FibreId fibre : path.fibres) {
      require(spectrum.is_free(fibre, path.first_slot, path.slots), "a window that is not free");
    }
  }

  void require(bool holds, const char* fault) const {
    if (!holds) throw std::logic_error("The algorithm " + quote(id_) + " chose " + fault + ".");
  }

  std::unique_ptr<Algorithm> algorithm_;
  const Network& network_;
  std::string id_;
  bool protects_;
  int classes_;
  Marks visited_;
  Closures rivals_;
  BackupRoom room_;
};

}  // namespace

std::unique_ptr<Algorithm> with_rule_check(std::unique_ptr<Algorithm> algorithm,
                                           const Network& network, std::string id, bool protects,
                                           int classes) {
  return std::make_unique<RuleCheck>(std::move(algorithm), network, std::move(id), protects,
                                     classes);
}

}  // namespace eonlab
