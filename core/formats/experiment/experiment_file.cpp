#include "formats/experiment/experiment_file.h"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "formats/experiment/compound_fields.h"
#include "formats/experiment/request_list.h"
#include "formats/experiment/traffic_matrix.h"
#include "formats/experiment/values.h"
#include "formats/text/decode.h"
#include "formats/topology/builtin.h"
#include "formats/topology/import.h"
#include "formats/topology/topology_json.h"
#include "simulation/estimate.h"

namespace eonlab {
namespace {

std::vector<std::string> experiment_keys() {
  std::vector<std::string> keys;
  for (const Field& field : fields()) keys.push_back(field.key);
  keys.emplace_back("version");
  return keys;
}

/// Refuses settings that are each in range, but do not go together.
void check_point(const Experiment& single, const std::string& swept) {
  const auto refuse = [&](const std::string& key, const std::string& other,
                          const std::string& fault) {
    if (swept == key || swept == other) throw InputError("In the sweep, " + fault, "sweep");
    throw InputError(fault, key);
  };
  const std::string requests = "requests is " + std::to_string(single.requests);
  if (single.network.guard >= single.network.slots) {
    refuse("guard", "slots",
           "guard is " + std::to_string(single.network.guard) + " and slots is " +
               std::to_string(single.network.slots) +
               ", which leaves no slot for a signal. Lower guard or raise slots.");
  }
  if (single.warmup >= single.requests) {
    refuse("warmup", "requests",
           "warmup is " + std::to_string(single.warmup) + " and " + requests +
               ", which leaves no request to count. Lower warmup or raise requests.");
  }
  const auto& list = single.traffic.list;
  if (list && single.requests > static_cast<std::int64_t>(list->size())) {
    refuse("requests", "requests",
           requests + ", but request_list has " + counted(list->size(), "request") +
               ". Leave requests out to replay them all.");
  }
}

void check_study(const Experiment& experiment) {
  if (experiment.network.two_way && experiment.network.disjoint == Disjoint::fibre) {
    throw InputError(
        "two_way connections hold both fibres of a link, so disjoint cannot be \"fibre\". Use "
        "\"link\".",
        "two_way");
  }
  if (experiment.precision && experiment.max_runs < experiment.runs) {
    throw InputError("max_runs is " + std::to_string(experiment.max_runs) +
                         ", which is below runs, " + std::to_string(experiment.runs) +
                         ". Raise max_runs.",
                     "max_runs");
  }
  const int points = point_count(experiment);
  if (points > max_points) {
    throw InputError("The algorithms, loads and sweep make " + counted(points, "point") +
                         ", and the limit is " + counted(max_points, "point") +
                         ". Split the study.",
                     experiment.sweep ? "sweep" : "loads");
  }
  if (points * run_limit(experiment) > max_study_runs) {
    const std::string key = experiment.precision ? "max_runs" : "runs";
    throw InputError(key + " is " + std::to_string(run_limit(experiment)) + " for each of " +
                         counted(points, "point") + ", and the limit for a study is " +
                         counted(max_study_runs, "run") + ". Use fewer and longer runs.",
                     key);
  }
  const int sweeps = experiment.sweep ? static_cast<int>(experiment.sweep->values.size()) : 1;
  for (int sweep = 0; sweep < sweeps; ++sweep) {
    check_point(narrowed(experiment, {0, 0, sweep}),
                experiment.sweep ? experiment.sweep->setting : "");
  }
  if (const double requests = estimate(experiment).requests; requests > max_study_requests) {
    throw InputError("The study has " + number_text(requests) +
                         " requests in all, and the limit is " + number_text(max_study_requests) +
                         ". Lower requests or runs.",
                     "requests");
  }
}

class ExperimentReader {
 public:
  ExperimentReader(const Json& object, const ExperimentSource& source)
      : members_(object, experiment_keys(), "the experiment"), source_(&source) {}

  const Topology& read_topology_alone() {
    require("topology", [&](const Json& value) { read_topology(value); });
    return result_.topology;
  }

  Experiment read() {
    read_topology_alone();
    require("algorithms", [&](const Json& value) { result_.algorithms = read_algorithms(value); });
    read_network();
    read_traffic();
    read_statistics();
    with("sweep", [&](const Json& value) {
      result_.sweep = read_sweep(value, result_.algorithms);
      const Field* field = find_field(result_.sweep->setting);
      if (field != nullptr) refuse_beside_list(*field);
    });
    check_study(result_);
    return std::move(result_);
  }

 private:
  /// Calls `use` with the key's value, if it has one, and blames the key for any refusal.
  void with(const std::string& key, const std::function<void(const Json&)>& use) const {
    try {
      if (const Json* value = members_.find(key)) use(*value);
    } catch (const InputError& error) {
      const std::string message = error.what();
      throw InputError(message.find(key) == std::string::npos ? key + ": " + message : message,
                       key);
    }
  }

