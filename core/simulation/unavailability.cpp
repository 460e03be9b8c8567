#include "simulation/unavailability.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace eonlab {
namespace {

/// More than two failures at once are counted while the bound is above this share of the figure,
/// and while all sets of the next size would take no more than these steps.
constexpr double loose_share = 0.05;
constexpr double further_steps = 1'500'000;

/// That any of some independent things is down, and that none is. Neither is worked out as one
/// minus the other, which would lose the digits of a small chance.
struct Chance {
  double down = 0;
  double up = 1;

  void add(double odds) {
    up /= 1 + odds;
    down += up * odds;
  }
};

/// Something that is cut by itself: a link, or a risk group.
struct Hazard {
  double odds;
  std::vector<LinkId> links;
};

/// What is known of one connection.
struct Exposure {
  double lost = 0;
  double doubt = 0;
  double settled = 0;  ///< Of `doubt`.
  /// The hazards that can change its fate, folded into one word, and the chance that all that
  /// share those bits are up. The others may be up or down, and need no counting.
  Word hazards = 0;
  double all_up = 1;
  std::vector<int> rivals;  ///< The older connections whose backups overlap its own.

  [[nodiscard]] double bound() const {
    // Where all is settled, rounding still leaves a trace.
    return doubt - settled > 1e-12 * doubt ? doubt - settled : 0;
  }
};

Word bit_of(int hazard) {
  return Word{1} << (hazard % word_bits);
}

class Reckoning {
 public:
  Reckoning(const Failures& failures, Outage& outage, const Occupancy& occupancy,
            std::span<const Carried> live, std::int64_t steps)
      : outage_(outage),
        occupancy_(occupancy),
        live_(live),
        steps_left_(steps),
        exposures_(live.size()),
        hazards_of_(occupancy.network().graph().links()),
        marked_(static_cast<int>(live.size())),
        seen_(static_cast<int>(hazards_of_.size() + occupancy.network().topology().risks.size())) {
    const Topology& topology = occupancy.network().topology();
    for (LinkId link = 0; link < std::ssize(topology.links); ++link)
      add_hazard(failures.odds(topology.links[link].length_m), {link});
    for (const RiskGroup& group : topology.risks)
      add_hazard(failures.odds(group.length_m), group.links);
    sides_.resize(hazards_.size());
    for (int place = 0; place < std::ssize(live); ++place) {
      places_.resize(std::max<std::size_t>(places_.size(), live[place].id + 1));
      places_[live[place].id] = place;
    }
  }

  std::vector<Unavailability> work_out() {
    for (int place = 0; place < std::ssize(live_); ++place) expose(place);
    if (bound_exceeds(0)) count_failures();
    std::vector<Unavailability> all(live_.size());
    for (std::size_t i = 0; i < all.size(); ++i)
      all[i] = {exposures_[i].lost, exposures_[i].bound()};
    return all;
  }

 private:
  /// What a hazard cuts of the connection in hand. The sums of these index its chances.
  enum Side { working = 1, backup = 2, rival = 4 };

  void add_hazard(double odds, const std::vector<LinkId>& links) {
    if (odds == 0) return;
    for (const LinkId link : links) hazards_of_[link].push_back(static_cast<int>(hazards_.size()));
    folded_[hazards_.size() % word_bits].add(odds);
    hazards_.push_back({odds, links});
  }

  [[nodiscard]] const Connection& connection_at(int place) const {
    return occupancy_.connection(live_[place].id);
  }

  /// \return The steps that it took.
  int note_hazards(const Lightpath& path, Side side) {
    int steps = 0;
    for (const FibreId fibre : path.fibres) {
      for (const int hazard : hazards_of_[link_of(fibre)]) {
        if (seen_.add(hazard)) {
          sides_[hazard] = 0;
          noted_.push_back(hazard);
        }
        sides_[hazard] |= side;
        ++steps;
      }
    }
    return steps;
  }

  /// \return False where the steps ran out first.
  bool find_rivals(int place) {
    const Connection& connection = connection_at(place);
    if (connection.sharing == Sharing::none) return true;
    const Lightpath& ours = connection.backup;
    Exposure& exposure = exposures_[place];
    marked_.clear();
    for (const FibreId fibre : ours.fibres) {
      for (const Reservation& theirs : occupancy_.shared_backups(ours.layer).on(fibre)) {
        if (--steps_left_ < 0) return false;
        const int other = places_[theirs.connection];
        if (other >= place || theirs.first_slot >= ours.first_slot + ours.slots ||
            ours.first_slot >= theirs.first_slot + theirs.slots || !marked_.add(other))
          continue;
        exposure.rivals.push_back(other);
        exposure.hazards |= exposures_[other].hazards;
        steps_left_ -= note_hazards(connection_at(other).working, rival);
      }
    }
    return true;
  }

