#include "api/watch_json.h"

#include <nlohmann/json.hpp>
#include <utility>

#include "api/calls.h"
#include "api/watch_path_json.h"
#include "formats/experiment/compound_fields.h"
#include "formats/topology/ranges.h"
#include "formats/topology/risk_survey.h"
#include "formats/topology/topology_json.h"
#include "simulation/watch/tree_excerpt.h"

namespace eonlab {
namespace {

/// The printed search grows exponentially. This many nodes take a few hundredths of a second.
constexpr int searched_tree_nodes = 100'000;
constexpr int drawn_tree_nodes = 160;
constexpr int listed_failures = 200;

// In the order of their enumerations.
constexpr std::array objective_names = {"cost", "length", "slots"};
constexpr std::array fate_names = {"switched", "no_backup", "backup_cut", "backup_taken",
                                   "restored"};
constexpr std::array windowless_names = {"", "working", "backup", "both"};
constexpr std::array rule_names = {
    "has_backup", "joined",       "loopless",    "reaches_target",  "true_length",
    "disjoint",   "within_reach", "wide_enough", "within_spectrum", "free_window"};
constexpr std::array tree_outcome_names = {"queued",       "solution",    "loop", "not_disjoint",
                                           "out_of_reach", "no_spectrum", "bound"};

Json obstacle_json(const Network& network, double gbps, const Obstacle& obstacle) {
  Json json;
  json["reason"] = std::string(reason_names[static_cast<int>(obstacle.reason)]);
  json["wanted"] = obstacle.wanted ? routes_json(network, gbps, *obstacle.wanted) : Json();
  json["bridges"] = id_list(obstacle.bridges);
  json["cut_nodes"] = id_list(obstacle.cut_nodes);
  json["cut_groups"] = id_list(obstacle.cut_groups);
  json["has_route"] = obstacle.has_route;
  json["shortages"] = Json::array();
  for (const Shortage& shortage : obstacle.shortages) {
    Json& entry = json["shortages"].emplace_back();
    entry["fibre"] = shortage.fibre;
    entry["layer"] = shortage.layer;
    entry["needed"] = shortage.needed;
    entry["free"] = shortage.free;
    entry["widest"] = shortage.widest;
  }
  const int which = static_cast<int>(obstacle.without_window);
  json["without_window"] = which == 0 ? Json() : Json(windowless_names[which]);
  json["widest_common"] = obstacle.widest_common;
  json["trap"] = id_list(obstacle.trap);
  return json;
}

Json toll_json(const Toll& toll) {
  Json json;
  json["hit"] = toll.hit;
  json["switched"] = toll.switched;
  json["restored"] = toll.restored;
  json["lost"] = toll.lost();
  json["ended"] = toll.ended;
  json["lost_gbps"] = toll.lost_gbps;
  return json;
}

}  // namespace

Json request_json(const Request& request) {
  Json json;
  json["source"] = request.source;
  json["target"] = request.target;
  json["gbps"] = request.gbps;
  return json;
}

Json objective_json(std::optional<Objective> objective) {
  if (!objective) return nullptr;
  return objective_names[static_cast<int>(*objective)];
}

Json watched_run_json(WatchedRun& run) {
  const NetworkSettings& settings = run.network().settings();
  Json json;
  json["topology"] = topology_to_json(run.network().topology());
  json["slots"] = total_slots(settings);
  json["guard"] = settings.guard;
  json["slot_gbps"] = settings.slot_gbps;
  json["modulations"] = modulations_json(settings.modulations);
  json["cores"] = settings.cores;
  for (const Band& band : run.network().bands()) {
    Json& entry = json["bands"].emplace_back();
    entry["name"] = band.name;
    entry["slots"] = band.slots;
    entry["modulations"] = modulations_json(band.modulations);
  }
  Json& noise = json["noise"];
  if (settings.noise.modelled) {
    noise["dbm_per_slot"] = settings.noise.dbm_per_slot;
    noise["margin_db"] = settings.noise.margin_db;
    for (const double threshold_db : settings.noise.thresholds_db)
      noise["needed_db"].push_back(threshold_db + settings.noise.margin_db);
    const Graph& graph = run.network().graph();
    Json& lengths = noise["effective_km"] = Json::array();
    for (LinkId link = 0; link < graph.links(); ++link)
      lengths.push_back(to_km(graph.length_m(2 * link)));
  }
  json["disjoint"] = disjoint_names[static_cast<int>(settings.disjoint)];
  json["two_way"] = settings.two_way;
  json["restoration"] = run.setup().restoration;
  json["requests"] = run.setup().requests;
  json["warmup"] = run.setup().warmup;
  int place = 0;
  for (const AlgorithmSpec& spec : run.algorithms()) {
    Json& entry = json["algorithms"].emplace_back();
    entry["id"] = spec.id;
    entry["label"] = label_of(spec);
    entry["protects"] = run.protects(place);
    entry["objective"] = objective_json(info_of(spec).objective);
    entry["chosen"] = place++ < run.chosen();
  }
  Json& left_out = json["not_applicable"] = Json::array();
  for (const AlgorithmInfo& info : algorithms()) {
    const char* what = unhonoured(info, run.network().topology(), settings);
    if (what == nullptr) continue;
    Json& entry = left_out.emplace_back();
    entry["label"] = info.label;
    entry["unhonoured"] = what;
  }
  return json;
}

Json verdict_json(WatchedRun& run, int algorithm, const Request& request, const Verdict& verdict) {
  const Occupancy& occupancy = run.playback().simulator().occupancy();
  const AlgorithmSpec& spec = run.algorithms()[algorithm];
  const AlgorithmInfo& info = info_of(spec);
  const std::vector<std::string>& classes = info.classes;
  const Decision& decision = verdict.decision;
  Json json;
  json["algorithm"] = algorithm;
  json["proven"] = decision.proven;
  json["request_class"] = classes.empty() ? Json() : Json(classes[decision.request_class]);
  json["paths"] =
      decision.accepted ? paths_json(occupancy, request.gbps, decision.connection) : Json();
  json["obstacle"] =
      verdict.obstacle ? obstacle_json(run.network(), request.gbps, *verdict.obstacle) : Json();
  json["fault"] = verdict.fault ? fault_json(*verdict.fault) : Json();
  const bool refused = verdict.fault && verdict.fault->refused;
  json["refused"] =
      refused ? routes_json(run.network(), request.gbps, *verdict.fault->refused) : Json();
  json["log"] = verdict.log;
  Json& prices = json["prices"];
  if (!info.prices) return json;
  for (const double price : info.prices(run.network(), complete(spec).options, occupancy.spectra()))
    prices.push_back(price);
  return json;
}

Json draft_json(const Occupancy& occupancy, double gbps, const Judgement& judgement) {
  const Connection& connection = judgement.decision.connection;
  Json json = routes_json(occupancy.network(), gbps, connection);
  json["paths"] = judgement.breach ? Json() : paths_json(occupancy, gbps, connection);
  Json& breach = json["breach"];
  if (!judgement.breach) return json;
  breach["rule"] = rule_names[static_cast<int>(judgement.breach->rule)];
  breach["role"] = judgement.breach->on_backup ? "backup" : "working";
  breach["fibre"] = judgement.breach->fibre;
  breach["slot"] = judgement.breach->slot;
  breach["group"] = judgement.breach->group;
  return json;
}

void add_picture_json(const Simulator& simulator, Json& moment) {
  const Occupancy& occupancy = simulator.occupancy();
  const Network& network = occupancy.network();
  Json connections = Json::array();
  for (const ConnectionId id : simulator.live()) {
    const Arrival& arrival = simulator.arrival_of(id);
    Json& entry = connections.emplace_back(request_json(arrival.request));
    entry["number"] = arrival.index + 1;
    entry["working"] = window_json(network, occupancy.connection(id).working);
    entry["backup"] = window_json(network, occupancy.connection(id).backup);
  }
  moment["connections"] = std::move(connections);

  std::vector<std::int32_t> by_fibre(network.graph().fibres());
  std::vector<std::int32_t> by_layer(network.layers());
  Json shared = Json::array();
  for (int layer = 0; layer < network.layers(); ++layer) {
    const Spectrum& spectrum = occupancy.spectrum(layer);
    for (FibreId fibre = 0; fibre < spectrum.fibres(); ++fibre) {
      const int taken = spectrum.slots() - spectrum.free_count(fibre);
      by_fibre[fibre] += taken;
      by_layer[layer] += taken;
    }
    for (const SlotRun& run : occupancy.shared_backups(layer).overlaps()) {
      shared.push_back(id_list({run.fibre, run.first_slot, run.slots, layer}));
    }
  }
  moment["taken"] = id_list(by_fibre);
  moment["taken_by_layer"] = id_list(by_layer);
  moment["shared"] = std::move(shared);
}

Json cuts_json(const Simulator& simulator, bool restoration, const Failure& failure) {
  FailureDrill drill(simulator, restoration);
  const Damage damage = drill.strike(failure);
  Json json = toll_json(damage.toll);
  json["down"] = id_list(damage.down);
  json["idle_backups_cut"] = damage.idle_backups_cut;
  json["gave_up"] = drill.gave_up();
  json["casualties"] = Json::array();
  const Network& network = simulator.occupancy().network();
  const std::vector<NodeId> parts = parts_without(network.topology(), damage.down);
  for (const Casualty& casualty : damage.casualties) {
    Json& entry = json["casualties"].emplace_back();
    entry["connection"] = simulator.arrival_of(casualty.connection).index + 1;
    entry["fate"] = drill.ends_at(casualty.connection, failure.nodes)
                        ? "end_failed"
                        : fate_names[static_cast<int>(casualty.fate)];
    entry["path"] = window_json(network, casualty.path);
    const Request& request = simulator.arrival_of(casualty.connection).request;
    entry["parted"] = parts[request.source] != parts[request.target];
  }
  return json;
}

Json ranking_json(const Simulator& simulator, bool restoration, Each each, bool by_gbps) {
  Ranking ranking = FailureDrill(simulator, restoration).try_each(each);
  Json json = toll_json(ranking.total);
  json["tried"] = static_cast<int>(ranking.trials.size());
  json["possible"] = ranking.possible;
  json["links"] = Json::array();
  if (each == Each::link) {
    for (const Trial& trial : ranking.trials)
      json["links"].push_back(id_list({trial.toll.hit, trial.toll.lost()}));
  }
  json["worst"] = Json::array();
  for (const Trial& trial : worst_of(std::move(ranking.trials), by_gbps, listed_failures)) {
    Json& parts = json["worst"].emplace_back(toll_json(trial.toll))["parts"];
    parts.push_back(trial.first);
    if (trial.second >= 0) parts.push_back(trial.second);
  }
  return json;
}

Json tree_json(const Occupancy& occupancy, const Request& request, Objective objective) {
  const SearchTree tree = search_tree(occupancy.network(), occupancy.spectra(), request, objective,
                                      searched_tree_nodes);
  const TreeExcerpt excerpt = excerpt_of(tree, drawn_tree_nodes);
  Json json;
  for (std::size_t i = 0; i < excerpt.nodes.size(); ++i) {
    const TreeNode& node = excerpt.nodes[i];
    Json& entry = json["nodes"].emplace_back();
    entry["parent"] = node.parent;
    entry["node"] = node.node;
    entry["fibre"] = node.fibre;
    entry["on_backup"] = node.on_backup;
    entry["bound"] = to_km(node.bound);
    entry["outcome"] = tree_outcome_names[static_cast<int>(node.outcome)];
    entry["hidden"] = excerpt.hidden[i];
  }
  json["best"] = excerpt.best;
  json["made"] = static_cast<int>(tree.nodes.size());
  for (std::size_t i = 0; i < excerpt.outcomes.size(); ++i) {
    json["outcomes"][tree_outcome_names[i]] = excerpt.outcomes[i];
  }
  json["complete"] = tree.complete;
  return json;
}

}  // namespace eonlab
