#include <algorithm>
#include <bit>
#include <utility>
#include <vector>

#include "network/backup_room.h"
#include "routing/builtin.h"
#include "routing/fit.h"
#include "routing/options.h"
#include "routing/search/closures.h"
#include "routing/search/fewest_hops.h"
#include "routing/search/plane_search.h"
#include "routing/search/widths.h"
#include "routing/search/window_screen.h"
#include "routing/sized.h"

namespace eonlab {
namespace {

/// Shared protection on spectrum window planes (after Wang, Shen and Bose, 2015): the working
/// path of fewest hops on any plane, and then the backup that shares most.
///
/// The answer is that of searching every plane in turn, from the lowest. Quicker searches find the
/// winning plane, and only where it has two equal paths is it searched in that way, to pick one.
/// This part is the same for every size of spectrum.
class Swp : public Algorithm {
 protected:
  using Price = PlaneSearch::Price;

  Swp(const Network& network, const Options& options)
      : graph_(network.graph()),
        lengths_(graph_),
        hops_(graph_, link_weights(graph_, 0, 1)),
        search_(graph_, lengths_, hops_, steps_left_),
        room_(network),
        costs_(network, room_),
        network_(network),
        sharing_(sharing_of(options)),
        fit_(fit_of(options)),
        budget_(budget_of(options)),
        closed_(network),
        floors_(graph_, costs_, steps_left_) {}

  /// Lists in `usable_` the fibres that are not closed, and lie on some path within reach.
  void list_usable() {
    const auto from_source_m = lengths_.to(planes_.source);
    const auto to_target_m = lengths_.to(planes_.target);
    usable_.resize(graph_.fibres());
    std::size_t count = 0;
    for (FibreId fibre = 0; fibre < graph_.fibres(); ++fibre) {
      const Metres least_m = from_source_m[graph_.tail(fibre)] + graph_.length_m(fibre) +
                             to_target_m[graph_.head(fibre)];
      usable_[count] = fibre;
      count += static_cast<int>(!closed_.has(fibre)) & static_cast<int>(least_m <= planes_.reach_m);
    }
    usable_.resize(count);
  }

  /// Leaves in `search_` the cheapest backup on any of `windows`, as `Planes` holds them.
  void search_blocks(const std::uint8_t* windows) {
    search_.begin(planes_, &costs_);
    floors_.begin(planes_, hops_.to(planes_.target)[planes_.source]);
    Price best = PlaneSearch::no_price;
    Price before_block = best;  // The best of the blocks below the winner's.
    bool may_tie = false;
    for (int first = 0; first < network_.settings().slots; first += CostFloors::block_size) {
      const CostFloors::Members members = CostFloors::members_at(windows, first);
      if (members == 0 || steps_left_ < 0) continue;
      floors_.find(first, members, best.first);
      const Price before = best;
      for (CostFloors::Members left = members; left != 0;) {
        auto [floor, cheapest] = floors_.cheapest(left);
        if (floor > best.first) break;
        left &= ~cheapest;
        for (bool sifted = false; cheapest != 0; cheapest &= cheapest - 1) {
          const int lowest = first + std::countr_zero(cheapest);
          // Neighbouring planes often have the same path at the same cost, and cannot beat it.
          if (floor == best.first && lowest > search_.window() && !std::exchange(sifted, true))
            cheapest =
                floors_.with_short_path(cheapest, best.second - 1, lengths_.to(planes_.target));
          if (cheapest == 0) break;
          const int window = first + std::countr_zero(cheapest);
          Price bound = {best.first, best.second + (window < search_.window() ? 1 : 0)};
          if (!search_.improve(window, bound, &floors_)) continue;
          best = bound;
          before_block = before;
          may_tie = search_.may_tie();
        }
      }
    }
    if (!may_tie) return;
    const int winner = search_.window();
    for (int window = winner - winner % CostFloors::block_size; window <= winner; ++window) {
      if (((windows[window / 8] >> (window % 8)) & 1) != 0) search_.improve(window, before_block);
    }
  }

  const Graph& graph_;
  std::int64_t steps_left_ = 0;
  Distances lengths_;
  Distances hops_;
  Planes planes_;
  std::vector<FibreId> usable_;
  PlaneSearch search_;
  BackupRoom room_;
  SharingCosts costs_;

 private:
  /// Each searches `planes_`. The path is empty where there is none; the backup's is in `search_`.
  virtual FibreSpan find_working(const Spectrum& spectrum) = 0;
  virtual void find_backup(const Spectrum& room) = 0;