  /// Applies the formulas.
  void expose(int place) {
    const Connection& connection = connection_at(place);
    Exposure& exposure = exposures_[place];
    seen_.clear();
    noted_.clear();
    note_hazards(connection.working, working);
    note_hazards(connection.backup, backup);
    const bool rivals_known = find_rivals(place);

    // Every hazard of the backup is up wherever rivals matter, so each pair of chances is of
    // different hazards, and they are independent.
    std::array<Chance, 4> own;
    std::array<Chance, 6> beside_backup;
    for (const int hazard : noted_) {
      const int sides = sides_[hazard];
      own.at(sides & ~rival).add(hazards_[hazard].odds);
      if ((sides & backup) == 0) beside_backup.at(sides).add(hazards_[hazard].odds);
      exposure.hazards |= bit_of(hazard);
    }
    const auto both = [](const Chance& common, const Chance& first, const Chance& second) {
      return common.down + common.up * first.down * second.down;
    };
    const Chance certain = {1, 0};
    const double pathless = both(own[working | backup], own[working],
                                 connection.backup.fibres.empty() ? certain : own[backup]);
    exposure.doubt = own[working | backup].up * own[backup].up *
                     both(beside_backup[working | rival], beside_backup[working],
                          rivals_known ? beside_backup[rival] : certain);
    (outage_.restores() ? exposure.doubt : exposure.lost) += pathless;

    // A new path may lie anywhere, and any other connection may take its slots.
    if (outage_.restores()) exposure.hazards = ~Word{0};
    for (int bit = 0; exposure.doubt > 0 && bit < word_bits; ++bit) {
      if ((exposure.hazards & bit_of(bit)) != 0) exposure.all_up *= folded_.at(bit).up;
    }
  }

  [[nodiscard]] bool bound_exceeds(double share) const {
    double excess = 0;
    for (const Exposure& exposure : exposures_) excess += exposure.bound() - share * exposure.lost;
    return excess > 0;
  }

  void count_failures() {
    outage_.prepare(occupancy_, live_, steps_left_);
    const int hazards = static_cast<int>(hazards_.size());
    for (int size = 1; size <= hazards; ++size) {
      const std::int64_t before = outage_.steps_left();
      std::vector<int> down(size);
      std::iota(down.begin(), down.end(), 0);
      do {
        if (!settle(down)) return;
      } while (advance(down, hazards));
      // There are (hazards − size) / (size + 1) times as many, with (size + 1) / size the harm.
      const double next =
          static_cast<double>(before - outage_.steps_left()) * (hazards - size) / size;
      if (size >= 2 && (next > further_steps || !bound_exceeds(loose_share))) return;
    }
  }

  /// Moves on to the next set of that size. Links come first, and all of theirs precede any group.
  static bool advance(std::vector<int>& set, int hazards) {
    for (int i = 0; i < std::ssize(set); ++i) {
      if (++set[i] < (i + 1 < std::ssize(set) ? set[i + 1] : hazards)) return true;
      set[i] = i;
    }
    return false;
  }

  /// Counts the case that just these hazards are down. \return False where the steps ran out.
  bool settle(const std::vector<int>& down) {
    double odds = 1;
    Word bits = 0;
    links_.clear();
    for (const int hazard : down) {
      odds *= hazards_[hazard].odds;
      bits |= bit_of(hazard);
      for (const LinkId link : hazards_[hazard].links) links_.push_back(link);
    }
    const std::span<const Casualty> casualties = outage_.strike(links_);
    if (outage_.exhausted()) return false;
    marked_.clear();
    for (const auto& [id, fate, path] : casualties) {
      marked_.add(places_[id]);
      Exposure& exposure = exposures_[places_[id]];
      if ((bits & ~exposure.hazards) != 0) continue;
      const bool in_doubt = fate == Fate::switched
                                ? std::any_of(exposure.rivals.begin(), exposure.rivals.end(),
                                              [&](int other) { return marked_.has(other); })
                                : fate == Fate::backup_taken || outage_.restores();
      if (!in_doubt) continue;
      exposure.settled += exposure.all_up * odds;
      if (fate != Fate::switched && fate != Fate::restored) exposure.lost += exposure.all_up * odds;
    }
    return true;
  }

  Outage& outage_;
  const Occupancy& occupancy_;
  std::span<const Carried> live_;
  std::int64_t steps_left_;
  std::vector<Exposure> exposures_;  ///< By place in `live_`.
  std::vector<int> places_;          ///< By connection.
  std::vector<Hazard> hazards_;
  std::vector<std::vector<int>> hazards_of_;  ///< By link.
  std::array<Chance, word_bits> folded_;      ///< Of the hazards that share each bit.
  Marks marked_;                              ///< Of places.
  Marks seen_;                                ///< The hazards in `noted_`.
  std::vector<int> noted_;
  std::vector<int> sides_;  ///< By hazard.
  std::vector<LinkId> links_;
};

}  // namespace

std::vector<Unavailability> unavailability_of(const Failures& failures, Outage& outage,
                                              const Occupancy& occupancy,
                                              std::span<const Carried> live, std::int64_t steps) {
  return Reckoning(failures, outage, occupancy, live, steps).work_out();
}

}  // namespace eonlab
