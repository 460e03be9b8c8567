#include "formats/file_kind.h"

#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "formats/tables/table_kind.h"
#include "formats/tables/xlsx.h"
#include "formats/text/json.h"
#include "formats/topology/import.h"
#include "formats/topology/readers/readers.h"
#include "formats/topology/sndlib_demands.h"

namespace eonlab {
namespace {

/// Gives `unknown` where `judge` refuses the file.
template <class Judge>
FileKind judged_kind(Judge judge) {
  try {
    return judge();
  } catch (const InputError&) {
    return FileKind::unknown;
  }
}

FileKind kind_by_shape(std::string_view bytes) {
  if (const std::vector<Table> sheets = read_sheets(bytes); !sheets.empty()) {
    // The kinds are declared in the order in which they are preferred.
    FileKind first = FileKind::unknown;
    for (const Table& sheet : sheets) {
      const FileKind kind = kind_of_table(sheet);
      if (first == FileKind::unknown || (kind != FileKind::unknown && kind < first)) first = kind;
    }
    return first;
  }
  const std::string text(without_code_fence(decode_text(bytes).text));
  if (const std::optional<FileKind> kind = kind_of_records(text)) return *kind;
  if (trim(text).starts_with('<') || is_sndlib_native(text) || is_gml(text))
    return FileKind::unknown;
  if (!starts_as_json(text)) return kind_of_table(read_table(text));
  const Json json = parse_json(text, NonFinite::as_null, text.size());
  const bool study =
      find_member(json, "algorithms") != nullptr || find_member(json, "experiment") != nullptr;
  return study ? FileKind::study : FileKind::unknown;
}

}  // namespace

FileKind kind_of(std::string_view bytes) {
  FileKind kind = judged_kind([&] { return kind_by_shape(bytes); });
  if (kind != FileKind::unknown) return kind;
  kind = judged_kind([&] {
    (void)import_topology(bytes);
    return FileKind::network;
  });
  if (kind != FileKind::unknown) return kind;
  return judged_kind([&] {
    const auto demands = read_sndlib_demands(decode_text(bytes).text);
    return demands && !demands->empty() ? FileKind::traffic_matrix : FileKind::unknown;
  });
}

}  // namespace eonlab
