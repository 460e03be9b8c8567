#include "formats/experiment/request_list.h"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "formats/experiment/values.h"

namespace eonlab {
namespace {

constexpr Range arrival_time_range = {0, 1e15};
constexpr Range holding_time_range = {1e-12, 1e15};

std::vector<Arrival> finish_request_list(std::vector<Arrival> list, Notes& notes) {
  if (list.empty()) throw InputError("It has no requests.");
  const auto earlier = [](const Arrival& a, const Arrival& b) {
    return std::pair(a.time, a.index) < std::pair(b.time, b.index);
  };
  if (!std::is_sorted(list.begin(), list.end(), earlier)) {
    std::sort(list.begin(), list.end(), earlier);
    notes.emplace_back("The requests were not in order of time, and have been sorted.");
  }
  return list;
}

void add_listed_request(std::vector<Arrival>& list, Arrival arrival, int line) {
  arrival.index = static_cast<std::int64_t>(list.size());
  if (arrival.request.source == arrival.request.target) {
    throw line_error(line, "Request " + std::to_string(arrival.index + 1) +
                               " has the same source and target. Give two different nodes.");
  }
  list.push_back(arrival);
}

}  // namespace

std::vector<Arrival> read_request_list(std::string_view bytes, const Topology& topology,
                                       Notes& notes) {
  Table table = read_traffic_table(decoded_traffic(bytes, notes));
  const auto header = take_header(
      table,
      {{{"time", "arrival", "arrivaltime", "start", "starttime", "times"}},
       {{"holding", "holdingtime", "duration", "holdings", "holdingtimes", "durations"}},
       source_column(),
       target_column(),
       {{"gbps", "bitrate", "bitrategbps", "bitrategbs", "gbs", "rate", "rategbps", "bandwidth"}}});
  if (!header) {
    throw InputError(
        "It needs a header that names the columns time, holding, source, target and gbps.");
  }
  check_traffic_rows(table.rows.size());
  const std::vector<int>& columns = header->columns;
  const NodeFinder nodes(topology);
  const NumberReader times(table, columns[0]);
  const NumberReader holdings(table, columns[1]);
  const NumberReader rates(table, columns[4]);
  std::vector<Arrival> list;
  for (const TableRow& row : table.rows) {
    const Arrival arrival = {
        .time = read_traffic_cell(times, row, columns[0], "the time", arrival_time_range),
        .holding =
            read_traffic_cell(holdings, row, columns[1], "the holding time", holding_time_range),
        .request = {
            nodes.at(row.cell(columns[2]), row.line), nodes.at(row.cell(columns[3]), row.line),
            read_traffic_cell(rates, row, columns[4], "the bit rate", find_field("gbps")->range)}};
    add_listed_request(list, arrival, row.line);
  }
  return finish_request_list(std::move(list), notes);
}

std::vector<Arrival> request_list_from_json(const Json& list, const Topology& topology,
                                            Notes& notes) {
  check_traffic_json(list);
  const NodeFinder nodes(topology);
  std::vector<Arrival> arrivals;
  for (const Json& row : list) {
    const Members members(row, {"time", "holding", "source", "target", "gbps"}, "a row");
    const Arrival arrival = {
        .time = read_number(members.at("time"), "Each time", arrival_time_range),
        .holding = read_number(members.at("holding"), "Each holding time", holding_time_range),
        .request = {nodes.at(members.at("source")), nodes.at(members.at("target")),
                    read_number(members.at("gbps"), "Each bit rate", find_field("gbps")->range)}};
    add_listed_request(arrivals, arrival, 0);
  }
  return finish_request_list(std::move(arrivals), notes);
}

Json request_list_json(const std::vector<Arrival>& list, const Topology& topology) {
  Json rows = Json::array();
  for (const Arrival& arrival : list) {
    Json& row = rows.emplace_back(roomy_object(5));
    row["time"] = number_json(arrival.time);
    row["holding"] = number_json(arrival.holding);
    row["source"] = topology.nodes[arrival.request.source].name;
    row["target"] = topology.nodes[arrival.request.target].name;
    row["gbps"] = number_json(arrival.request.gbps);
  }
  return rows;
}

}  // namespace eonlab
