#include "api/watch_path_json.h"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "formats/topology/ranges.h"

namespace eonlab {
namespace {

constexpr int curve_points_per_link = 24;

/// A path that breaks the rules may name a layer that the network lacks.
int nearest_layer(const Network& network, const Lightpath& path) {
  return std::clamp(path.layer, 0, network.layers() - 1);
}

/// A `Stretch` for `fibres`, which end where the path has come `effective_m`.
Json stretch_json(const Network& network, FibreSpan fibres, Metres effective_m, int band) {
  const NoiseModel& noise = *network.noise();
  NoiseParts sum;
  int spans = 0;
  for (const FibreId fibre : fibres) {
    const Metres length_m = network.topology().links[link_of(fibre)].length_m;
    const NoiseParts parts = noise.link_noise(length_m, band);
    spans += noise.spans(length_m);
    sum.amplifiers += parts.amplifiers;
    sum.nonlinear += parts.nonlinear;
    sum.crosstalk += parts.crosstalk;
    sum.other_bands += parts.other_bands;
  }
  Json json;
  json["km"] = to_km(network.true_length_m(fibres));
  json["spans"] = spans;
  json["amplifiers"] = sum.amplifiers;
  json["nonlinear"] = sum.nonlinear;
  json["crosstalk"] = sum.crosstalk;
  json["other_bands"] = sum.other_bands;
  json["gsnr_db"] = noise.gsnr_db(effective_m, band);
  json["modulation"] = network.modulation_for(effective_m, band);
  return json;
}

Json budget_json(const Network& network, FibreSpan fibres, int band) {
  Json json;
  Metres length_m = 0;
  Metres effective_m = 0;
  for (const FibreId& fibre : fibres) {
    const Metres link_m = network.true_length_m({&fibre, 1});
    const Metres link_effective_m = network.graph().length_m(fibre);
    // A link's spans are equal, so its noise grows evenly along it.
    const int points = std::min(network.noise()->spans(link_m), curve_points_per_link);
    for (int i = 1; i <= points; ++i) {
      Json& point = json["curve"].emplace_back();
      point.push_back(to_km(length_m + link_m * i / points));
      point.push_back(network.noise()->gsnr_db(effective_m + link_effective_m * i / points, band));
    }
    length_m += link_m;
    effective_m += link_effective_m;
    json["links"].push_back(stretch_json(network, {&fibre, 1}, effective_m, band));
  }
  json["whole"] = stretch_json(network, fibres, effective_m, band);
  return json;
}

Json route_json(const Network& network, double gbps, const Lightpath& path) {
  Json json = window_json(network, path);
  if (json.is_null()) return json;
  const int band = network.band_of(nearest_layer(network, path));
  const int own = network.modulation_for(path.length_m, band);
  json["km"] = to_km(network.true_length_m(path.fibres));
  json["effective_km"] = to_km(path.length_m);
  json["modulation"] = path.modulation;
  json["own_modulation"] = own;
  json["own_slots"] = own < 0 ? path.slots : network.slots_needed(gbps, own);
  json["cost"] = to_km(path.length_m * path.slots);
  if (network.noise() != nullptr) json["budget"] = budget_json(network, path.fibres, band);
  return json;
}

}  // namespace

Json id_list(const std::vector<std::int32_t>& ids) {
  Json list = Json::array();
  for (const std::int32_t id : ids) list.push_back(id);
  return list;
}

Json window_json(const Network& network, const Lightpath& path) {
  if (path.fibres.empty()) return nullptr;
  const int layer = nearest_layer(network, path);
  Json json = roomy_object(5);
  json["fibres"] = id_list(path.fibres);
  json["layer"] = layer;
  json["first_slot"] = path.first_slot;
  json["slots"] = path.slots;
  if (const NoiseModel* noise = network.noise())
    json["gsnr_db"] = noise->gsnr_db(path.length_m, network.band_of(layer));
  return json;
}

Json routes_json(const Network& network, double gbps, const Connection& connection) {
  Json json;
  json["working"] = route_json(network, gbps, connection.working);
  json["backup"] = route_json(network, gbps, connection.backup);
  return json;
}

Json paths_json(const Occupancy& occupancy, double gbps, const Connection& connection) {
  const Network& network = occupancy.network();
  Json json = routes_json(network, gbps, connection);
  Metres length_m = 0;
  Metres effective_m = 0;
  Metres cost = 0;
  int new_slots = 0;
  int reused_slots = 0;
  for (const Lightpath* path : {&connection.working, &connection.backup}) {
    if (path->fibres.empty()) continue;
    length_m += network.true_length_m(path->fibres);
    effective_m += path->length_m;
    cost += path->length_m * path->slots;
    const Spectrum& spectrum = occupancy.spectrum(path->layer);
    network.for_each_held_fibre(path->fibres, [&](FibreId fibre) {
      const int free = spectrum.free_count(fibre, path->first_slot, path->slots);
      new_slots += free;
      reused_slots += path->slots - free;
    });
  }
  json["km"] = to_km(length_m);
  json["effective_km"] = to_km(effective_m);
  json["cost"] = to_km(cost);
  json["shared"] = connection.sharing != Sharing::none;
  json["new_slots"] = new_slots;
  json["reused_slots"] = reused_slots;
  return json;
}

}  // namespace eonlab