  void require(const std::string& key, const std::function<void(const Json&)>& use) const {
    if (members_.find(key) == nullptr) {
      throw InputError(key + " is missing, and has no default. " + find_field(key)->help, key);
    }
    with(key, use);
  }

  [[nodiscard]] std::optional<double> number(const std::string& key) const {
    std::optional<double> found;
    with(key, [&](const Json& value) { found = read_number(value, key, find_field(key)->range); });
    return found;
  }

  template <typename Number>
  void set_number(const std::string& key, Number& setting) const {
    if (const std::optional<double> value = number(key)) setting = static_cast<Number>(*value);
  }

  void pass_on(const std::string& about, const Notes& notes) const {
    if (!source_->note) return;
    for (const std::string& note : notes) source_->note(about + note);
  }

  /// Calls `use` with the bytes of the file that `name` stands for. \return Whether there is one.
  bool with_file(const std::string& name,
                 const std::function<void(std::string_view, Notes&)>& use) const {
    const std::optional<std::string> bytes = source_->open ? source_->open(name) : std::nullopt;
    if (!bytes) return false;
    Notes notes;
    try {
      use(*bytes, notes);
    } catch (const InputError& error) {
      throw InputError("In " + quote(name) + ": " + error.what());
    }
    pass_on(name + ": ", notes);
    return true;
  }

  void read_topology(const Json& value) {
    if (!value.is_string()) {
      result_.topology = topology_from_json(value);
      return;
    }
    const std::string name(trim(value.get_ref<const std::string&>()));
    if (name.starts_with('{')) {
      result_.topology = topology_from_json(parse_json(name));
      return;
    }
    const std::vector<std::string> ids = builtin_topology_ids();
    // "euro28" is always the built-in network, but "./euro28" is a file.
    const std::string id =
        name.find_first_of("./\\") == std::string::npos ? respelled(name, ids) : name;
    if (std::optional<Topology> builtin = builtin_topology(id)) {
      result_.topology_id = id;
      result_.topology = std::move(*builtin);
      return;
    }
    const bool found = with_file(name, [&](std::string_view bytes, Notes& notes) {
      const std::string file = name.substr(name.find_last_of("/\\") + 1);
      ImportedTopology imported = import_topology(bytes, {.name = file.substr(0, file.rfind('.'))});
      result_.topology = std::move(imported.topology);
      notes = std::move(imported.notes);
    });
    if (!found) {
      throw InputError("topology " + quote(name) + " is not a built-in network" +
                       (source_->open ? " or a file" : "") + ". Did you mean " +
                       quote(nearest(name, ids)) + "? The built-in ones are " + join(ids) + ".");
    }
  }

  void read_network() {
    NetworkSettings& network = result_.network;
    set_number("slots", network.slots);
    set_number("guard", network.guard);
    set_number("slot_gbps", network.slot_gbps);
    with("modulations", [&](const Json& value) { network.modulations = read_modulations(value); });
    with("disjoint", [&](const Json& value) {
      network.disjoint =
          static_cast<Disjoint>(read_choice(value, "disjoint", find_field("disjoint")->choices));
    });
    with("two_way", [&](const Json& value) { network.two_way = read_flag(value, "two_way"); });
  }

  /// Reads a table that is given as JSON rows, as CSV text, or as the name of a file.
  template <typename Rows>
  std::shared_ptr<const Rows> read_rows(const Json& value,
                                        Rows (*from_json)(const Json&, const Topology&, Notes&),
                                        Rows (*from_bytes)(std::string_view, const Topology&,
                                                           Notes&)) const {
    auto rows = std::make_shared<Rows>();
    const auto read_bytes = [&](std::string_view bytes, Notes& notes) {
      *rows = from_bytes(bytes, result_.topology, notes);
    };
    Notes notes;
    if (!value.is_string()) {
      *rows = from_json(value, result_.topology, notes);
    } else if (const auto& text = value.get_ref<const std::string&>();
               text.find('\n') != std::string::npos) {
      read_bytes(text, notes);
    } else if (!with_file(std::string(trim(text)), read_bytes)) {
      throw InputError(
          "The file " + quote(text) +
          (source_->open
               ? " was not found. Give its path from the experiment's folder."
               : " cannot be reached from here. Remove the key, and open that file afterwards."));
    }
    pass_on("", notes);
    return rows;
  }

  void refuse_beside_list(const Field& field) const {
    if (result_.traffic.list && field.replaced_by_list) {
      throw InputError(
          field.key +
          " has no effect beside request_list, which gives every request. Remove one of the two.");
    }
  }

