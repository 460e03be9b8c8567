#pragma once

#include "network/occupancy.h"
#include "network/relaxation.h"
#include "network/spectrum.h"

namespace eonlab {

/// What an algorithm may read of the network when a request arrives.
class NetworkState {
 public:
  explicit NetworkState(const Occupancy& occupancy) : occupancy_(&occupancy) {}

  /// The state as it would be under `relaxation`. Fibres are worked out in `scratch` when read.
  NetworkState(const Occupancy& occupancy, const Relaxation& relaxation,
               std::span<Spectrum> scratch)
      : occupancy_(&occupancy), relaxation_(&relaxation), relaxed_(scratch) {}

  /// By layer, the slots that a working path or a dedicated backup may take. For a shared backup,
  /// see `BackupRoom`.
  [[nodiscard]] Spectra spectra() const {
    if (relaxation_ == nullptr) return occupancy_->spectra();
    if (!all_relaxed_) relaxation_->apply(occupancy_->spectra(), 0, relaxed_[0].fibres(), relaxed_);
    all_relaxed_ = true;
    return relaxed_;
  }

  /// The first of them. Without cores and bands it is the only one.
  [[nodiscard]] const Spectrum& spectrum() const { return spectra()[0]; }

  /// As `spectra`, for a reader of just these fibres.
  [[nodiscard]] Spectra spectra_on(FibreSpan fibres) const {
    if (relaxation_ == nullptr) return occupancy_->spectra();
    for (const FibreId fibre : fibres)
      relaxation_->apply(occupancy_->spectra(), fibre, fibre + 1, relaxed_);
    return relaxed_;
  }

 private:
  friend class BackupRoom;

  const Occupancy* occupancy_;
  const Relaxation* relaxation_ = nullptr;
  std::span<Spectrum> relaxed_;
  mutable bool all_relaxed_ = false;
};

}  // namespace eonlab
