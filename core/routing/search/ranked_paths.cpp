#include "routing/search/ranked_paths.h"

#include <algorithm>
#include <bit>

#include "routing/search/path_value.h"

namespace eonlab {
namespace {

constexpr int first_list = 32;
constexpr int longest_list = 512;
constexpr int paths_per_tier = word_bits;
/// A list is made once searches have taken a good part of the time that making it will.
constexpr int steps_per_listed_path = 4;
/// Most stubs lead nowhere in some networks.
constexpr int stubs_per_listed_path = 64;
constexpr std::size_t max_list_bytes = std::size_t{3} << 20;
/// Lists by modulation cannot stop growing, so they are used only where even full ones fit in this.
constexpr std::size_t max_tier_bytes = std::size_t{8} << 20;

}  // namespace

RankedPaths::RankedPaths(const Network& network, Objective objective)
    : network_(network),
      objective_(objective),
      lengths_(network.graph()),
      weights_(network.graph(), objective == Objective::slots
                                    ? hop_weights(network.graph())
                                    : link_weights(network.graph(), 1, 0)) {
  const Graph& graph = network.graph();
  if (graph.nodes() > word_bits || graph.fibres() > 256 || network.bands().size() > 1) return;
  const std::size_t pairs = static_cast<std::size_t>(graph.nodes()) * (graph.nodes() - 1) / 2;
  const std::size_t page = paths_per_tier * sizeof(Listed) + network.risks().count() * sizeof(Word);
  if (objective == Objective::slots && pairs * network.tiers().size() > max_tier_bytes / page)
    return;
  pairs_.resize(pairs);
}

void RankedPaths::begin(Spectra spectra, const Request& request, const Widths& widths) {
  spectra_ = spectra;
  widths_ = &widths;
  const auto [from, to] = std::minmax(request.source, request.target);
  pair_ = &pairs_[to * (to - 1) / 2 + from];
  flip_ = request.source == to ? 1 : 0;
  risk_flip_ = network_.settings().disjoint == Disjoint::fibre ? flip_ : 0;
  const int longer = std::max(first_list, 2 * pair_->wanted);
  if (objective_ == Objective::slots
          ? pair_->pages.empty()
          : pair_->missed_steps > std::int64_t{longer} * steps_per_listed_path &&
                longer <= longest_list && bytes_ < max_list_bytes) {
    pair_->wanted = longer;
    make_lists({from, to});
  }
  // Much of the time goes in waiting for these, and there is other work to do first.
  __builtin_prefetch(pair_->pages.data());
  __builtin_prefetch(pair_->paths.data());
  __builtin_prefetch(pair_->running.data());
  fitting_ = unfit_ = {};
}

void RankedPaths::make_lists(const Request& request) {
  Pair& pair = *pair_;
  const auto bytes = [&] {
    return pair.paths.capacity() * sizeof(Listed) + pair.running.capacity() * sizeof(Word);
  };
  bytes_ -= bytes();
  pair.paths.clear();
  pair.pages.clear();
  pair.running.clear();
  pair.missed_steps = 0;
  if (objective_ == Objective::slots) {
    Metres above_m = -1;
    for (const Tier& tier : network_.tiers()) {
      list(request, paths_per_tier, above_m, tier.reach_m);
      above_m = tier.reach_m;
    }
  } else {
    list(request, pair.wanted, -1, network_.tiers().back().reach_m);
  }
  bytes_ += bytes();
}

// A* over every loopless path, which therefore come to the target in order.
void RankedPaths::list(const Request& request, int wanted, Metres above_m, Metres reach_m) {
  const Graph& graph = network_.graph();
  const auto remaining = weights_.to(request.target);
  const auto remaining_m = lengths_.to(request.target);
  stubs_.assign(1, {0, 0, -1, -1});
  queue_.clear();
  if (remaining_m[request.source] <= reach_m) queue_.push({remaining[request.source], 0});
  add_page();
  const int max_stubs = wanted * stubs_per_listed_path;
  while (!queue_.empty() && wanted > 0 && std::ssize(stubs_) < max_stubs) {
    const auto [estimate, index] = queue_.pop();
    Stub stub = stubs_[index];
    const NodeId node = index == 0 ? request.source : graph.head(stub.fibre);
    if (node == request.target) {
      if (stub.length_m <= above_m) continue;
      pair_->pages.back().beyond = estimate;
      if (!add(index)) return;
      --wanted;
      continue;
    }
    stub.visited |= Word{1} << node;
    for (const Arc& arc : graph.arcs(node)) {
      const Metres length_m = stub.length_m + arc.length_m;
      if (((stub.visited >> arc.head) & 1) != 0 || length_m + remaining_m[arc.head] > reach_m)
        continue;
      queue_.push({estimate - remaining[node] + weights_.weight(arc.fibre) + remaining[arc.head],
                   static_cast<int>(stubs_.size())});
      stubs_.push_back({stub.visited, length_m, index, arc.fibre});
    }
  }
  pair_->pages.back().beyond = queue_.empty() ? unreachable : queue_.top().key;
}

void RankedPaths::add_page() {
  pair_->pages.push_back({0, static_cast<int>(pair_->paths.size()), 0});
  pair_->running.resize(pair_->running.size() + network_.risks().count());
}

bool RankedPaths::add(int stub) {
  Listed path = {stubs_[stub].length_m, 0, {}};
  for (int i = stub; i != 0; i = stubs_[i].parent) {
    if (path.hops == max_hops) return false;
    path.fibres[path.hops++] = static_cast<std::uint8_t>(stubs_[i].fibre);
  }
  std::reverse(path.fibres.begin(), path.fibres.begin() + path.hops);
  if (pair_->pages.back().members == ~Word{0}) add_page();
  Page& page = pair_->pages.back();
  const Word member = page.members + 1;
  page.members |= member;
  pair_->paths.push_back(path);

  const Risks& risks = network_.risks();
  Word* running = &pair_->running[pair_->running.size() - risks.count()];
  for (int hop = 0; hop < path.hops; ++hop) {
    for (const RiskId risk : risks.of(path.fibres[hop], hop + 1 == path.hops))
      running[risk] |= member;
  }
  return true;
}

RankedPaths::Answer RankedPaths::best(std::span<const RiskId> avoided, std::int64_t bound) {
  return objective_ == Objective::slots ? fewest_slots(avoided, bound) : shortest(avoided, bound);
}

Word RankedPaths::open_on(int page, std::span<const RiskId> avoided) const {
  const Word* running = &pair_->running[static_cast<std::size_t>(page) * network_.risks().count()];
  Word closed = unfit_[page];
  for (const RiskId risk : avoided) closed |= running[risk ^ risk_flip_];
  return pair_->pages[page].members & ~closed;
}

bool RankedPaths::fits(int page, int member, int width) {
  const Word bit = Word{1} << member;
  if ((fitting_[page] & bit) != 0) return true;
  const Listed& path = pair_->paths[pair_->pages[page].first + member];
  const bool has_window = with_bits(spectra_[0].words(), [&]<class Set>() {
    for (const Spectrum& core : spectra_) {
      Set free = Set::all();
      for (int hop = 0; hop < path.hops; ++hop)
        free &= Set::load(core.row(path.fibres[hop] ^ flip_));
      if (free.window_starts(width).any()) return true;
    }
    return false;
  });
  (has_window ? fitting_ : unfit_)[page] |= bit;
  return has_window;
}

RankedPaths::Answer RankedPaths::shortest(std::span<const RiskId> avoided, std::int64_t bound) {
  // The width for a length, or 0 where that and all greater lengths are of no use.
  const auto useful_width = [&](Metres length_m) {
    const int rank = widths_->covering(length_m);
    if (rank == widths_->size()) return 0;
    const int width = widths_->width(rank);
    return path_value(objective_, 0, width, length_m) < bound ? width : 0;
  };
  Metres beyond_m = 0;
  for (int page = 0; page < std::ssize(pair_->pages); ++page) {
    const Listed* paths = pair_->paths.data() + pair_->pages[page].first;
    beyond_m = pair_->pages[page].beyond;
    for (Word open = open_on(page, avoided); open != 0;) {
      const int member = std::countr_zero(open);
      open &= open - 1;
      const Listed& path = paths[member];
      const int width = useful_width(path.length_m);
      if (width == 0) return {Outcome::none, path.length_m};
      if (!fits(page, member, width)) continue;
      const Metres next_m = open != 0 ? paths[std::countr_zero(open)].length_m : beyond_m;
      return next_m == path.length_m ? Answer{Outcome::tied, next_m} : take(path);
    }
    if (useful_width(beyond_m) == 0) return {Outcome::none, beyond_m};
  }
  return {Outcome::unknown, beyond_m};
}

RankedPaths::Answer RankedPaths::fewest_slots(std::span<const RiskId> avoided, std::int64_t bound) {
  const Listed* best = nullptr;
  std::int64_t unlisted = unreachable;  // The least value that a path off the lists may have.
  for (int page = 0; page < std::ssize(pair_->pages); ++page) {
    const Page& listed = pair_->pages[page];
    if (listed.members == 0 && listed.beyond == unreachable) continue;
    const int rank = widths_->covering(network_.tiers()[page].reach_m);
    if (rank == widths_->size()) break;
    const int width = widths_->width(rank);
    for (Word open = open_on(page, avoided); open != 0; open &= open - 1) {
      const int member = std::countr_zero(open);
      const Listed& path = pair_->paths[listed.first + member];
      const std::int64_t value = slots_value(path.hops, width, path.length_m);
      if (value >= bound) break;
      if (!fits(page, member, width)) continue;
      best = &path;
      bound = value;
      break;
    }
    if (listed.beyond != unreachable)
      unlisted = std::min(unlisted, slots_value(listed.beyond, width));
  }
  if (unlisted < bound) return {Outcome::unknown, 0};
  return best != nullptr ? take(*best) : Answer{Outcome::none, 0};
}

RankedPaths::Answer RankedPaths::take(const Listed& path) {
  hops_ = path.hops;
  for (std::size_t hop = 0; hop < hops_; ++hop)
    path_[flip_ != 0 ? hops_ - 1 - hop : hop] = path.fibres[hop] ^ flip_;
  return {Outcome::found, path.length_m};
}

}  // namespace eonlab
