#pragma once

#include "routing/registry.h"

namespace eonlab {

// Each is defined in the file of its algorithm.
[[nodiscard, gnu::cold]] AlgorithmInfo mcmf_info();
[[nodiscard, gnu::cold]] AlgorithmInfo bb_cost_info();
[[nodiscard, gnu::cold]] AlgorithmInfo bb_length_info();
[[nodiscard, gnu::cold]] AlgorithmInfo bb_slots_info();
[[nodiscard, gnu::cold]] AlgorithmInfo pf_mbl_info();
[[nodiscard, gnu::cold]] AlgorithmInfo ksp_info();
[[nodiscard, gnu::cold]] AlgorithmInfo two_step_info();
[[nodiscard, gnu::cold]] AlgorithmInfo swp_info();
[[nodiscard, gnu::cold]] AlgorithmInfo mixed_info();
[[nodiscard, gnu::cold]] AlgorithmInfo priced_info();

/// Finds the shortest pair, or without protection the shortest path, that an idle network can
/// carry. It tells what is the network's fault from what is another algorithm's.
[[nodiscard]] inline std::unique_ptr<Algorithm> make_yardstick(const Network& network,
                                                               bool protects) {
  return make_algorithm({(protects ? bb_length_info() : ksp_info()).id}, network);
}

}  // namespace eonlab
