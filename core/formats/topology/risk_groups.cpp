#include "formats/topology/risk_groups.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "base/strings.h"
#include "formats/text/decode.h"
#include "formats/topology/listing.h"

namespace eonlab {

std::string risk_label(std::string_view name) {
  return "the risk group " + quote(name);
}

void check_risk_limits(const std::vector<RiskGroup>& risks) {
  const auto check = [](const RiskGroup& risk, std::size_t count, std::size_t most,
                        const char* noun, const char* where) {
    if (count <= most) return;
    throw InputError("With " + risk_label(risk.name) + " there are " + counted(count, noun) +
                         where + ". The limit is " + counted(most, noun) + ".",
                     "topology");
  };
  std::size_t groups = 0;
  std::size_t grouped = 0;
  for (const RiskGroup& risk : risks) {
    check(risk, ++groups, max_risk_groups, "group", "");
    check(risk, risk.links.size(), max_group_links, "link", " in one group");
    check(risk, grouped += risk.links.size(), max_grouped_links, "link", " in groups");
  }
}

std::vector<RiskGroup> gather_risks(const RawNetwork& raw, std::vector<std::string>& notes) {
  std::vector<RiskGroup> risks;
  std::map<std::string, int> places;
  std::set<std::string> noted;
  Listing read;
  Listing ratings;
  Listing shortened;
  Listing unequal;
  const auto mention = [&](const RawRisk& given, LinkId arc, int line) {
    const std::string name = cut_text(given.name, max_name_bytes);
    if (given.rating) {
      if (noted.insert(name).second) ratings.add(name);
      return;
    }
    if (name.empty()) throw line_error(line, "a risk group has no name.");
    if (given.km && !is_link_length(*given.km)) {
      throw line_error(line, "the length of " + risk_label(name) + " must be a number from 0 to " +
                                 number_text(max_link_km) + " km, as in (2.5 km).");
    }
    const auto [place, added] = places.emplace(name, static_cast<int>(risks.size()));
    if (added) {
      risks.push_back({name, {}, 0});
      read.add(quote(name));
      if (given.name.size() > max_name_bytes) shortened.add(quote(name));
    }
    RiskGroup& risk = risks[place->second];
    const Metres length_m = given.km ? to_metres(*given.km) : risk.length_m;
    if (risk.length_m > 0 && length_m != risk.length_m && noted.insert(name).second) {
      unequal.add(quote(name));
    }
    risk.length_m = std::max(risk.length_m, length_m);
    if (arc != dropped_link && (risk.links.empty() || risk.links.back() != arc)) {
      risk.links.push_back(arc);
    }
  };
  for (const RawRisk& given : raw.risks) mention(given, dropped_link, 0);
  for (LinkId arc = 0; arc < static_cast<LinkId>(raw.arcs.size()); ++arc) {
    for (const RawRisk& given : raw.arcs[arc].risks) mention(given, arc, raw.arcs[arc].line);
  }
  read.note(notes, "Found", "risk group");
  ratings.note(notes, "Made no risk group of", "rating");
  shortened.note(notes, "Shortened", "name", "to " + counted(max_name_bytes, "byte"));
  unequal.note(notes, "Used the longer length for", "risk group", "given several");
  return risks;
}

void move_risk_links(std::vector<RiskGroup>& risks, const std::vector<LinkId>& moved,
                     std::vector<std::string>& notes) {
  Listing emptied;
  for (RiskGroup& risk : std::exchange(risks, {})) {
    std::set<LinkId> links;
    for (const LinkId link : risk.links) links.insert(moved[link]);
    links.erase(dropped_link);
    risk.links.assign(links.begin(), links.end());
    if (links.empty()) {
      emptied.add(quote(risk.name));
    } else {
      risks.push_back(std::move(risk));
    }
  }
  emptied.note(notes, "Left out", "risk group", "with no link between two nodes");
}

}  // namespace eonlab
