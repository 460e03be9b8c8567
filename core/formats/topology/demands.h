#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "network/topology.h"

namespace eonlab {

struct Demand {
  std::string source;  ///< A node's name, as `import_topology` gives it for the same file.
  std::string target;
  double value = 0;  ///< Finite and not negative.
  int line = 0;
};

/// Refuses a `value` that is not a number from 0, and more demands than the limit.
void add_demand(std::vector<Demand>& demands, std::string_view source, std::string_view target,
                std::string_view value, int line);

/// The demands in text from `decode_text`, in the file's order; there may be none.
/// Gives nothing where the text is neither SNDlib's native format nor its XML.
[[nodiscard]] std::optional<std::vector<Demand>> read_sndlib_demands(std::string_view text);

/// The same for a Net2Plan file; each demand runs one way, and there is at least one. Net2Plan's
/// own matrices name no nodes, so those are matched with the nodes of `network` by their order.
[[nodiscard]] std::optional<std::vector<Demand>> read_net2plan_demands(
    std::string_view text, const Topology& network, std::vector<std::string>& notes);

}  // namespace eonlab
