#pragma once

#include <algorithm>
#include <nlohmann/json.hpp>
#include <set>
#include <string>
#include <vector>

#include "api/calls.h"

namespace eonlab::watching {

inline Json start(const Json& settings, int algorithm = 0, int sweep = 0, int run = 0,
                  const Json& kept = Json::array()) {
  const Json args = {
      {"settings", settings}, {"algorithm", algorithm}, {"load", 0}, {"sweep", sweep}, {"run", run},
      {"kept", kept}};
  return answer("start_watch", args);
}

/// Seeks as the page does, in slices. With no time allowed, each is as short as can be.
inline Json seek(int number, const char* until = nullptr, int milliseconds = 60'000) {
  for (;;) {
    Json args = {{"number", number}, {"milliseconds", milliseconds}};
    if (until != nullptr) args["until"] = until;
    Json reached = answer("seek_watch", args);
    if (reached["state"] != "working") return reached;
    number = std::max(number, reached["number"].get<int>());
  }
}

inline Json moment(const char* question = "{}") {
  return answer("watch_moment", parse_json(question));
}

inline Json fail(const std::vector<int>& links, const std::vector<int>& nodes = {},
                 const std::vector<int>& groups = {}) {
  return answer("watch_moment",
                {{"cut", {{"links", links}, {"nodes", nodes}, {"groups", groups}}}});
}

inline Json busy(const char* algorithms) {
  return {{"topology", "cost239"}, {"algorithms", algorithms}, {"loads", "45"},
          {"slots", "40"},         {"requests", "1200"},       {"warmup", "100"}};
}

/// Nodes are single letters, and each link is two of them and a length: "AB100 BC250".
inline Json small(const std::string& links, const char* algorithms, const std::string& requests) {
  Json topology = {{"version", 1}, {"name", "Small"}};
  std::set<char> nodes;
  for (std::size_t at = 0; at != std::string::npos; at = links.find(' ', at)) {
    at += at == 0 ? 0 : 1;
    nodes.insert({links[at], links[at + 1]});
    topology["links"].push_back({{"from", links.substr(at, 1)},
                                 {"to", links.substr(at + 1, 1)},
                                 {"km", std::stoi(links.substr(at + 2))}});
  }
  for (const char node : nodes) topology["nodes"].push_back({{"name", std::string(1, node)}});
  return {{"topology", topology.dump()},
          {"algorithms", algorithms},
          {"request_list", "time,holding,source,target,gbps\n" + requests}};
}

}  // namespace eonlab::watching
