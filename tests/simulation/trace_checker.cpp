#include "simulation/trace_checker.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace {

void demand(bool holds, const char* rule) {
  if (!holds) throw std::runtime_error(rule);
}

template <typename Item>
bool meet(const std::set<Item>& a, const std::set<Item>& b) {
  return std::any_of(a.begin(), a.end(), [&](const Item& item) { return b.contains(item); });
}

long long whole_metres(const TraceChecker::Json& km) {
  return std::llround(km.get<double>() * 1000);
}

}  // namespace

TraceChecker::TraceChecker(Json experiment)
    : experiment_(std::move(experiment)),
      algorithm_(experiment_["algorithms"][0]["id"]),
      sharing_(experiment_["algorithms"][0].value("sharing", "none")),
      cores_(experiment_.value("cores", 1)),
      bands_(experiment_.value("bands", Json::array())) {
  if (bands_.empty()) bands_.push_back({{"name", "C"}, {"slots", experiment_["slots"]}});
  std::vector<std::string> names;
  for (const Json& band : bands_) {
    names.push_back(band["name"]);
    slots_ += cores_ * band["slots"].get<int>();
  }
  holders_.resize(2 * experiment_["topology"]["links"].size() * slots_);
  if (experiment_.value("noise", Json()).is_object())
    noise_.emplace(experiment_["noise"], cores_, names, bands_[0]["slots"].get<int>());
}

void TraceChecker::check(const Json& line) {
  const double time = line["time"];
  demand(line["request"] == requests_ && time >= now_, "order");
  demand(line["source"] != line["target"] && line["holding"] > 0, "request");
  release_until(time);
  pass_time(time);
  if (requests_ == experiment_["warmup"]) totals_.clear();
  const int request = requests_++;
  totals_["offered"] += 1;
  totals_["offered_gbps"] += line["gbps"].get<double>();
  totals_["unproven"] += line.value("unproven", false) ? 1 : 0;

  demand(line["working"].is_null() == line.contains("reason"), "reason");
  if (line["working"].is_null()) {
    demand(line["backup"].is_null(), "backup without a working path");
    totals_["rejected"] += 1;
    totals_["rejected_gbps"] += line["gbps"].get<double>();
    return;
  }
  std::vector<Route>& routes = routes_[request];
  routes.push_back(read_route(line, line["working"]));
  demand(line["backup"].is_null() == (algorithm_ == "ksp"), "protection");
  if (!line["backup"].is_null()) {
    routes.push_back(read_route(line, line["backup"]));
    check_pair(routes[0], routes[1]);
  }
  for (std::size_t i = 0; i < routes.size(); ++i) occupy(routes[i], {request, i == 1});
  totals_["working_km"] += line["working"]["km"].get<double>();
  departures_.emplace(time + line["holding"].get<double>(), request);
}

TraceChecker::Route TraceChecker::read_route(const Json& line, const Json& path) const {
  const std::vector<std::string> nodes = path["nodes"];
  const std::vector<int> links = path["links"];
  demand(line["source"] == nodes.front() && line["target"] == nodes.back(), "ends");
  demand(nodes.size() == links.size() + 1, "continuity");
  demand(std::set(nodes.begin(), nodes.end()).size() == nodes.size(), "loop");
  const int first = locate(path);
  const int end = first + path["slots"].get<int>();

  Route route;
  route.inner_nodes = {nodes.begin() + 1, nodes.end() - 1};
  for (std::size_t hop = 0; hop < links.size(); ++hop) {
    const Json& link = experiment_["topology"]["links"].at(links[hop]);
    const bool back = link["from"] != nodes[hop];
    demand(link[back ? "to" : "from"] == nodes[hop] && link[back ? "from" : "to"] == nodes[hop + 1],
           "continuity");
    route.metres += whole_metres(link["km"]);
    if (noise_) route.noise += noise_->of_link(link["km"]);
    route.links.insert(links[hop]);
    route.fibres.insert({links[hop], back});
    if (experiment_["two_way"] == true) route.fibres.insert({links[hop], !back});
  }
  for (const Json& group : experiment_["topology"].value("risks", Json::array())) {
    if (meet(route.links, group["links"].get<std::set<int>>())) route.groups.insert(group["name"]);
  }
  // One window for the whole path: contiguous, and the same on every fibre.
  for (const Fibre& fibre : route.fibres) {
    const int row = 2 * fibre.first + (fibre.second ? 1 : 0);
    for (int slot = first; slot < end; ++slot) route.cells.push_back(row * slots_ + slot);
  }
  demand(route.metres == whole_metres(path["km"]), "length");
  check_modulation(line, path, route);
  return route;
}

const TraceChecker::Json& TraceChecker::band_of(const Json& path) const {
  demand(path.contains("band") == (bands_.size() > 1), "band");
  const auto found = std::find_if(bands_.begin(), bands_.end(), [&](const Json& band) {
    return !path.contains("band") || band["name"] == path["band"];
  });
  demand(found != bands_.end(), "band");
  return *found;
}

