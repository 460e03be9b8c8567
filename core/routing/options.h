#pragma once

#include <algorithm>
#include <cstdint>
#include <string>

#include "network/connection.h"
#include "routing/registry.h"

namespace eonlab {

// Options that several algorithms have, and readers for options that have been filled in.

[[nodiscard]] inline double number_of(const Options& options, const std::string& key) {
  return std::get<double>(options.at(key));
}

[[nodiscard]] inline bool is_chosen(const Options& options, const std::string& key,
                                    const std::string& choice) {
  return std::get<std::string>(options.at(key)) == choice;
}

[[nodiscard]] inline OptionInfo k_option() {
  return {"k", "How many shortest paths are tried.", 5.0, {}, 1, 100};
}

/// How many times longer decisions take than with the default `k`.
[[nodiscard]] inline double effort_of_k(const Options& options) {
  return std::max(1.0, number_of(options, "k") / 5);
}

/// Steps for one request. The hardest requests seen on the built-in networks take far fewer.
inline constexpr double default_budget = 10'000'000;

[[nodiscard]] inline OptionInfo budget_option() {
  return {"budget",
          "Search steps allowed for one request. Past them it counts as unproven.",
          default_budget,
          {},
          1,
          1e9};
}

[[nodiscard]] inline std::int64_t budget_of(const Options& options) {
  return static_cast<std::int64_t>(number_of(options, "budget"));
}

/// For a search that goes through every layer, each of which gets the budget.
[[nodiscard]] inline std::int64_t budget_in(const Network& network,
                                            double budget = default_budget) {
  return static_cast<std::int64_t>(budget) * network.layers();
}

[[nodiscard]] inline OptionInfo quietly(OptionInfo option) {
  option.quiet = true;
  return option;
}

[[nodiscard]] inline OptionInfo search_option() {
  return quietly({"search",
                  "Tuned, or as printed in the paper: equally good answers, far more slowly.",
                  "tuned",
                  {"tuned", "printed"}});
}

[[nodiscard]] inline bool is_printed(const Options& options) {
  return is_chosen(options, "search", "printed");
}

[[nodiscard]] inline OptionInfo flow_option() {
  return {
      "flow",
      "Take the two shortest paths of a maximum flow, as in the paper, or stop at a flow of two.",
      "max",
      {"max", "two"}};
}

[[nodiscard]] inline OptionInfo sharing_option() {
  return {"sharing",
          "Safe: backups overlap only if their working paths cannot fail together. "
          "Unrestricted: any backups may overlap, so a cut can lose connections.",
          "safe",
          {"safe", "unrestricted"}};
}

[[nodiscard]] inline Sharing sharing_of(const Options& options) {
  return is_chosen(options, "sharing", "safe") ? Sharing::safe : Sharing::unrestricted;
}

}  // namespace eonlab
