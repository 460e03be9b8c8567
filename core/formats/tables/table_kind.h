#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "formats/file_kind.h"
#include "formats/text/table.h"

// What a table holds, so that no reader takes it for something else.

namespace eonlab {

/// Goes by the header, or failing that by the words in the titles and the sheet's name.
[[nodiscard]] FileKind kind_of_table(const Table& table);

/// Whether its header names nothing but two nodes and a bit rate, and perhaps a unit or each row.
/// Its kind stays what it is, but it may also be given as a request list with no times.
[[nodiscard]] bool could_list_demands(const Table& table);

/// Goes by the keys of the first row, where `text` is a JSON list of objects or has one object to
/// a line, as a trace does. Nothing for any other text.
[[nodiscard]] std::optional<FileKind> kind_of_records(std::string_view text);

/// Refuses, saying what the file is, where it is plainly not the `wanted` kind.
void check_kind(FileKind found, FileKind wanted);

/// Takes out the sheet that best fits `wanted`: a hidden one only if no other does.
/// Refuses, naming them, where several fit equally or none does.
[[nodiscard]] Table take_sheet(std::vector<Table>& sheets, FileKind wanted);

/// Says which sheet was read, if there are `others`.
void note_sheets(const Table& read, const std::vector<Table>& others, Notes& notes);

}  // namespace eonlab
