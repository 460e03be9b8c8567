#include "formats/topology/risk_groups.h"

#include <set>
#include <utility>

#include "base/strings.h"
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

void move_risk_links(std::vector<RiskGroup>& risks, const std::vector<LinkId>& moved,
                     std::vector<std::string>& notes) {
  Listing emptied;
  for (RiskGroup& risk : std::exchange(risks, {})) {
    std::set<LinkId> links;
    for (const LinkId link : risk.links) links.insert(moved[link]);
    links.erase(dropped_link);
    risk.links.assign(links.begin(), links.end());
    if (links.empty()) {
      emptied.add(risk.name);
    } else {
      risks.push_back(std::move(risk));
    }
  }
  emptied.note(notes, "Left out", "risk group", "with no link between two nodes");
}

}  // namespace eonlab
