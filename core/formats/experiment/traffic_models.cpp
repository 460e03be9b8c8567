#include "formats/experiment/traffic_models.h"

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "formats/experiment/traffic_matrix.h"
#include "formats/experiment/values.h"
#include "routing/search/distances.h"

namespace eonlab {
namespace {

/// From products and square roots alone, which every platform rounds alike.
double portable_power(double base, double exponent) {
  double power = 1;
  for (; exponent >= 1; --exponent) power *= base;
  while (exponent > 0 && base != 1) {
    base = std::sqrt(base);
    exponent *= 2;
    if (exponent < 1) continue;
    power *= base;
    --exponent;
  }
  return power;
}

/// The largest weight becomes 100, and each keeps the four digits that the page's grid shows.
std::vector<PairWeight> weigh_pairs(NodeId nodes,
                                    const std::function<double(NodeId, NodeId)>& weigh) {
  std::vector<PairWeight> matrix;
  double largest = 0;
  for (NodeId source = 0; source < nodes; ++source) {
    for (NodeId target = 0; target < nodes; ++target) {
      const double weight = source == target ? 0 : weigh(source, target);
      if (weight == 0) continue;
      if (matrix.size() == max_traffic_rows) {
        throw InputError("On " + counted(nodes, "node") +
                         ", the model gives traffic to more than " +
                         counted(max_traffic_rows, "pair") + ", which is the limit.");
      }
      matrix.push_back({source, target, weight});
      largest = std::max(largest, weight);
    }
  }
  if (matrix.empty()) throw InputError("The model gives no two nodes any traffic.");
  for (PairWeight& pair : matrix) pair.weight = four_digits(pair.weight / largest * 100);
  std::erase_if(matrix, [](const PairWeight& pair) { return pair.weight == 0; });
  return matrix;
}

std::vector<double> own_masses(const Json& given, const Topology& topology, Json& written) {
  const NodeFinder nodes(topology);
  std::vector<double> masses(nodes.count(), -1);
  for (auto item = given.begin(); item != given.end(); ++item) {
    const NodeId node = nodes.at(item.key(), 0);
    const std::string what = "The mass of " + quote(topology.nodes[node].name);
    if (masses[node] >= 0) throw InputError(what + " is given twice.");
    masses[node] = read_number(*item, what, pair_weight_range);
  }
  written = roomy_object(masses.size());
  for (NodeId node = 0; node < nodes.count(); ++node) {
    const std::string& name = topology.nodes[node].name;
    if (masses[node] < 0)
      throw InputError(quote(name) + " has no mass. Give every node one: 0 for no traffic.");
    written[name] = number_json(masses[node]);
  }
  return masses;
}

std::vector<double> read_masses(const Json* given, const Topology& topology, Json& written) {
  if (given != nullptr && given->is_object()) return own_masses(*given, topology, written);
  const bool equal = given != nullptr && read_choice(*given, "masses, unless it gives each node's,",
                                                     {"degree", "equal"}) == 1;
  written = equal ? "equal" : "degree";
  std::vector<double> masses(topology.nodes.size(), equal ? 1 : 0);
  if (equal) return masses;
  for (const Link& link : topology.links) {
    ++masses[link.from];
    ++masses[link.to];
  }
  return masses;
}

std::vector<PairWeight> gravity_matrix(const Json& model, const Topology& topology, Json& written,
                                       Notes& notes) {
  const Members members(model, {"model", "masses", "exponent"}, "a gravity model");
  const std::vector<double> masses =
      read_masses(members.find("masses"), topology, written["masses"]);
  const Json* given = members.find("exponent");
  const double exponent = given != nullptr ? read_number(*given, "The exponent", {0, 4}) : 1;
  written["exponent"] = number_json(exponent);

  const Graph graph(topology);
  Distances distances(graph);
  std::size_t apart = 0;
  std::vector<PairWeight> matrix = weigh_pairs(graph.nodes(), [&](NodeId source, NodeId target) {
    const double pull = masses[source] * masses[target];
    if (pull == 0) return 0.0;
    const Metres metres = distances.to(source)[target];
    if (metres >= unreachable) {
      ++apart;
      return 0.0;
    }
    // A link may have no length at all.
    return pull / portable_power(std::max(1.0, static_cast<double>(metres) / 1000), exponent);
  });
  if (apart > 0)
    notes.push_back("The model gives no traffic to " + counted(apart, "pair") + " with no path.");
  return matrix;
}

std::vector<PairWeight> hot_spot_matrix(const Json& model, const Topology& topology,
                                        Json& written) {
  const Members members(model, {"model", "nodes", "share"}, "a hot spot");
  const NodeFinder nodes(topology);
  const Json& given = members.at("nodes");
  std::vector<bool> hot(nodes.count());
  for (const Json& name : given.is_array() ? given : Json::array({given}))
    hot[nodes.at(name)] = true;
  double others = 0;
  for (NodeId node = 0; node < nodes.count(); ++node) {
    if (hot[node]) {
      written["nodes"].push_back(topology.nodes[node].name);
    } else {
      ++others;
    }
  }
  const double all = nodes.count();
  if (others == all || others < 2)
    throw InputError("A hot spot needs at least one node, and two nodes outside it.");
  const Json* stated = members.find("share");
  const double share = stated != nullptr ? read_number(*stated, "The share", {0, 1}) : 0.5;
  written["share"] = number_json(share);

  const double other_pairs = others * (others - 1);
  const double hot_pairs = all * (all - 1) - other_pairs;
  return weigh_pairs(nodes.count(), [&](NodeId source, NodeId target) {
    return hot[source] || hot[target] ? share / hot_pairs : (1 - share) / other_pairs;
  });
}

}  // namespace

std::vector<PairWeight> modelled_matrix(Json& model, const Topology& topology, Notes& notes) {
  const std::vector<std::string> names = {"gravity", "hot_spot"};
  const Members members(model, {"model", "masses", "exponent", "nodes", "share"},
                        "a model of traffic");
  const int chosen = read_choice(members.at("model"), "The model", names);
  Json written = roomy_object(3);
  written["model"] = names[chosen];
  std::vector<PairWeight> matrix = chosen == 0 ? gravity_matrix(model, topology, written, notes)
                                               : hot_spot_matrix(model, topology, written);
  model = std::move(written);
  return matrix;
}

std::string model_label(const Json& model) {
  const Json* masses = find_member(model, "masses");
  if (masses != nullptr) {
    return "gravity, " + (masses->is_string() ? masses->get<std::string>() : "own masses") + ", " +
           dump_json(model.at("exponent"));
  }
  std::string label = "hot spot";
  for (const Json& node : model.at("nodes")) label += ", " + node.get<std::string>();
  return label + ", " + dump_json(model.at("share"));
}

}  // namespace eonlab
