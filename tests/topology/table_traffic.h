#pragma once

#include <algorithm>
#include <nlohmann/json.hpp>

#include "formats/experiment/request_list.h"
#include "formats/experiment/traffic_matrix.h"
#include "topology/helpers.h"

namespace eonlab {

inline Topology nodes_named(const std::vector<std::string>& names) {
  Topology topology;
  for (const std::string& name : names) topology.nodes.push_back({name, std::nullopt});
  return topology;
}

/// What a traffic file is read as: its rows, with spaces between them, or else its refusal.
struct TrafficRead {
  std::string rows;
  std::string notes;
  bool refused = false;
};

template <class Read, class Write>
TrafficRead read_traffic_with(Read read, Write write, std::string_view bytes,
                              const Topology& nodes) {
  Notes notes;
  try {
    std::string rows = traffic_csv(write(read(bytes, nodes, notes), nodes));
    rows.erase(0, rows.find('\n'));
    std::replace(rows.begin(), rows.end(), '\n', ' ');
    return {std::string(trim(rows)), join(notes)};
  } catch (const InputError& error) {
    return {error.what(), "", true};
  }
}

inline TrafficRead as_matrix(std::string_view bytes,
                             const std::vector<std::string>& names = {"A", "B", "C", "D"}) {
  return read_traffic_with(read_traffic_matrix, traffic_matrix_json, bytes, nodes_named(names));
}

inline TrafficRead as_requests(std::string_view bytes) {
  return read_traffic_with(read_request_list, request_list_json, bytes,
                           nodes_named({"A", "B", "C", "D"}));
}

}  // namespace eonlab
