#include <chrono>
#include <memory>
#include <nlohmann/json.hpp>

#include "api/calls.h"
#include "api/watch_json.h"
#include "api/watch_path_json.h"
#include "base/strings.h"
#include "formats/experiment/codecs.h"
#include "formats/experiment/fibre_checks.h"
#include "formats/experiment/number_list.h"
#include "formats/experiment/settings.h"
#include "formats/experiment/values.h"

namespace eonlab {
namespace {

/// Far above any transponder, and low enough that slot counts and costs cannot overflow.
constexpr double max_posed_gbps = 1e6;

constexpr std::array seek_state_names = {"arrived", "working", "none", "stuck"};

std::unique_ptr<WatchedRun> watched;

WatchedRun& watched_run() {
  if (!watched) throw InputError("No run is being watched. Start one first.");
  return *watched;
}

std::int64_t whole_argument(const Json& args, const char* key, std::int64_t min, std::int64_t max) {
  const Range range = {static_cast<double>(min), static_cast<double>(max), true};
  return static_cast<std::int64_t>(read_number(args.value(key, Json()), quote(key), range));
}

int index_argument(const Json& args, const char* key, std::int64_t count) {
  return static_cast<int>(whole_argument(args, key, 0, count - 1));
}

/// The meaning of the word that `key` holds, if it is given.
template <typename Meaning>
std::optional<Meaning> choice_argument(
    const Json& args, const char* key,
    std::initializer_list<std::pair<const char*, Meaning>> choices) {
  const Json* value = find_member(args, key);
  if (value == nullptr) return std::nullopt;
  std::string words;
  for (const auto& [word, meaning] : choices) {
    if (*value == word) return meaning;
    words += (words.empty() ? "" : " or ") + std::string(word);
  }
  throw InputError(quote(key) + " must be " + words + ", not " + describe_json(*value) + ".", key);
}

double bit_rate_in(const Json& args) {
  const double gbps = parse_typed_number(plain_text(args.value("gbps", Json())), false).value_or(0);
  if (gbps > 0 && gbps <= max_posed_gbps) return gbps;
  throw InputError("The bit rate must be above 0 and at most 1,000,000 Gb/s.", "gbps");
}

void read_posed_request(const Json& pose, int nodes, Request& request) {
  request.source = index_argument(pose, "source", nodes);
  request.target = index_argument(pose, "target", nodes);
  if (request.source == request.target) {
    throw InputError("A request joins two different nodes. Choose another for one end.", "target");
  }
  request.gbps = bit_rate_in(pose);
}

HandRoute read_hand_route(const Json& route, const Topology& topology) {
  const Range fibres = {0, 2.0 * static_cast<double>(topology.links.size()) - 1, true};
  const auto path_of = [&](const Json& given) {
    HandPath path;
    for (const Json& fibre : given.at("fibres")) {
      path.fibres.push_back(static_cast<FibreId>(read_number(fibre, "A fibre", fibres)));
    }
    if (path.fibres.size() > topology.nodes.size()) {
      throw InputError("A path cannot have more fibres than the network has nodes.");
    }
    path.first_slot = index_argument(given, "first_slot", max_slots);
    if (given.contains("layer"))
      path.layer = index_argument(given, "layer", std::int64_t{max_bands} * max_cores);
    return path;
  };
  return {path_of(route.at("working")), path_of(route.at("backup")), route.at("shared") == true};
}

std::vector<KeptRoute> read_kept_routes(const Json& args, const Topology& topology) {
  std::vector<KeptRoute> kept;
  for (const Json& one : args.value("kept", Json::array())) {
    kept.push_back({whole_argument(one, "number", 1, std::int64_t{1} << 53) - 1, bit_rate_in(one),
                    read_hand_route(one, topology)});
    if (kept.back().route.working.fibres.empty()) {
      throw InputError("A kept connection needs a working path.");
    }
  }
  return kept;
}

Failure read_failure(const Json& cut, const Topology& topology) {
  const auto indices = [&](const char* key, const char* what, std::size_t count) {
    const Range range = {0, static_cast<double>(count) - 1, true};
    std::vector<int> list;
    for (const Json& index : cut.at(key)) {
      if (count == 0) throw InputError("This network has no " + std::string(key) + ".");
      list.push_back(static_cast<int>(read_number(index, what, range)));
    }
    return list;
  };
  return {indices("links", "A failed link", topology.links.size()),
          indices("nodes", "A failed node", topology.nodes.size()),
          indices("groups", "A failed group", topology.risks.size())};
}

Json start_watch_call(const Json& args) {
  const Experiment experiment = experiment_from_settings(args.at("settings"));
  const Point point = {index_argument(args, "algorithm", std::ssize(experiment.algorithms)),
                       index_argument(args, "load", std::ssize(experiment.loads)),
                       index_argument(args, "sweep", sweep_count(experiment))};
  const int run = index_argument(args, "run", run_limit(experiment));
  const Experiment scenario = scenario_of(experiment, point.sweep);
  std::vector<KeptRoute> kept = read_kept_routes(args, scenario.topology);
  watched.reset();  // Two large networks need not be in memory at once.
  watched = std::make_unique<WatchedRun>(experiment, point, run, std::move(kept));
  Json json = watched_run_json(*watched);
  json["warnings"] = Json::array();
  for (const std::string& warning : noise_warnings(scenario))
    json["warnings"].push_back(worded(warning, Naming::labels));
  return json;
}

Json seek_watch_call(const Json& args) {
  using Clock = std::chrono::steady_clock;
  WatchedRun& run = watched_run();
  const std::int64_t number = whole_argument(args, "number", 1, run.setup().requests);
  const auto until = choice_argument<Landmark>(
      args, "until", {{"blocked", Landmark::blocked}, {"disagreement", Landmark::disagreement}});
  const Clock::time_point deadline =
      Clock::now() + std::chrono::milliseconds(whole_argument(args, "milliseconds", 0, 60'000));

  const SeekState state =
      run.seek(number - 1, until.value_or(Landmark::any), [&] { return Clock::now() >= deadline; });
  Json json;
  json["number"] = run.playback().index() + 1;
  json["state"] = seek_state_names[static_cast<int>(state)];
  return json;
}

Json watch_moment_call(const Json& args) {
  WatchedRun& run = watched_run();
  const Graph& graph = run.network().graph();
  const int everyone = static_cast<int>(run.algorithms().size());
  const Playback& playback = run.playback();
  const Occupancy& before = playback.simulator().occupancy();

  Arrival arrival = playback.simulator().arrival();
  const Json* pose = find_member(args, "pose");
  if (pose != nullptr) read_posed_request(*pose, graph.nodes(), arrival.request);
  const Request& request = arrival.request;
  const int shown = args.contains("shown") ? index_argument(args, "shown", everyone) : run.driver();
  const std::optional<Decision> kept = pose == nullptr ? playback.by_hand() : std::nullopt;
  const bool by_hand = kept && !args.contains("shown");
  const Verdict verdict = by_hand ? Verdict{*kept} : run.verdict(shown, request);
  std::optional<Judgement> draft;
  if (const Json* hand = find_member(args, "hand")) {
    draft = judge(before, request, read_hand_route(*hand, run.network().topology()),
                  run.protects(run.driver()));
  }
  const Decision& drawn = draft ? draft->decision : verdict.decision;

  Json moment = roomy_object(17);
  moment["number"] = arrival.index + 1;
  moment["request"] = request_json(request);
  // A route that is still being drawn, or that a script failed to give, has neither been served nor
  // blocked.
  const bool counts =
      arrival.index >= run.setup().warmup && (draft ? drawn.accepted : !verdict.fault);
  moment["counted"] = playback.counted() + (counts ? 1 : 0);
  moment["blocked"] = playback.blocked() + (counts && !drawn.accepted ? 1 : 0);
  moment["shown"] = verdict_json(run, shown, request, verdict);
  moment["by_hand"] = by_hand;
  moment["kept"] = kept ? paths_json(before, request.gbps, kept->connection) : Json();
  moment["draft"] = draft ? draft_json(before, request.gbps, *draft) : Json();
  moment["lapsed"] = Json::array();
  for (const std::int64_t index : playback.lapsed()) moment["lapsed"].push_back(index + 1);
  moment["compared"] = Json::array();
  const int compared =
      choice_argument<int>(args, "compare", {{"chosen", run.chosen()}, {"all", everyone}})
          .value_or(0);
  for (int other = 0; other < compared; ++other) {
    const Verdict answer = other == shown && !by_hand ? verdict : run.verdict(other, request);
    moment["compared"].push_back(verdict_json(run, other, request, answer));
  }
  const auto objective = choice_argument<Objective>(
      args, "tree", {{"cost", Objective::cost}, {"length", Objective::length}});
  moment["tree"] = objective ? tree_json(before, request, *objective) : Json();

  Simulator after = playback.simulator();
  after.upcoming() = arrival;
  after.serve([&](const NetworkState&, const Request&) -> const Decision& { return drawn; });
  add_picture_json(after, moment);
  const bool restores = run.setup().restoration;
  const Json* cut = find_member(args, "cut");
  moment["cuts"] = cut == nullptr
                       ? Json()
                       : cuts_json(after, restores, read_failure(*cut, run.network().topology()));
  const auto each = choice_argument<Each>(
      args, "rank",
      {{"link", Each::link}, {"node", Each::node}, {"group", Each::group}, {"pair", Each::pair}});
  moment["ranking"] =
      each ? ranking_json(after, restores, *each, args.value("by_gbps", Json()) == true) : Json();
  return moment;
}

}  // namespace

std::vector<Call> watch_calls() {
  return {
      {"start_watch", start_watch_call},
      {"seek_watch", seek_watch_call},
      {"watch_moment", watch_moment_call},
  };
}

}  // namespace eonlab
