#include "routing/script/tools.h"

#include <algorithm>

#include "base/maths.h"
#include "routing/options.h"
#include "routing/script/host.h"
#include "routing/search/weighted_search.h"

namespace eonlab {

/// The search by weights, which is compiled for each size of spectrum.
class ScriptTools::Weighted {
 public:
  virtual ~Weighted() = default;
  virtual FibreSpan lightest(Spectra spectra, const Request& wanted, FibreSpan avoid,
                             std::span<const double> weights, bool& proven) = 0;
};

namespace {

template <class Set>
class SizedWeighted final : public ScriptTools::Weighted {
 public:
  explicit SizedWeighted(const Network& network) : search_(network) {}

  FibreSpan lightest(Spectra spectra, const Request& wanted, FibreSpan avoid,
                     std::span<const double> weights, bool& proven) override {
    search_.closed().keep_disjoint_from(avoid);
    const FibreSpan path = search_.lightest(spectra, wanted, weights);
    proven &= !search_.exhausted();
    return path;
  }

 private:
  WeightedSearch<Set> search_;
};

void note_not_applicable(const std::string& id, const char* what, std::vector<std::string>& log) {
  std::string line = id + " is not applicable: it cannot honour " + what + ".";
  if (std::find(log.begin(), log.end(), line) == log.end()) log.push_back(std::move(line));
}

}  // namespace

int slot_number(const Network& network, int layer, int slot) {
  for (int before = 0; before < layer; ++before) slot += network.slots_in(before);
  return slot;
}

int layer_at(const Network& network, int number) {
  int layer = 0;
  for (; layer + 1 < network.layers() && number >= network.slots_in(layer); ++layer)
    number -= network.slots_in(layer);
  return layer;
}

ScriptTools::ScriptTools(const Network& network)
    : network_(network),
      by_length_(network),
      by_weight_(with_bits(network.words(),
                           [&]<class Set>() -> std::unique_ptr<Weighted> {
                             return std::make_unique<SizedWeighted<Set>>(network);
                           })),
      rivals_(network),
      room_(network) {}

ScriptTools::~ScriptTools() = default;

void ScriptTools::begin(const NetworkState& state, const Request& request) {
  state_ = &state;
  request_ = request;
  draws_ = 0;
  proven_ = true;
  room_for_.clear();
}

double ScriptTools::random() {
  // Scrambled twice, to stay apart from the draws of any built-in algorithm that it asks.
  return fraction_from(scramble(scramble(request_.lottery) + ++draws_));
}

PathList ScriptTools::paths(NodeId source, NodeId target, int k, FibreSpan avoid, Metres hop_m) {
  if (!k_shortest_ || hop_m != hop_m_) k_shortest_.emplace(network_, PathOrder::length, hop_m);
  hop_m_ = hop_m;
  return k_shortest_->find(source, target, k, avoid);
}

FibreSpan ScriptTools::shortest(const Request& wanted, FibreSpan avoid,
                                std::span<const double> weights) {
  if (!weights.empty())
    return by_weight_->lightest(state_->spectra(), wanted, avoid, weights, proven_);
  by_length_.begin(state_->spectra(), wanted, budget_in(network_));
  by_length_.closed.keep_disjoint_from(avoid);
  const FibreSpan path = by_length_.best();
  proven_ &= !by_length_.exhausted();
  return path;
}

bool ScriptTools::disjoint(FibreSpan a, FibreSpan b) {
  rivals_.keep_disjoint_from(a);
  return std::none_of(b.begin(), b.end(), [&](FibreId fibre) { return rivals_.has(fibre); });
}

int ScriptTools::width(FibreSpan path, double gbps, int layer) const {
  const int modulation =
      network_.modulation_for(network_.graph().length_m(path), network_.band_of(layer));
  return modulation < 0 ? 0 : network_.slots_needed(gbps, modulation);
}

int ScriptTools::width(FibreSpan path, double gbps) const {
  int most = 0;
  for (int layer = 0; layer < network_.layers(); layer += network_.settings().cores)
    most = std::max(most, width(path, gbps, layer));
  return most;
}

int ScriptTools::first_fit(FibreSpan path, double gbps, FibreSpan shared_for) {
  const Spectra spectra = room(path, shared_for);
  for (int layer = 0; layer < network_.layers(); ++layer) {
    const int slots = width(path, gbps, layer);
    const int first = slots > 0 ? spectra[layer].first_fit(path, slots) : -1;
    if (first >= 0) return slot_number(network_, layer, first);
  }
  return -1;
}

std::span<const int> ScriptTools::windows(FibreSpan path, double gbps, FibreSpan shared_for) {
  slots_.clear();
  for (int layer = 0; layer < network_.layers(); ++layer) {
    const int slots = width(path, gbps, layer);
    if (slots == 0) continue;
    find_gaps(path, shared_for, layer);
    for (std::size_t gap = 0; gap < gaps_.size(); gap += 2) {
      for (int spare = 0; spare <= gaps_[gap + 1] - slots; ++spare)
        slots_.push_back(gaps_[gap] + spare);
    }
  }
  return slots_;
}

std::span<const int> ScriptTools::gaps(FibreSpan path, FibreSpan shared_for) {
  const bool reached = width(path, 1) > 0;
  slots_.clear();
  for (int layer = 0; layer < network_.layers(); ++layer) {
    if (reached && width(path, 1, layer) == 0) continue;
    find_gaps(path, shared_for, layer);
    for (const int number : gaps_) slots_.push_back(number);
  }
  return slots_;
}

void ScriptTools::find_gaps(FibreSpan path, FibreSpan shared_for, int layer) {
  const Spectrum& spectrum = room(path, shared_for)[layer];
  const int offset = slot_number(network_, layer, 0);
  gaps_.clear();
  with_bits(spectrum.words(), [&]<class Set>() {
    const Set free = spectrum.free_on<Set>(path);
    const Set ends = free - free.window_starts(2);
    for (int first = free.lowest(); first >= 0;) {
      const int last = ends.lowest(first);
      gaps_.push_back(offset + first);
      gaps_.push_back(last - first + 1);
      first = free.lowest(last + 1);
    }
  });
}

int ScriptTools::free(FibreId fibre, int first_slot, int width) const {
  int count = 0;
  for (const Spectrum& spectrum : state_->spectra()) {
    const int first = std::max(first_slot, 0);
    const int end = std::min(first_slot + width, spectrum.slots());
    if (first < end) count += spectrum.free_count(fibre, first, end - first);
    first_slot -= spectrum.slots();
  }
  return count;
}

const Decision& ScriptTools::ask(const std::string& id) {
  auto found = asked_.find(id);
  if (found == asked_.end()) {
    if (const char* what =
            unhonoured(algorithm_info(id), network_.topology(), network_.settings())) {
      if (std::vector<std::string>* log = ScriptListener::lines())
        note_not_applicable(id, what, *log);
      decision_.accepted = false;
      return decision_;
    }
    found = asked_.emplace(id, make_algorithm({id}, network_)).first;
  }
  found->second->decide(*state_, request_, decision_);
  proven_ &= decision_.proven;
  return decision_;
}

Spectra ScriptTools::room(FibreSpan path, FibreSpan shared_for) {
  if (shared_for.empty()) return state_->spectra();
  if (!std::equal(shared_for.begin(), shared_for.end(), room_for_.begin(), room_for_.end())) {
    copy_fibres(shared_for, room_for_);
    room_.reset(*state_, shared_for, Sharing::safe);
  }
  return room_.on(path);
}

}  // namespace eonlab
