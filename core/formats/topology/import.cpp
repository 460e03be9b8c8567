#include "formats/topology/import.h"

#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "formats/tables/table_kind.h"
#include "formats/tables/xlsx.h"
#include "formats/text/decode.h"
#include "formats/topology/assemble.h"
#include "formats/topology/readers/readers.h"
#include "formats/topology/readers/tables.h"
#include "formats/topology/topology_json.h"

namespace eonlab {
namespace {

ImportedTopology draft_from_json(const Json& json) {
  if (const Json* network = find_gnpy_network(json)) return assemble(read_gnpy(*network));
  if (is_foreign_node_link(json)) return assemble(read_node_link(json));
  const auto has = [&](std::string_view key) { return find_member(json, key) != nullptr; };
  if (has("algorithms") || has("experiment")) {
    throw InputError("The file holds an experiment or its results, not a network.");
  }
  if (!has("nodes") && !has("links")) {
    throw InputError(
        "The file is JSON, but not a network: it needs \"nodes\" and \"links\" (or \"edges\"), or "
        "GNPy's \"elements\" and \"connections\".");
  }
  return {draft_topology_from_json(json), "eonlab JSON", {}, {}, {}};
}

RawNetwork read_any_xml(const XmlElement& root) {
  if (root.name() == "graphml") return read_graphml(root);
  if (is_sndlib_xml(root)) return read_sndlib_xml(root);
  if (const XmlElement network = find_flexgridsim_network(root)) return read_flexgridsim(network);
  if (root.name() == "network") return read_net2plan(root);
  throw InputError("The file is XML that starts with the element " + quote(root.name()) +
                   ". The XML formats read are GraphML, SNDlib, Net2Plan and FlexGridSim.");
}

ImportedTopology draft_from_text(std::string_view text) {
  const std::string_view start = trim(text);
  if (start.empty()) throw InputError("The file is empty.");
  if (const auto kind = kind_of_records(text)) check_kind(*kind, FileKind::network);
  if (starts_as_json(text)) return draft_from_json(parse_json(text, NonFinite::as_null));
  if (start.starts_with('<')) return assemble(read_any_xml(XmlDocument(text).root()));
  if (is_sndlib_native(text)) return assemble(read_sndlib_native(text));
  if (is_dot(text)) return assemble(read_dot(text));
  if (is_gml(text)) return assemble(read_gml(text));
  return assemble(read_table_network(text));
}

ImportedTopology draft_from_bytes(std::string_view bytes) {
  if (std::vector<Table> sheets = read_sheets(bytes); !sheets.empty()) {
    return read_workbook_network(std::move(sheets));
  }
  const DecodedText decoded = decode_text(bytes);
  ImportedTopology draft = draft_from_text(without_code_fence(decoded.text));
  if (!decoded.note.empty()) draft.notes.insert(draft.notes.begin(), decoded.note);
  return draft;
}

}  // namespace

ImportedTopology import_topology(std::string_view bytes, const ImportOptions& options) {
  check_import_options(options);
  ImportedTopology imported = draft_from_bytes(bytes);
  complete(imported, options);
  return imported;
}

}  // namespace eonlab