  bool route(const NetworkState& state, const Request& request, Decision& decision) override {
    steps_left_ = budget_;
    decision.connection.sharing = sharing_;
    const bool accepted = connect(state, request, decision.connection);
    decision.proven = steps_left_ >= 0;
    return accepted;
  }

  bool connect(const NetworkState& state, const Request& request, Connection& connection) {
    const Widths widths(network_, request.gbps);
    const Metres least_m = lengths_.to(request.target)[request.source];
    const auto turn_to = [&](int rank) {
      planes_.source = request.source;
      planes_.target = request.target;
      planes_.width = widths.width(rank);
      planes_.reach_m = widths.reach_m(rank);
    };
    closed_.clear();
    FibreSpan working;
    for (int rank = widths.covering(least_m); working.empty(); ++rank) {
      if (rank == widths.size()) return false;
      turn_to(rank);
      working = find_working(state.spectrum());
    }
    light_path(network_, state.spectrum(), request, working, graph_.length_m(working), fit_,
               connection.working);

    closed_.keep_disjoint_from(connection.working.fibres);
    room_.reset(state, connection.working.fibres, sharing_);
    for (int rank = widths.covering(least_m); rank < widths.size() && steps_left_ >= 0; ++rank) {
      turn_to(rank);
      list_usable();
      const Spectrum& room = room_.on(usable_);
      find_backup(room);
      if (search_.window() < 0) continue;
      light_path(network_, room, request, search_.path(), graph_.length_m(search_.path()),
                 Fit::first, connection.backup);
      connection.backup.first_slot = search_.window();
      return true;
    }
    return false;
  }

  const Network& network_;
  Sharing sharing_;
  Fit fit_;
  std::int64_t budget_;
  Closures closed_;
  CostFloors floors_;
};

template <class Set>
class SizedSwp final : public Swp {
 public:
  SizedSwp(const Network& network, const Options& options)
      : Swp(network, options),
        fewest_(graph_, lengths_, hops_, steps_left_),
        screen_(graph_),
        starts_(graph_.fibres()) {
    planes_.starts = reinterpret_cast<const std::uint8_t*>(starts_.data());
    planes_.bytes_per_fibre = sizeof(Set);
  }

 private:
  FibreSpan find_working(const Spectrum& spectrum) override {
    const auto found = fewest_.find(spectrum, planes_, spectrum.slots());
    if (found.whole && found.window < 0) return {};
    if (found.whole && !found.may_tie) return fewest_.path();
    const auto lower = found.whole ? fewest_.find(spectrum, planes_, found.window) : found;
    Price bound = lower.whole ? lower.price : PlaneSearch::no_price;
    list_usable();
    Set windows = open_planes(spectrum);
    if (lower.whole) windows = Set::window(found.window, 1);
    search_.begin(planes_, nullptr);
    for (int window = windows.lowest(); window >= 0; window = windows.lowest(window + 1))
      search_.improve(window, bound);
    return search_.window() < 0 ? FibreSpan() : search_.path();
  }

  void find_backup(const Spectrum& room) override {
    Set windows = open_planes(room);
    if (windows.any()) {
      // Planes that have every fibre and no backup to share with are all alike. The lowest will do.
      Set alike = windows;
      int unreserved_from = 0;
      for (const FibreId fibre : usable_) {
        costs_.refresh(fibre);
        unreserved_from = std::max(unreserved_from, costs_.unreserved_from(fibre));
        alike &= starts_[fibre];
      }
      alike -= Set::below(unreserved_from);
      windows -= alike - Set::below(alike.lowest() + 1);
    }
    search_blocks(reinterpret_cast<const std::uint8_t*>(&windows));
  }

  /// Works out the starts of `planes_`. \return The windows that have a path, however long.
  [[gnu::noinline]] Set open_planes(const Spectrum& spectrum) {
    std::fill(starts_.begin(), starts_.end(), Set::none());
    for (const FibreId fibre : usable_)
      starts_[fibre] = Set::load(spectrum.row(fibre)).window_starts(planes_.width);
    return screen_.with_path(Set::all(), starts_, planes_.source, planes_.target);
  }

  FewestHops<Set> fewest_;
  WindowScreen<Set> screen_;
  std::vector<Set> starts_;
};

}  // namespace

AlgorithmInfo swp_info() {
  OptionInfo working_fit = fit_option();
  working_fit.help = "Which free window the working path takes. The backup's follows from sharing.";
  return {.id = "swp",
          .label = "SWP",
          .summary = "Shared protection: searches every window for the backup that shares most.",
          .make = make_sized<SizedSwp, Options>,
          .options = {sharing_option(), working_fit, quietly(budget_option())},
          .microseconds = [](const Options&) { return 12.0; },
          .honours_risks = true};
}

}  // namespace eonlab
