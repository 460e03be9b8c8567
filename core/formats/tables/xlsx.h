#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/text/table.h"

namespace eonlab {

/// The sheets of an .xlsx file that hold anything, in order; none where `bytes` are no such file.
/// A row's line is its number. A formula gives its saved value, or else its own text, and a date
/// gives text, so that neither passes for a number. A number shown in miles or metres has that
/// unit.
[[nodiscard]] std::vector<Table> read_sheets(std::string_view bytes);

/// Calls `read`, and makes any refusal name the sheet and its row, unless `sheet` is empty.
void within_sheet(const std::string& sheet, const std::function<void()>& read);

}  // namespace eonlab