int TraceChecker::locate(const Json& path) const {
  const Json& band = band_of(path);
  const int core = path.value("core", 0);
  demand(path.contains("core") == (cores_ > 1) && core >= 0 && core < cores_, "core");
  int place = path["first_slot"];
  demand(place >= 0 && place + path["slots"].get<int>() <= band["slots"], "window");
  for (std::size_t i = 0; bands_[i] != band; ++i) place += bands_[i]["slots"].get<int>();
  return place + core * (slots_ / cores_);
}

std::map<std::string, int> TraceChecker::reaching(const Json& path, const Route& route) const {
  const Json& band = band_of(path);
  std::map<std::string, int> levels;
  demand(path.contains("gsnr_db") == noise_.has_value(), "noise");
  if (noise_) {
    const double gsnr_db = noise_->gsnr_db(route.noise, band["name"]);
    demand(std::abs(path["gsnr_db"].get<double>() - gsnr_db) < 0.006, "noise");
    const std::vector<std::string> names = {"BPSK", "QPSK", "8-QAM", "16-QAM", "32-QAM", "64-QAM"};
    const std::vector<double> needed_db = noise_->needed_db();
    for (int i = 0; i < std::ssize(needed_db); ++i) {
      if (gsnr_db >= needed_db[i]) levels[names[i]] = i + 1;
    }
    return levels;
  }
  const Json own = band.value("modulations", Json::array());
  for (const Json& modulation : own.empty() ? experiment_["modulations"] : own) {
    if (modulation["reach_km"].is_null() || route.metres <= whole_metres(modulation["reach_km"]))
      levels[modulation["name"]] = modulation["level"];
  }
  return levels;
}

void TraceChecker::check_modulation(const Json& line, const Json& path, const Route& route) const {
  std::map<std::string, int> levels = reaching(path, route);
  const int level = levels[path["modulation"]];
  int best = 0;
  for (const auto& [name, other] : levels) best = std::max(best, other);
  demand(level > 0, "reach");
  const bool same_window = algorithm_ == "mcmf" || line.value("class", "") == "same_window";
  if (same_window) {
    for (const char* key : {"first_slot", "slots", "modulation", "band", "core"}) {
      demand(line["working"].value(key, Json()) == line["backup"].value(key, Json()),
             "same window");
    }
  } else {
    demand(level == best, "highest modulation");
  }
  const double slots =
      std::ceil(line["gbps"].get<double>() / (experiment_["slot_gbps"].get<double>() * level));
  demand(path["slots"] == slots + experiment_["guard"].get<int>(), "width");
}

void TraceChecker::check_pair(const Route& working, const Route& backup) const {
  const bool by_fibre = experiment_["disjoint"] == "fibre";
  demand(by_fibre ? !meet(working.fibres, backup.fibres) : !fail_together(working, backup),
         "disjointness");
  // A shared backup is chosen after its working path, and may fit where no working path does.
  // Effective lengths are rounded to metres.
  const bool shorter =
      noise_ ? working.noise <= backup.noise * 1.0001 : working.metres <= backup.metres;
  demand(sharing_ != "none" || shorter, "shorter path works");
}

bool TraceChecker::fail_together(const Route& a, const Route& b) const {
  return meet(a.links, b.links) ||
         (experiment_["disjoint"] == "risk" && meet(a.groups, b.groups)) ||
         (experiment_["disjoint"] == "node" && meet(a.inner_nodes, b.inner_nodes));
}

void TraceChecker::occupy(const Route& route, Holder holder) {
  for (const Cell cell : route.cells) {
    for (const Holder other : holders_[cell]) {
      demand(holder.backup && other.backup && sharing_ != "none", "overlap");
      demand(sharing_ == "unrestricted" ||
                 !fail_together(routes_[holder.request][0], routes_[other.request][0]),
             "unsafe sharing");
    }
    if (holders_[cell].empty()) ++taken_;
    holders_[cell].push_back(holder);
  }
}

void TraceChecker::pass_time(double until) {
  totals_["time"] += until - now_;
  totals_["slot_time"] += (until - now_) * taken_;
  now_ = until;
}

void TraceChecker::release_until(double time) {
  while (!departures_.empty() && departures_.begin()->first <= time) {
    const int request = departures_.begin()->second;
    pass_time(departures_.begin()->first);
    departures_.erase(departures_.begin());
    for (const Route& route : routes_[request]) {
      for (const Cell cell : route.cells) {
        std::erase_if(holders_[cell], [&](Holder holder) { return holder.request == request; });
        if (holders_[cell].empty()) --taken_;
      }
    }
    routes_.erase(request);
  }
}

int TraceChecker::finish() {
  release_until(INFINITY);
  return taken_;
}

std::map<std::string, double> TraceChecker::metrics() const {
  std::map<std::string, double> sum = totals_;
  const auto slots = static_cast<double>(holders_.size());
  return {{"rejected", sum["rejected"]},
          {"blocking", sum["rejected"] / sum["offered"]},
          {"bandwidth_blocking", sum["rejected_gbps"] / sum["offered_gbps"]},
          {"utilization", sum["slot_time"] / sum["time"] / slots},
          {"unproven", sum["unproven"]},
          {"working_km", sum["working_km"] / (sum["offered"] - sum["rejected"])}};
}
