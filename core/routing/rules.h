#pragma once

#include <optional>
#include <string>

#include "base/marks.h"
#include "network/backup_room.h"
#include "routing/algorithm.h"
#include "routing/search/closures.h"

namespace eonlab {

/// What the model asks of a connection.
enum class Rule {
  has_backup,
  joined,
  loopless,
  reaches_target,
  true_length,
  disjoint,
  within_reach,
  wide_enough,
  within_spectrum,
  free_window,
};

/// What was chosen, in words: "a path with a loop".
[[nodiscard]] const char* fault_against(Rule rule);

struct Breach {
  Rule rule;
  bool on_backup = false;
  FibreId fibre = -1;  ///< Where, for `loopless`, `disjoint` and `free_window`.
  int slot = -1;       ///< The first that is taken, for `free_window`.
  int group = -1;      ///< For `disjoint`: the risk group shared, where the link itself is not.
};

/// `fault_against` its rule, with the name of any group.
[[nodiscard]] std::string breach_text(const Breach& breach, const Topology& topology);

/// Judges connections that no built-in search made: an outside algorithm's, or a person's.
class Rules {
 public:
  /// `network` must outlive this.
  explicit Rules(const Network& network);

  /// The first rule that `connection` breaks: of its routes, and then of its windows.
  [[nodiscard]] std::optional<Breach> breach(const NetworkState& state, const Request& request,
                                             const Connection& connection, bool needs_backup);

 private:
  /// For a fibre that is not disjoint from `working`: see `Breach::group`.
  [[nodiscard]] int shared_group(FibreSpan working, FibreId fibre) const;
  [[nodiscard]] std::optional<Breach> in_route(const Request& request, const Lightpath& path);
  [[nodiscard]] std::optional<Breach> in_window(const Request& request, const Lightpath& path,
                                                Spectra rooms) const;

  const Network& network_;
  Marks visited_;
  Closures rivals_;
  BackupRoom room_;
};

}  // namespace eonlab