  void read_traffic() {
    TrafficSettings& traffic = result_.traffic;
    with("request_list", [&](const Json& value) {
      traffic.list = read_rows(value, request_list_from_json, read_request_list);
    });
    if (traffic.list) {
      for (const Field& field : fields())
        with(field.key, [&](const Json&) { refuse_beside_list(field); });
      result_.loads = {offered_load(*traffic.list)};
      result_.requests = static_cast<std::int64_t>(traffic.list->size());
      result_.warmup = 0;
      result_.runs = 1;
      return;
    }
    require("loads", [&](const Json& value) {
      result_.loads = read_numbers(value, "loads", find_field("loads")->range);
    });
    with("gbps", [&](const Json& value) { traffic.gbps = read_bit_rates(value); });
    traffic.holding_cap = number("holding_cap");
    with("traffic_matrix", [&](const Json& value) {
      traffic.matrix = read_rows(value, traffic_matrix_from_json, read_traffic_matrix);
    });
  }

  void read_statistics() {
    set_number("requests", result_.requests);
    set_number("warmup", result_.warmup);
    set_number("runs", result_.runs);
    set_number("seed", result_.seed);
    set_number("max_runs", result_.max_runs);
    result_.precision = number("precision");
    with("precision_metric", [&](const Json& value) {
      const std::vector<std::string>& choices = find_field("precision_metric")->choices;
      result_.precision_metric = choices[read_choice(value, "precision_metric", choices)];
    });
  }

  Members members_;
  const ExperimentSource* source_;
  Experiment result_;
};

}  // namespace

void check_version(const Json* version) {
  if (version == nullptr || *version == format_version || *version == "1") return;
  throw InputError("version is " + describe_json(*version) +
                       ", and this release reads only version 1. A later release may read it.",
                   "version");
}

Experiment experiment_from_json(const Json& object, const ExperimentSource& source) {
  // First, because a later version's keys would be refused for the wrong reason.
  for (auto item = object.begin(); object.is_object() && item != object.end(); ++item) {
    if (fold_name(item.key()) == "version") check_version(&*item);
  }
  if (find_member(object, "nodes") != nullptr) {
    throw InputError("This is a network, not an experiment. Give it as an experiment's topology.");
  }
  return ExperimentReader(object, source).read();
}

Experiment read_experiment(std::string_view bytes, const ExperimentSource& source) {
  const DecodedText decoded = decode_text(bytes);
  if (!decoded.note.empty() && source.note) source.note(decoded.note);
  const Json file = parse_json(decoded.text);
  const Json* inner = find_member(file, "experiment");
  return experiment_from_json(inner != nullptr ? *inner : file, source);
}

Topology topology_of(const Json& value) {
  Json object;
  object["topology"] = value;
  const ExperimentSource nowhere;
  return ExperimentReader(object, nowhere).read_topology_alone();
}

Json experiment_to_json(const Experiment& experiment) {
  const NetworkSettings& network = experiment.network;
  const TrafficSettings& traffic = experiment.traffic;
  const Topology& topology = experiment.topology;
  Json object = roomy_object(fields().size() + 1);
  object["version"] = format_version;
  object["topology"] =
      experiment.topology_id.empty() ? topology_to_json(topology) : Json(experiment.topology_id);
  object["algorithms"] = Json::array();
  for (const AlgorithmSpec& spec : experiment.algorithms)
    object["algorithms"].push_back(algorithm_json(spec));
  object["loads"] = numbers_json(experiment.loads);
  object["sweep"] = experiment.sweep ? sweep_json(*experiment.sweep) : Json();
  object["slots"] = network.slots;
  object["guard"] = network.guard;
  object["slot_gbps"] = number_json(network.slot_gbps);
  object["modulations"] = modulations_json(network.modulations);
  object["gbps"] = bit_rates_json(traffic.gbps);
  object["holding_cap"] = traffic.holding_cap ? number_json(*traffic.holding_cap) : Json();
  object["disjoint"] = find_field("disjoint")->choices[static_cast<int>(network.disjoint)];
  object["two_way"] = network.two_way;
  object["traffic_matrix"] =
      traffic.matrix ? traffic_matrix_json(*traffic.matrix, topology) : Json();
  object["request_list"] = traffic.list ? request_list_json(*traffic.list, topology) : Json();
  object["requests"] = experiment.requests;
  object["warmup"] = experiment.warmup;
  object["runs"] = experiment.runs;
  object["seed"] = experiment.seed;
  object["precision"] = experiment.precision ? number_json(*experiment.precision) : Json();
  object["precision_metric"] = experiment.precision_metric;
  object["max_runs"] = experiment.max_runs;
  for (const Field& field : fields()) {
    if (traffic.list && field.replaced_by_list) object.erase(field.key);
  }
  return object;
}

std::string write_experiment(const Experiment& experiment) {
  return json_file_text(experiment_to_json(experiment));
}

}  // namespace eonlab
