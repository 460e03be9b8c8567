#include "formats/file_kind.h"

#include "base/strings.h"
#include "formats/tables/table_kind.h"
#include "formats/tables/xlsx.h"
#include "formats/text/json.h"
#include "formats/topology/demands.h"
#include "formats/topology/import.h"
#include "formats/topology/readers/readers.h"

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

/// Goes by the keys alone, so that a study with a slip in its JSON is still taken for one.
bool is_meant_as_study(std::string_view text) {
  int depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '{' || text[at] == '}') depth += text[at] == '{' ? 1 : -1;
    if (text[at] != '"') continue;
    const std::size_t start = at + 1;
    while (++at < text.size() && text[at] != '"') at += text[at] == '\\' ? 1 : 0;
    if (depth != 1 || at >= text.size() || !trim(text.substr(at + 1, 8)).starts_with(':')) continue;
    const std::string key = fold_name(text.substr(start, at - start));
    if (key == "algorithms" || key == "loads" || key == "experiment") return true;
  }
  return false;
}

FileKind kind_by_shape(std::string_view bytes) {
  // Only the experiments and results that we write may be so large.
  if (bytes.size() > max_file_bytes && bytes.starts_with('{')) return FileKind::study;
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
  if (trim(text).starts_with('<') || is_sndlib_native(text) || is_dot(text) || is_gml(text))
    return FileKind::unknown;
  if (!starts_as_json(text)) return kind_of_table(read_table(text));
  return is_meant_as_study(text) ? FileKind::study : FileKind::unknown;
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
    const std::string text = decode_text(bytes).text;
    const auto demands = read_sndlib_demands(text);
    const auto has = [&](const char* tag) { return text.find(tag) != std::string::npos; };
    const bool traffic = demands ? !demands->empty() : has("<demand") && !has("<link");
    return traffic ? FileKind::traffic_matrix : FileKind::unknown;
  });
}

}  // namespace eonlab
