#include "formats/experiment/request_list.h"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <set>

#include "base/strings.h"
#include "formats/experiment/values.h"
#include "formats/tables/header.h"
#include "formats/tables/table_kind.h"
#include "formats/text/words.h"
#include "formats/topology/listing.h"

namespace eonlab {
namespace {

constexpr Range arrival_time_range = {0, 1e15};
constexpr Range holding_time_range = {1e-12, 1e15};

std::vector<Arrival> finish_request_list(std::vector<Arrival> list, Notes& notes) {
  if (list.empty()) throw InputError("It has no requests.");
  if (list.front().holding == for_good) {
    notes.emplace_back("There are no times, so the demands are served in order and never leave.");
  }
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
  const bool untimed = arrival.holding == for_good;
  if (!list.empty() && untimed != (list.front().holding == for_good)) {
    throw line_error(line, "Request " + std::to_string(arrival.index + 1) +
                               (untimed ? " has no times, but the first has."
                                        : " has times, but the first has none.") +
                               " Give every request a time and a holding time, or none.");
  }
  if (untimed) arrival.time = static_cast<double>(arrival.index);
  list.push_back(arrival);
}

/// What turns holding times into the unit of the arrival times.
double holding_scale(const Header& header, int time, int holding, Notes& notes) {
  const std::string time_unit = unit_of(header.names[time]);
  const std::string holding_unit = unit_of(header.names[holding]);
  if (time_unit == holding_unit) return 1;
  const std::string both =
      quote(header.names[holding]) + " to the unit of " + quote(header.names[time]);
  if (time_unit.empty() || holding_unit.empty()) {
    notes.push_back("Took " + quote(header.names[time]) + " and " + quote(header.names[holding]) +
                    " to have the same unit.");
    return 1;
  }
  if (microseconds_in(time_unit) == 0 || microseconds_in(holding_unit) == 0) {
    throw line_error(header.start.names_line,
                     "cannot convert " + both + ". Give both in the same unit.");
  }
  const double scale = microseconds_in(holding_unit) / microseconds_in(time_unit);
  if (scale != 1) notes.push_back("Converted " + both + ".");
  return scale;
}

/// What turns a column's bit rates into Gb/s.
double bit_rate_scale(const Header& header, int column, Notes& notes) {
  const std::string& name = header.names[column];
  const std::string unit = unit_of(name);
  if (unit.empty()) {
    if (!fold_name(name).starts_with("bitrate"))
      notes.push_back("Read " + quote(name) + " as the bit rate in Gb/s.");
    return 1;
  }
  const double scale = bits_per_second_in(unit) / 1e9;
  if (scale == 0) {
    throw line_error(header.start.names_line,
                     "the unit of " + quote(name) + " is not a bit rate. Give Mb/s, Gb/s or Tb/s.");
  }
  if (scale != 1) notes.push_back("Converted " + quote(name) + " to Gb/s.");
  return scale;
}

/// Refuses `titles` that state a unit which the columns' names lack, and which would change a run.
void check_titled_units(const std::vector<std::string>& titles, const std::string& time,
                        const std::string& holding, bool rate_has_unit) {
  std::set<double> time_units = {microseconds_in(unit_of(time)), microseconds_in(unit_of(holding))};
  const bool times_have_units = time_units.erase(0) == 0;
  for (const std::string& title : titles) {
    std::string before;
    for (const std::string& word : name_words(title)) {
      const double rate = std::max(bits_per_second_in(word), bits_per_second_in(before + word));
      if (microseconds_in(word) > 0 && is_among(before, "in time times arrival holding duration")) {
        time_units.insert(microseconds_in(word));
      }
      const bool other_rate = !rate_has_unit && rate > 1 && rate != 1e9;
      if (other_rate || (!times_have_units && time_units.size() > 1)) {
        throw InputError(
            "The text " + quote(title) +
            " states a unit that the header does not. Name the columns with their "
            "units, as in " +
            (other_rate ? R"x("rate (Mb/s)".)x" : R"x("time (s)" and "holding (min)".)x"));
      }
      before = word;
    }
  }
}

std::vector<Arrival> read_request_table(Table& table, const NodeFinder& nodes, Notes& notes) {
  const bool timed = !could_list_demands(table);
  if (timed) check_kind(kind_of_table(table), FileKind::request_list);
  std::optional<Header> header = find_header(table);
  if (!header) {
    throw InputError(
        "It needs a header that names the columns time, holding, source, target and gbps. For "
        "demands that never leave, the last three are enough.");
  }
  const std::vector<std::string> titles = take_titles(table, header->start, notes);
  header->drop_repeats(table, notes);
  check_traffic_rows(table.rows.size());
  const int time = !timed ? -1
                          : header->require(table, arrival_score, "time",
                                            "when each request arrives, counted from the start and "
                                            "not from the request before. For demands that never "
                                            "leave, keep only source, target and gbps");
  const int holding =
      !timed
          ? -1
          : header->require(table, holding_score, "holding",
                            "how long each request lasts, which is its departure less its arrival");
  const int source =
      header->require(table, source_score, "source", "the node where each request starts");
  const int target =
      header->require(table, target_score, "target", "the node where each request ends");
  const int rate = header->require(table, bit_rate_score, "gbps",
                                   "each request's bit rate in Gb/s, not a number of slots");
  const int unit = take_unit_column(table, *header);
  header->note_unused(notes);
  check_row_widths(table, header->names.size());
  const bool named_unit = !unit_of(header->names[rate]).empty();
  check_titled_units(titles, timed ? header->names[time] : "", timed ? header->names[holding] : "",
                     named_unit || unit >= 0);
  const double to_time_unit = timed ? holding_scale(*header, time, holding, notes) : 1;
  const double to_gbps = unit < 0 || named_unit ? bit_rate_scale(*header, rate, notes) : 0;
  if (to_gbps == 0)
    notes.push_back("Read " + quote(header->names[rate]) + " in the unit that each row gives.");
  const Range rate_range = find_field("gbps")->range;
  const NumberReader times(table, time);
  const NumberReader holdings(table, holding);
  const NumberReader rates(table, rate);
  for (const NumberReader* numbers : {&times, &holdings, &rates}) numbers->note_guess(notes);
  std::vector<Arrival> list;
  for (const TableRow& row : table.rows) {
    const double scale = unit < 0 ? to_gbps : gbps_in_row_unit(row, unit);
    if (named_unit && scale != to_gbps) {
      throw line_error(row.line, "the unit is " + quote(row.cell(unit)) + ", but the column is " +
                                     quote(header->names[rate]) + ". Remove one of the two units.");
    }
    const Arrival arrival = {
        .time = timed ? read_traffic_cell(times, row, time, "the time", arrival_time_range) : 0,
        .holding = timed ? read_traffic_cell(holdings, row, holding, "the holding time",
                                             holding_time_range, to_time_unit)
                         : for_good,
        .request = {nodes.at(row.cell(source), row.line), nodes.at(row.cell(target), row.line),
                    read_traffic_cell(rates, row, rate, "the bit rate", rate_range, scale)}};
    add_listed_request(list, arrival, row.line);
  }
  return list;
}

const std::vector<std::string>& request_keys() {
  static const std::vector<std::string> keys = {"time", "holding", "source", "target", "gbps"};
  return keys;
}

Arrival arrival_from_json(const Json& row, const NodeFinder& nodes) {
  const Members members(row, request_keys(), "a row");
  const bool timed = members.find("time") != nullptr || members.find("holding") != nullptr;
  return {
      .time = timed ? read_number(members.at("time"), "Each time", arrival_time_range) : 0,
      .holding = timed ? read_number(members.at("holding"), "Each holding time", holding_time_range)
                       : for_good,
      .request = {nodes.at(members.at("source")), nodes.at(members.at("target")),
                  read_number(members.at("gbps"), "Each bit rate", find_field("gbps")->range)}};
}

/// One request to a line, with what became of it.
std::vector<Arrival> read_traced_requests(std::string_view text, const NodeFinder& nodes,
                                          Notes& notes) {
  std::vector<Arrival> list;
  std::vector<std::string> others;
  for (int line = 1; !text.empty(); ++line) {
    const std::string_view record = trim(take_line(text));
    if (record.empty()) continue;
    try {
      const Json traced = parse_json(record);
      if (!traced.is_object()) throw InputError("Each line of a trace must be an object.");
      Json request = Json::object();
      for (auto item = traced.begin(); item != traced.end(); ++item) {
        const std::vector<std::string>& keys = request_keys();
        if (std::count(keys.begin(), keys.end(), fold_name(item.key())) > 0) {
          request[item.key()] = *item;
        } else if (others.size() < max_title_rows &&
                   std::count(others.begin(), others.end(), item.key()) == 0) {
          others.push_back(item.key());
        }
      }
      add_listed_request(list, arrival_from_json(request, nodes), 0);
    } catch (const InputError& error) {
      std::string_view message = error.wording();
      if (message.starts_with("Line 1: ")) message.remove_prefix(message.find(':') + 2);
      throw line_error(line, std::string(message));
    }
    check_traffic_rows(list.size());
  }
  Listing ignored;
  for (const std::string& key : others) ignored.add(quote(key));
  ignored.note(notes, "Ignored", "field", "of the trace that a request list does not need");
  return list;
}

}  // namespace

std::vector<Arrival> read_request_list(std::string_view bytes, const Topology& topology,
                                       Notes& notes) {
  const NodeFinder nodes(topology);
  std::vector<Arrival> list;
  const auto read = [&](Table& table) { list = read_request_table(table, nodes, notes); };
  if (!read_traffic_sheet(bytes, FileKind::request_list, notes, read)) {
    const std::string text = decoded_traffic(bytes, notes);
    if (starts_as_json(text)) {
      const bool is_list = trim(text).starts_with('[');
      // Rows with no times look like a traffic matrix's. A list's reader refuses any other key.
      if (!is_list || fold_name(text.substr(0, text.find('}'))).find("gbps") == std::string::npos)
        check_traffic_records(text, FileKind::request_list);
      if (is_list) return request_list_from_json(parse_json(text), topology, notes);
      list = read_traced_requests(text, nodes, notes);
    } else {
      Table table = read_traffic_table(text);
      read(table);
    }
  }
  return finish_request_list(std::move(list), notes);
}

std::vector<Arrival> request_list_from_json(const Json& list, const Topology& topology,
                                            Notes& notes) {
  check_traffic_json(list);
  const NodeFinder nodes(topology);
  std::vector<Arrival> arrivals;
  for (const Json& row : list) add_listed_request(arrivals, arrival_from_json(row, nodes), 0);
  return finish_request_list(std::move(arrivals), notes);
}

Json request_list_json(const std::vector<Arrival>& list, const Topology& topology) {
  Json rows = Json::array();
  for (const Arrival& arrival : list) {
    Json& row = rows.emplace_back(roomy_object(5));
    if (arrival.holding != for_good) {
      row["time"] = number_json(arrival.time);
      row["holding"] = number_json(arrival.holding);
    }
    row["source"] = topology.nodes[arrival.request.source].name;
    row["target"] = topology.nodes[arrival.request.target].name;
    row["gbps"] = number_json(arrival.request.gbps);
  }
  return rows;
}

}  // namespace eonlab
