#include <nlohmann/json.hpp>

#include "api/calls.h"
#include "formats/experiment/traffic_matrix.h"
#include "formats/experiment/values.h"
#include "formats/results/hot_spots.h"
#include "formats/results/results_file.h"
#include "formats/results/summary_text.h"
#include "formats/topology/topology_json.h"
#include "simulation/places.h"

namespace eonlab {
namespace {

Json read_matrix_call(const Json& args) {
  Json object = roomy_object(5);
  Json notes = Json::array();
  const ExperimentSource source = {.note = [&](const std::string& note) { notes.push_back(note); }};
  Experiment experiment;
  const Field& network = *find_field("topology");
  network.codec.read(args.at("topology"), network, experiment, {});
  const Field& field = *find_field("traffic_matrix");
  const Json& matrix = args.at("matrix");
  if (!matrix.is_string() || !field_text(matrix).empty())
    field.codec.read(matrix, field, experiment, source);

  object["text"] = field.codec.text(field, experiment);
  object["model"] = experiment.traffic_model.empty() ? Json() : field.codec.json(field, experiment);
  object["notes"] = std::move(notes);
  object["most_pairs"] = max_traffic_rows;
  Json& pairs = object["pairs"] = Json::array();
  if (!experiment.traffic.matrix) return object;
  for (const PairWeight& pair : *experiment.traffic.matrix) {
    pairs.push_back(numbers_json(
        {static_cast<double>(pair.source), static_cast<double>(pair.target), pair.weight}));
  }
  return object;
}

Json read_weight_call(const Json& args) {
  return number_json(
      read_number(args.at("text"), args.at("what").get<std::string>(), pair_weight_range));
}

Json hot_spot_json(const HotSpot& spot) {
  Json object = roomy_object(8);
  object["name"] = spot.name;
  object["mean"] = spot.share.mean;
  object["estimate"] = summary_text(spot.share);
  return object;
}

Json hot_spots_call(const Json& args) {
  const int point = args.at("point").get<int>();
  const Results results = results_from_json(args.at("file"), point);
  const PointSetup setup = setup_of(results.experiment(), point_at(results.experiment(), point));
  Json object = roomy_object(5);
  object["topology"] = topology_to_json(setup.topology);
  object["least_blocked"] = least_blocked_to_rank;
  object["links"] = Json::array();
  for (const HotSpot& link : fullest_links(results, point))
    object["links"].emplace_back(hot_spot_json(link))["link"] = link.part;
  object["pairs"] = Json::array();
  const std::vector<NodePair> pairs = measured_pairs(setup);
  for (const HotSpot& pair : worst_pairs(results, point)) {
    Json& entry = object["pairs"].emplace_back(hot_spot_json(pair));
    entry["source"] = pairs[pair.part].first;
    entry["target"] = pairs[pair.part].second;
    entry["asked"] = number_json(pair.asked);
    entry["blocked"] = number_json(pair.blocked);
    entry["doubtful"] = pair.doubtful;
  }
  object["downtimes"] = Json::array();
  for (const HotSpot& pair : least_available_pairs(results, point)) {
    Json& entry = object["downtimes"].emplace_back(hot_spot_json(pair));
    entry["mean"] = pair.share.mean * minutes_a_year;
    entry["estimate"] = minutes_text(pair.share);
    entry["source"] = pairs[pair.part].first;
    entry["target"] = pairs[pair.part].second;
  }
  return object;
}

}  // namespace

std::vector<Call> traffic_calls() {
  return {
      {"read_matrix", read_matrix_call},
      {"read_weight", read_weight_call},
      {"hot_spots", hot_spots_call},
  };
}

}  // namespace eonlab
