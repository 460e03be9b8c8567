#include <numeric>
#include <vector>

#include "network/backup_room.h"
#include "routing/builtin.h"
#include "routing/fit.h"
#include "routing/options.h"
#include "routing/search/plane_search.h"
#include "routing/search/sharing_costs.h"
#include "routing/search/widths.h"
#include "routing/sized.h"

namespace eonlab {
namespace {

/// Shared protection on spectrum window planes (after Wang, Shen and Bose, 2015): the working
/// path of fewest hops on any plane, and then the backup that shares most.
template <class Set>
class Swp final : public Algorithm {
 public:
  Swp(const Network& network, const Options& options)
      : network_(network),
        sharing_(sharing_of(options)),
        fit_(fit_of(options)),
        planes_(network.graph()),
        closed_(network),
        room_(network),
        costs_(room_, network.graph().fibres()),
        all_fibres_(network.graph().fibres()) {
    std::iota(all_fibres_.begin(), all_fibres_.end(), 0);
  }

 private:
  bool route(const NetworkState& state, const Request& request, Decision& decision) override {
    const Widths widths(network_, request.gbps);
    Connection& connection = decision.connection;
    connection.sharing = sharing_;
    if (!choose_working(state.spectrum(), request, widths, decision)) return false;
    closed_.keep_disjoint_from(connection.working.fibres);
    room_.reset(state, connection.working.fibres, sharing_);
    return choose_backup(room_.on(all_fibres_), request, widths, decision);
  }

  bool choose_working(const Spectrum& spectrum, const Request& request, const Widths& widths,
                      Decision& decision) {
    Lightpath& working = decision.connection.working;
    closed_.clear();
    const auto one_hop = [](FibreId, int) { return 1; };
    for (int rank = 0; rank < widths.size(); ++rank) {
      const int window = planes_.find(spectrum, closed_, request, widths.width(rank),
                                      widths.reach_m(rank), 1, one_hop);
      decision.proven &= !planes_.exhausted();
      if (window >= 0) {
        return light_path(network_, spectrum, request, planes_.path(), planes_.length_m(), fit_,
                          working);
      }
    }
    return false;
  }

  bool choose_backup(const Spectrum& room, const Request& request, const Widths& widths,
                     Decision& decision) {
    Lightpath& backup = decision.connection.backup;
    const auto cost = [&](FibreId fibre, int window) { return costs_(fibre, window); };
    for (int rank = 0; rank < widths.size(); ++rank) {
      costs_.reset(widths.width(rank));
      const int window =
          planes_.find(room, closed_, request, widths.width(rank), widths.reach_m(rank), 0, cost);
      decision.proven &= !planes_.exhausted();
      if (window < 0) continue;
      light_path(network_, room, request, planes_.path(), planes_.length_m(), Fit::first, backup);
      backup.first_slot = window;
      return true;
    }
    return false;
  }

  const Network& network_;
  Sharing sharing_;
  Fit fit_;
  PlaneSearch<Set> planes_;
  Closures closed_;
  BackupRoom room_;
  SharingCosts costs_;
  std::vector<FibreId> all_fibres_;
};

}  // namespace

AlgorithmInfo swp_info() {
  OptionInfo working_fit = fit_option();
  working_fit.help = "Which free window the working path takes. The backup's follows from sharing.";
  return {.id = "swp",
          .label = "SWP",
          .summary = "Shared protection: searches every window for the backup that shares most.",
          .make = make_sized<Swp, Options>,
          .options = {sharing_option(), working_fit},
          .microseconds = [](const Options&) { return 130.0; },
          .honours_risks = true};
}

}  // namespace eonlab
