#include <algorithm>
#include <array>
#include <bit>
#include <utility>
#include <vector>

#include "network/backup_room.h"
#include "routing/builtin.h"
#include "routing/fit.h"
#include "routing/options.h"
#include "routing/search/closures.h"
#include "routing/search/detours.h"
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
/// The answer is that of searching every plane in turn, from the lowest of the first layer. Quicker
/// searches find the winning plane, and only where it has two equal paths is it searched in that
/// way, to pick one. This part is the same for every size of spectrum.
class Swp : public Algorithm {
 protected:
  using Price = PlaneSearch::Price;

  Swp(const Network& network, const Options& options)
      : graph_(network.graph()),
        lengths_(graph_),
        hops_(graph_, link_weights(graph_, 0, 1)),
        search_(graph_, lengths_, hops_, steps_left_),
        network_(network),
        sharing_(sharing_of(options)),
        fit_(fit_of(options)),
        budget_(budget_in(network, number_of(options, "budget"))),
        room_(network),
        costs_(network),
        closed_(network),
        detours_(network),
        coarse_(graph_, costs_, steps_left_),
        floors_(graph_, costs_, steps_left_) {}

  /// The fibres that are disjoint from `working`, and lie on some path within reach.
  [[gnu::noinline]] FibreSpan list_usable(FibreSpan working) {
    closed_.keep_disjoint_from(working);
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
    return {usable_.data(), count};
  }

  const Graph& graph_;
  std::int64_t steps_left_ = 0;
  Distances lengths_;
  Distances hops_;
  Planes planes_;
  PlaneSearch search_;
  const std::uint8_t* worth_searching_ = nullptr;  ///< Windows, as `Planes` holds them.

 private:
  /// Searches `planes_` for a path whose price is under `best`, which it then becomes. The path is
  /// empty where there is none.
  virtual FibreSpan find_working(const Spectrum& spectrum, Price& best) = 0;
  /// Works out the starts of `planes_`, with just `fibres` open, and `worth_searching_`.
  /// `unreserved` has the slots that cost the whole price.
  /// \return The window past the last that is worth searching.
  virtual int open_planes(const Spectrum& spectrum, FibreSpan fibres,
                          const Spectrum& unreserved) = 0;
  /// Takes from `worth_searching_` the windows that have no path, however long.
  virtual void screen() = 0;

  /// Lights the cheapest backup on a layer's `planes_`, if its price is under `best`, which it then
  /// becomes.
  void improve_backup(int layer, const Request& request, Connection& connection, Price& best) {
    const FibreSpan fibres = detours_.within(planes_.reach_m);
    if (fibres.empty()) return;
    const SharedBackups& backups = room_.backups(layer);
    costs_.turn_to(layer, backups);
    const int end = open_planes(room_.on_many(fibres)[layer], fibres, backups.unreserved());
    coarse_.find(planes_, fibres, end, detours_.hops());
    floors_.begin(planes_, hops_.to(planes_.target)[planes_.source]);
    const Price ceiling = best;
    best = search_below(end, ceiling);
    const int winner = search_.window();
    if (winner < 0) return;
    Lightpath& backup = connection.backup;
    backup.layer = layer;
    backup.first_slot = winner;
    copy_fibres(search_.path(), backup.fibres);
    if (may_tie_) {
      Price bound = search_below(winner, ceiling);
      const FibreSpan usable = list_usable(connection.working.fibres);
      open_planes(room_.on_many(usable)[layer], usable, backups.unreserved());
      if (search_.improve(winner, bound)) copy_fibres(search_.path(), backup.fibres);
    }
    size_path(network_, request.gbps, backup);
  }

  /// Leaves in `search_` a cheapest backup on the windows below `end`.
  /// \return Its price, or `ceiling` where none is under that.
  [[gnu::noinline]] Price search_below(int end, Price ceiling) {
    search_.begin(planes_, &costs_);
    blocks_.clear();
    std::int64_t least = unreachable;
    for (int first = 0; first < end; first += CostFloors::block_size) {
      blocks_.push_back(coarse_.least(planes_.target, first));
      least = std::min(least, blocks_.back());
    }
    // A tight bound spares most of the work, so guess one before doing without.
    const std::int64_t guess = least + least / 8 + 3 * std::int64_t{SharingCosts::whole_price};
    if (ceiling.first <= guess) return search_under(ceiling, end);
    const Price best = search_under({guess, unreachable}, end);
    if (search_.window() >= 0) return best;
    screen();
    return search_under(ceiling, end);
  }

