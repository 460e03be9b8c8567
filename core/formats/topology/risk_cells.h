#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "formats/topology/raw_network.h"

// A link's risk groups as the text of one cell or field: `Rhine bridge (5 km); "Duct 2, east"`.

namespace eonlab {

/// Whether a column or field of this name holds groups: "Risks", "srlg_id", "SRLG 2".
[[nodiscard]] bool names_risks(std::string_view name);

/// Adds the groups in `cell` to those of its link. Also reads the lists that Python prints.
void read_risk_cell(std::string_view cell, std::vector<RawRisk>& risks);

/// Adds one group to `cell`, in quotes where its name would otherwise be read as something else.
void write_risk_entry(std::string& cell, std::string_view name, Metres length_m = 0);

}  // namespace eonlab
