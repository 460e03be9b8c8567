#pragma once

#include <memory>

#include "routing/diagnosis.h"
#include "routing/registry.h"

namespace eonlab {

/// An algorithm made for one network, with its last decision and the means to explain a refusal.
/// It is worth keeping from run to run, for the algorithm's caches.
class Decider {
 public:
  /// `network` must outlive this.
  Decider(const Network& network, const AlgorithmSpec& spec)
      : network_(network),
        algorithm_(make_algorithm(spec, network)),
        diagnosis_(network, *algorithm_, algorithm_info(spec.id).protects) {}

  [[nodiscard]] const Network& network() const { return network_; }

  /// The answer lasts until the next call.
  const Decision& operator()(const NetworkState& state, const Request& request) {
    algorithm_->decide(state, request, decision_);
    return decision_;
  }

  /// \pre The last decision was a refusal of `request` on `occupancy`.
  [[nodiscard]] Reason explain(const Occupancy& occupancy, const Request& request) {
    return diagnosis_.explain(occupancy, request, decision_);
  }
  /// As for `Diagnosis`.
  [[nodiscard]] const Connection* witness() const { return diagnosis_.witness(); }

 private:
  const Network& network_;
  std::unique_ptr<Algorithm> algorithm_;
  Diagnosis diagnosis_;
  Decision decision_;
};

}  // namespace eonlab