  /// The same, under `best`, which it returns where there is none.
  [[gnu::noinline]] Price search_under(Price best, int end) {
    order_.clear();
    for (std::size_t i = 0; i < blocks_.size(); ++i) {
      if (blocks_[i] <= best.first) order_.push({blocks_[i], static_cast<int>(i)});
    }
    while (!order_.empty() && order_.top().key <= best.first && steps_left_ >= 0) {
      const int first = order_.pop().item * CostFloors::block_size;
      const Word below_end = (Word{1} << std::min(end - first, CostFloors::block_size)) - 1;
      auto left = static_cast<CostFloors::Members>(CostFloors::members_at(worth_searching_, first) &
                                                   below_end);
      if (left != 0) floors_.find(first, left, best.first, coarse_);
      while (left != 0) {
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
          may_tie_ = search_.may_tie();
        }
      }
    }
    return best;
  }

  bool route(const NetworkState& state, const Request& request, Decision& decision) override {
    steps_left_ = budget_;
    decision.connection.sharing = sharing_;
    const bool accepted = connect(state, request, decision.connection);
    decision.proven = steps_left_ >= 0;
    return accepted;
  }

  bool connect(const NetworkState& state, const Request& request, Connection& connection) {
    planes_.source = request.source;
    planes_.target = request.target;
    for (int band = 0; band < std::ssize(network_.bands()); ++band)
      widths_[band].set(network_, request.gbps, band);
    const Spectra spectra = state.spectra();
    const bool works = narrowest_first([&](int layer, Price& best) {
      const FibreSpan path = find_working(spectra[layer], best);
      if (path.empty()) return;
      light_in_layer(network_, spectra, layer, request, path, best.second, fit_,
                     connection.working);
    });
    if (!works) return false;

    detours_.reset(connection.working.fibres);
    room_.reset(state, connection.working.fibres, sharing_);
    return narrowest_first(
        [&](int layer, Price& best) { improve_backup(layer, request, connection, best); });
  }

  /// Turns `planes_` to one width after another, and calls `improve` for each layer that has that
  /// width, until a width gives a path. \return Whether one did.
  template <class Improve>
  bool narrowest_first(const Improve& improve) {
    const int bands = static_cast<int>(network_.bands().size());
    const int cores = network_.settings().cores;
    const Metres least_m = lengths_.to(planes_.target)[planes_.source];
    std::array<int, max_bands> ranks = {};
    for (int band = 0; band < bands; ++band) ranks[band] = widths_[band].covering(least_m);
    for (Price best = PlaneSearch::no_price;;) {
      int band = -1;
      int width = max_slots + 1;
      for (int i = bands - 1; i >= 0; --i) {
        if (ranks[i] == widths_[i].size() || widths_[i].width(ranks[i]) > width) continue;
        band = i;
        width = widths_[i].width(ranks[i]);
      }
      const bool found = best != PlaneSearch::no_price;
      if (band < 0 || steps_left_ < 0 || (found && width > planes_.width)) return found;
      planes_.width = width;
      planes_.reach_m = widths_[band].reach_m(ranks[band]++);
      for (int core = 0; core < cores; ++core) improve(band * cores + core, best);
    }
  }

  const Network& network_;
  Sharing sharing_;
  Fit fit_;
  bool may_tie_ = false;  ///< Whether the last backup found may not be its plane's only cheapest.
  std::int64_t budget_;
  std::array<Widths, max_bands> widths_;
  BackupRoom room_;
  SharingCosts costs_;
  Closures closed_;
  Detours detours_;
  CoarseFloors coarse_;
  CostFloors floors_;
  std::vector<FibreId> usable_;
  std::vector<std::int64_t> blocks_;  ///< The least coarse floor of each.
  Heap<Queued> order_;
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
    worth_searching_ = reinterpret_cast<const std::uint8_t*>(&windows_);
  }

 private:
  FibreSpan find_working(const Spectrum& spectrum, Price& best) override {
    const auto found = fewest_.find(spectrum, planes_, spectrum.slots());
    if (found.whole && found.price >= best) return {};
    if (found.whole && !found.may_tie) {
      best = found.price;
      return fewest_.path();
    }
    const auto lower = found.whole ? fewest_.find(spectrum, planes_, found.window) : found;
    Price bound = lower.whole ? std::min(lower.price, best) : best;
    open_planes(spectrum, list_usable({}), spectrum);
    if (!lower.whole) screen();
    const Set windows = lower.whole ? Set::window(found.window, 1) : windows_;
    search_.begin(planes_, nullptr);
    for (int window = windows.lowest(); window >= 0; window = windows.lowest(window + 1))
      search_.improve(window, bound);
    if (search_.window() < 0) return {};
    best = bound;
    return search_.path();
  }

  [[gnu::noinline]] int open_planes(const Spectrum& spectrum, FibreSpan fibres,
                                    const Spectrum& unreserved) override {
    std::fill(starts_.begin(), starts_.end(), Set::none());
    // Planes that have every fibre and no backup to share with are all alike. The lowest will do.
    Set untouched = Set::all();
    for (const FibreId fibre : fibres) {
      const Set slots = Set::load(spectrum.row(fibre));
      untouched &= slots & Set::load(unreserved.row(fibre));
      starts_[fibre] = slots.window_starts(planes_.width);
    }
    const Set alike = untouched.window_starts(planes_.width);
    windows_ = Set::none();
    for (const Arc& arc : graph_.arcs(planes_.source)) windows_ |= starts_[arc.fibre];
    windows_ -= alike - Set::below(alike.lowest() + 1);
    return windows_.highest() + 1;
  }

  [[gnu::noinline]] void screen() override {
    windows_ = screen_.with_path(windows_, starts_, planes_.source, planes_.target);
  }

  FewestHops<Set> fewest_;
  WindowScreen<Set> screen_;
  std::vector<Set> starts_;
  Set windows_ = Set::none();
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
          .microseconds = [](const Options&) { return 6.0; },
          .honours_risks = true,
          .honours_layers = true};
}

}  // namespace eonlab
