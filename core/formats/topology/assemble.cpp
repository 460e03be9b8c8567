#include "formats/topology/assemble.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "base/strings.h"
#include "formats/topology/junctions.h"
#include "formats/topology/listing.h"
#include "formats/topology/pairing.h"
#include "formats/topology/placement.h"
#include "formats/topology/ranges.h"
#include "formats/topology/risk_groups.h"

namespace eonlab {
namespace {

/// Leaves room for the " (2000)" that tells equal names apart.
constexpr std::size_t max_plain_name_bytes = max_name_bytes - 7;
constexpr double least_length_factor = 0.1;
constexpr double most_length_factor = 10;

void drop_groups(RawNetwork& raw) {
  std::map<std::string, std::string> groups;
  for (const RawNode& node : raw.nodes) {
    if (node.group) groups[node.id] = node.name.empty() ? node.id : node.name;
  }
  if (groups.empty()) return;
  for (const RawArc& arc : raw.arcs) {
    const auto group = groups.find(groups.count(arc.from) > 0 ? arc.from : arc.to);
    if (group == groups.end()) continue;
    throw line_error(arc.line, "a link ends at the group " + quote(group->second) +
                                   ", which could mean one site or a node inside it. Make the "
                                   "group a plain node, or end the link at one of its members.");
  }
  std::erase_if(raw.nodes, [](const RawNode& node) { return node.group; });
  raw.notes.push_back("Replaced " + counted(groups.size(), "group") + " with the nodes inside.");
}

std::vector<Node> name_nodes(const std::vector<RawNode>& raw, std::vector<std::string>& notes) {
  std::vector<Node> nodes;
  std::set<std::string> wanted;
  Listing shortened;
  for (const RawNode& node : raw) {
    const std::string_view full = trim(trim(node.name).empty() ? node.id : node.name);
    if (full.empty()) throw line_error(node.line, "a node has no id or name.");
    nodes.push_back({cut_text(full, max_name_bytes), std::nullopt});
    if (full.size() > max_name_bytes) shortened.add(quote(full));
    wanted.insert(nodes.back().name);
  }
  std::map<std::string, int> uses;
  Listing renamed;
  for (Node& node : nodes) {
    int& used = uses[node.name];
    if (used++ == 0) continue;
    const std::string stem = cut_text(node.name, max_plain_name_bytes) + " (";
    while (!wanted.insert(node.name = stem + std::to_string(used) + ")").second) ++used;
    renamed.add(node.name);
  }
  shortened.note(notes, "Shortened", "name", "to " + counted(max_name_bytes, "byte"));
  renamed.note(notes, "Added a number to", "duplicate name");
  return nodes;
}

std::vector<Link> resolve_arcs(const RawNetwork& raw) {
  std::map<std::string, NodeId> ids;
  for (const RawNode& node : raw.nodes) {
    if (!ids.emplace(node.id, static_cast<NodeId>(ids.size())).second) {
      throw line_error(node.line, "two nodes have the id " + quote(node.id) +
                                      ", so links cannot tell them apart. Change one.");
    }
  }
  std::vector<Link> records;
  for (const RawArc& arc : raw.arcs) {
    const auto refuse = [&](const std::string& fault) {
      return line_error(arc.line,
                        "the link from " + quote(arc.from) + " to " + quote(arc.to) + " " + fault);
    };
    for (const std::string* end : {&arc.from, &arc.to}) {
      if (end->empty()) throw refuse("lacks an end.");
      if (ids.count(*end) == 0) {
        throw refuse("ends at " + quote(*end) + ", which is not among the nodes. Add that node.");
      }
    }
    if (arc.km && !is_link_length(*arc.km)) {
      throw refuse("is " + number_text(*arc.km) + " km long. A length must be from 0 to " +
                   number_text(max_link_km) + " km" + (*arc.km > 0 ? "; is it in metres?" : "."));
    }
    records.push_back({ids[arc.from], ids[arc.to], arc.km ? to_metres(*arc.km) : no_length});
  }
  return records;
}

/// Some tools write 0 for a length that they do not know.
void forget_lengths_if_all_zero(std::vector<Link>& links, std::vector<std::string>& notes) {
  Metres longest_m = no_length;
  for (const Link& link : links) longest_m = std::max(longest_m, link.length_m);
  if (longest_m != 0) return;
  for (Link& link : links) link.length_m = no_length;
  notes.emplace_back("Ignored the file's lengths, which are all zero.");
}

void note_parallel_links(const Topology& topology, std::vector<std::string>& notes) {
  std::set<std::pair<NodeId, NodeId>> joined;
  Listing parallel;
  for (const Link& link : topology.links) {
    if (link.from != link.to && !joined.insert(std::minmax(link.from, link.to)).second) {
      parallel.add(link_label(topology, link));
    }
  }
  parallel.note(notes, "Kept", "parallel link", "beside an earlier one");
}

void drop_loops(ImportedTopology& draft) {
  Topology& topology = draft.topology;
  Listing loops;
  std::vector<LinkId> moved;
  for (const Link& link : std::exchange(topology.links, {})) {
    moved.push_back(link.from == link.to ? dropped_link
                                         : static_cast<LinkId>(topology.links.size()));
    if (link.from == link.to) {
      loops.add(link_label(topology, link));
    } else {
      topology.links.push_back(link);
    }
  }
  loops.note(draft.notes, "Left out", "self-loop");
  move_risk_links(topology.risks, moved, draft.notes);
  if (topology.links.empty()) {
    const std::size_t nodes = topology.nodes.size();
    throw InputError("The file has " + (nodes > 0 ? counted(nodes, "node") + " but " : "") +
                     "no links" + (loops.size() > 0 ? " other than self-loops" : "") +
                     ". A network needs at least one.");
  }
  if (topology.links.size() > std::size_t{max_links}) {
    throw InputError("The network has " + counted(topology.links.size(), "link") +
                     ". The limit is " + counted(max_links, "link") + ".");
  }
}

void fill_lengths(ImportedTopology& draft, const ImportOptions& options) {
  Topology& topology = draft.topology;
  Listing measured;
  Listing defaulted;
  Listing zero;
  for (LinkId id = 0; id < static_cast<LinkId>(topology.links.size()); ++id) {
    Link& link = topology.links[id];
    if (link.length_m != no_length) continue;
    const SuggestedLength length =
        suggest_length(topology.nodes[link.from], topology.nodes[link.to], options);
    link.length_m = length.length_m;
    (length.great_circle ? draft.great_circle_links : draft.default_length_links).push_back(id);
    (length.great_circle ? measured : defaulted).add(link_label(topology, link));
    if (link.length_m == 0) zero.add(link_label(topology, link));
  }
  const std::string how = "great-circle distance × " + number_text(options.length_factor);
  if (measured.size() > 0 && measured.size() + defaulted.size() == topology.links.size()) {
    draft.notes.push_back("The file gives no lengths, so used the " + how + " for " +
                          counted(measured.size(), "link") + ".");
  } else {
    measured.note(draft.notes, "Used the " + how + " for", "link", "with no length");
  }
  zero.note(draft.notes, "Gave a length of zero to", "link", "with both ends in one place");
  defaulted.note(draft.notes, "Used the default of " + number_text(options.default_km) + " km for",
                 "link", "with neither a length nor geographic ends");
}

}  // namespace

ImportedTopology assemble(RawNetwork raw) {
  drop_groups(raw);
  ImportedTopology draft;
  draft.format = std::move(raw.format);
  draft.notes = std::move(raw.notes);
  Topology& topology = draft.topology;
  topology.name = cut_text(raw.name, max_name_bytes);
  topology.source = cut_text(raw.source, max_source_bytes);
  topology.nodes = name_nodes(raw.nodes, draft.notes);
  topology.links = resolve_arcs(raw);
  topology.risks = gather_risks(raw, draft.notes);
  forget_lengths_if_all_zero(topology.links, draft.notes);
  pair_arcs(raw.arcs, topology, draft.notes);
  note_parallel_links(topology, draft.notes);
  place_nodes(raw.nodes, topology, draft.notes);
  return draft;
}

void complete(ImportedTopology& draft, const ImportOptions& options) {
  if (draft.topology.name.empty()) draft.topology.name = cut_text(options.name, max_name_bytes);
  drop_loops(draft);
  check_risk_limits(draft.topology.risks);
  place_junctions(draft.topology, draft.notes);
  fill_lengths(draft, options);
}

void check_import_options(const ImportOptions& options) {
  const double factor = options.length_factor;
  if (!(factor >= least_length_factor && factor <= most_length_factor)) {
    throw InputError("The length factor is " + number_text(factor) + ". It must be from " +
                         number_text(least_length_factor) + " to " +
                         number_text(most_length_factor) + ".",
                     "length_factor");
  }
  if (!is_link_length(options.default_km)) {
    throw InputError("The default length is " + number_text(options.default_km) +
                         " km. It must be from 0 to " + number_text(max_link_km) + " km.",
                     "default_km");
  }
}

SuggestedLength suggest_length(const Node& from, const Node& to, const ImportOptions& options) {
  const std::optional<double> circle_km = great_circle_km(from, to);
  const double km = circle_km ? *circle_km * options.length_factor : options.default_km;
  if (!is_link_length(km)) {
    throw InputError("A length factor of " + number_text(options.length_factor) +
                         " makes the link from " + quote(from.name) + " to " + quote(to.name) +
                         " longer than the limit of " + number_text(max_link_km) + " km.",
                     "length_factor");
  }
  return {to_metres(km), circle_km.has_value()};
}

}  // namespace eonlab
