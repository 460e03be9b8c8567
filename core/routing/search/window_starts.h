#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "base/marks.h"
#include "network/spectrum.h"
#include "routing/search/widths.h"

namespace eonlab {

/// Where one request's windows start on each fibre, at each width, found when first asked for.
template <class Set>
class WindowStarts {
 public:
  explicit WindowStarts(const Network& network)
      : fibres_(network.graph().fibres()),
        known_(fibres_ * std::min(max_modulations,
                                  static_cast<int>(network.settings().modulations.size()))) {}

  /// Starts on another request or layer. Both arguments must outlive the calls that follow.
  void reset(const Spectrum& spectrum, const Widths& widths) {
    spectrum_ = &spectrum;
    widths_ = &widths;
    known_.clear();
  }

  /// The starts at one width, by fibre.
  class AtWidth {
   public:
    AtWidth(WindowStarts& all, int rank)
        : all_(all), offset_(rank * all.fibres_), width_(all.widths_->width(rank)) {
      all.starts_[rank].resize(all.fibres_);
      starts_ = all.starts_[rank].data();
    }

    [[nodiscard]] const Set& operator[](FibreId fibre) const {
      if (all_.known_.add(offset_ + fibre)) {
        starts_[fibre] = Set::load(all_.spectrum_->row(fibre)).window_starts(width_);
      }
      return starts_[fibre];
    }

   private:
    WindowStarts& all_;
    int offset_;
    int width_;
    Set* starts_;
  };

  [[nodiscard]] AtWidth at_width(int rank) { return {*this, rank}; }

 private:
  int fibres_;
  Marks known_;
  std::array<std::vector<Set>, max_modulations> starts_;
  const Spectrum* spectrum_ = nullptr;
  const Widths* widths_ = nullptr;
};

}  // namespace eonlab
