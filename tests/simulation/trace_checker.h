#pragma once

#include <map>
#include <nlohmann/json.hpp>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "simulation/trace_noise.h"

/// Replays a trace and checks it against the model, slot by slot. It knows only the JSON of the
/// experiment and the trace, and shares no code with the core.
class TraceChecker {
 public:
  using Json = nlohmann::ordered_json;

  /// `experiment` has its defaults filled in, and a topology object.
  explicit TraceChecker(Json experiment);

  /// \throws std::runtime_error, naming the rule, if the line breaks one.
  void check(const Json& line);

  /// Lets every connection leave. \return The slots still taken.
  int finish();

  /// What the trace shows after the warm-up, by the metrics' keys.
  [[nodiscard]] std::map<std::string, double> metrics() const;

 private:
  /// A link's index, and whether it is crossed from its "to" to its "from".
  using Fibre = std::pair<int, bool>;
  /// One slot of one band, core and fibre, numbered over the whole network.
  using Cell = int;

  struct Route {
    std::set<Fibre> fibres;
    std::set<int> links;
    std::set<std::string> inner_nodes;
    std::set<std::string> groups;
    std::vector<Cell> cells;
    long long metres = 0;
    double noise = 0;
  };

  struct Holder {
    int request;
    bool backup;
  };

  [[nodiscard]] Route read_route(const Json& line, const Json& path) const;
  /// \return The place of the path's first slot among all of a fibre's.
  [[nodiscard]] int locate(const Json& path) const;
  [[nodiscard]] const Json& band_of(const Json& path) const;
  /// The level of each modulation that reaches, by name.
  [[nodiscard]] std::map<std::string, int> reaching(const Json& path, const Route& route) const;
  void check_modulation(const Json& line, const Json& path, const Route& route) const;
  void check_pair(const Route& working, const Route& backup) const;
  [[nodiscard]] bool fail_together(const Route& a, const Route& b) const;
  void occupy(const Route& route, Holder holder);
  void pass_time(double until);
  void release_until(double time);

  Json experiment_;
  std::string algorithm_;
  std::string sharing_;
  int cores_;
  Json bands_;
  std::optional<TraceNoise> noise_;
  int slots_ = 0;                             ///< Of a fibre, in all its bands and cores.
  std::vector<std::vector<Holder>> holders_;  ///< By cell.
  int taken_ = 0;
  std::map<int, std::vector<Route>> routes_;  ///< By request: working, then any backup.
  std::multimap<double, int> departures_;
  int requests_ = 0;
  double now_ = 0;
  std::map<std::string, double> totals_;
};
