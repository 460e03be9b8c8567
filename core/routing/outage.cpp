#include "routing/outage.h"

#include <algorithm>
#include <cassert>
#include <numeric>

#include "routing/fit.h"

namespace eonlab {

Outage::Outage(const Network& network, bool restoration)
    : network_(network),
      finder_(restoration ? std::make_unique<PathFinder>(network) : nullptr),
      down_(network.graph().links()),
      unclaimed_(network.idle_spectra()) {}

void Outage::prepare(const Occupancy& occupancy, std::span<const Carried> live,
                     std::int64_t steps) {
  occupancy_ = &occupancy;
  live_.assign(live.begin(), live.end());
  steps_left_ = steps;
  if (restores()) spare_.assign(occupancy.spectra().begin(), occupancy.spectra().end());

  // A counting sort by link, filled from the back.
  first_hit_.assign(network_.graph().links() + 1, 0);
  for (const Carried& carried : live) {
    for (const FibreId fibre : occupancy.connection(carried.id).working.fibres)
      ++first_hit_[link_of(fibre)];
  }
  std::partial_sum(first_hit_.begin(), first_hit_.end(), first_hit_.begin());
  hits_.resize(first_hit_.back());
  for (int place = static_cast<int>(live.size()) - 1; place >= 0; --place) {
    for (const FibreId fibre : occupancy.connection(live[place].id).working.fibres)
      hits_[--first_hit_[link_of(fibre)]] = place;
  }
}

std::span<const Casualty> Outage::strike(std::span<const LinkId> down) {
  assert(occupancy_ != nullptr);
  down_.clear();
  struck_.clear();
  for (const LinkId link : down) {
    if (!down_.add(link)) continue;
    for (int i = first_hit_[link]; i < first_hit_[link + 1]; ++i) struck_.push_back(hits_[i]);
  }
  steps_left_ -= std::ssize(down) + std::ssize(struck_);
  if (down.size() > 1) std::sort(struck_.begin(), struck_.end());
  struck_.erase(std::unique(struck_.begin(), struck_.end()), struck_.end());

  if (casualties_.size() < struck_.size()) casualties_.resize(struck_.size());
  const std::span<Casualty> casualties(casualties_.data(), struck_.size());
  for (std::size_t i = 0; i < struck_.size(); ++i) {
    Casualty& casualty = casualties[i];
    casualty.connection = live_[struck_[i]].id;
    casualty.fate = claim(occupancy_->connection(casualty.connection));
    casualty.path.fibres.clear();
  }
  for (const Casualty& casualty : casualties) {
    const Connection& connection = occupancy_->connection(casualty.connection);
    if (casualty.fate == Fate::switched && connection.sharing != Sharing::none)
      mark(unclaimed_, connection.backup, true);
  }
  if (restores()) restore(down);
  return casualties;
}

Survival Outage::cut(LinkId link) {
  Survival survival;
  for (const Casualty& casualty : strike({&link, 1})) {
    survival +=
        {1, casualty.fate == Fate::switched ? 1 : 0, casualty.fate == Fate::restored ? 1 : 0};
  }
  return survival;
}

bool Outage::is_cut(const Lightpath& path) const {
  return std::any_of(path.fibres.begin(), path.fibres.end(),
                     [&](FibreId fibre) { return down_.has(link_of(fibre)); });
}

Fate Outage::claim(const Connection& connection) {
  const Lightpath& backup = connection.backup;
  steps_left_ -= std::ssize(backup.fibres);
  if (backup.fibres.empty()) return Fate::no_backup;
  if (is_cut(backup)) return Fate::backup_cut;
  if (connection.sharing == Sharing::none) return Fate::switched;
  for (const FibreId fibre : backup.fibres) {
    if (!unclaimed_[backup.layer].is_free(fibre, backup.first_slot, backup.slots))
      return Fate::backup_taken;
  }
  mark(unclaimed_, backup, false);
  return Fate::switched;
}

void Outage::restore(std::span<const LinkId> down) {
  const std::span<Casualty> casualties(casualties_.data(), struck_.size());
  const auto mark_old_paths = [&](bool free) {
    for (const Casualty& casualty : casualties) {
      if (casualty.fate == Fate::switched) continue;
      const Connection& connection = occupancy_->connection(casualty.connection);
      mark(spare_, connection.working, free);
      if (connection.sharing == Sharing::none) mark(spare_, connection.backup, free);
    }
  };
  const Graph& graph = network_.graph();
  mark_old_paths(true);
  for (std::size_t i = 0; i < casualties.size() && !exhausted(); ++i) {
    Casualty& casualty = casualties[i];
    if (casualty.fate == Fate::switched) continue;
    const FibreSpan old = occupancy_->connection(casualty.connection).working.fibres;
    const Request request = {graph.tail(old.front()), graph.head(old.back()),
                             live_[struck_[i]].gbps};
    steps_left_ -= std::ssize(down) + std::ssize(old);
    finder_->begin(spare_, request, steps_left_);
    for (const LinkId link : down) {
      finder_->closed.close(2 * link);
      finder_->closed.close(2 * link + 1);
    }
    const FibreSpan path = finder_->best();
    steps_left_ = finder_->steps_left;
    if (path.empty() || !light_path(network_, spare_, request, path, graph.length_m(path),
                                    Fit::first, casualty.path))
      continue;
    casualty.fate = Fate::restored;
    mark(spare_, casualty.path, false);
  }
  for (const Casualty& casualty : casualties) mark(spare_, casualty.path, true);
  mark_old_paths(false);
}

[[gnu::noinline]] void Outage::mark(std::span<Spectrum> spectra, const Lightpath& path,
                                    bool free) const {
  Spectrum& spectrum = spectra[path.layer];
  network_.for_each_held_fibre(path.fibres, [&](FibreId fibre) {
    if (free) return spectrum.release(fibre, path.first_slot, path.slots);
    spectrum.take(fibre, path.first_slot, path.slots);
  });
}

}  // namespace eonlab
