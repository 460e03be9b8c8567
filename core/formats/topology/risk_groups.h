#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/topology/raw_network.h"
#include "network/topology.h"

namespace eonlab {

/// `the risk group "Rhine bridge"`, for a message.
[[nodiscard]] std::string risk_label(std::string_view name);

/// Refuses too many groups, too large a one, or too many links in all of them.
void check_risk_limits(const std::vector<RiskGroup>& risks);

/// The groups that `raw` mentions, in the order of their first mention. Their links are arcs.
[[nodiscard]] std::vector<RiskGroup> gather_risks(const RawNetwork& raw,
                                                  std::vector<std::string>& notes);

inline constexpr LinkId dropped_link = -1;

/// Makes the groups follow their links, where link `i` has become `moved[i]` or `dropped_link`.
/// A group that loses every link goes, with a note.
void move_risk_links(std::vector<RiskGroup>& risks, const std::vector<LinkId>& moved,
                     std::vector<std::string>& notes);

}  // namespace eonlab
