#pragma once

#include <string_view>

#include "formats/text/json.h"
#include "formats/text/xml.h"
#include "formats/topology/raw_network.h"

// One reader for each format, each in the file of its name. They take text from `decode_text`.

namespace eonlab {

/// NetworkX's node-link JSON, and that of other tools, which differ only in the names of keys.
/// Whatever is not plainly another tool's is left to be checked as ours, with its exact messages.
[[nodiscard]] bool is_foreign_node_link(const Json& json);
[[nodiscard]] RawNetwork read_node_link(const Json& json);

/// The object that holds GNPy's elements and connections, or null.
[[nodiscard]] const Json* find_gnpy_network(const Json& json);
[[nodiscard]] RawNetwork read_gnpy(const Json& network);

[[nodiscard]] RawNetwork read_graphml(const XmlElement& root);

[[nodiscard]] RawNetwork read_net2plan(const XmlElement& root);

/// The element that holds the nodes and links, which is false where there is none.
[[nodiscard]] XmlElement find_flexgridsim_network(const XmlElement& root);
[[nodiscard]] RawNetwork read_flexgridsim(const XmlElement& network);

[[nodiscard]] bool is_sndlib_xml(const XmlElement& root);
[[nodiscard]] RawNetwork read_sndlib_xml(const XmlElement& root);

[[nodiscard]] bool is_sndlib_native(std::string_view text);
[[nodiscard]] RawNetwork read_sndlib_native(std::string_view text);

[[nodiscard]] bool is_dot(std::string_view text);
[[nodiscard]] RawNetwork read_dot(std::string_view text);

[[nodiscard]] bool is_gml(std::string_view text);
[[nodiscard]] RawNetwork read_gml(std::string_view text);

/// A list of links or a matrix of lengths, with any separator. Being the last resort, it also
/// refuses what is in no known format.
[[nodiscard]] RawNetwork read_table_network(std::string_view text);

}  // namespace eonlab
