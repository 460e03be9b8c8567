#include "formats/tables/column_names.h"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "base/strings.h"
#include "formats/text/words.h"

namespace eonlab {
namespace {

constexpr std::array<std::string_view, 2> end_words = {
    "from source src origin ingress start a 1 u s i aend end1 enda endpoint1 endpointa von od",
    "to target dst dest destination egress sink end b z 2 v d t j bend zend end2 endb endz "
    "endpoint2 endpointb nach do"};
constexpr std::string_view place_words = "node site city router roadm vertex";

/// Takes one of `words` off either end of `name`, unless nothing would be left.
bool strip_any(std::string_view& name, std::string_view words) {
  while (!words.empty()) {
    const std::string_view word = take_word(words);
    if (name.size() <= word.size() || !(name.starts_with(word) || name.ends_with(word))) continue;
    name = name.substr(name.starts_with(word) ? word.size() : 0, name.size() - word.size());
    return true;
  }
  return false;
}

int coordinate_score(std::string_view name, std::string_view words, int end) {
  const std::string folded = fold_name(name.substr(0, name.find_first_of("([")));
  if (end < 0) return is_among(folded, words) ? letter_score + 1 : 0;
  const std::string whole = fold_name(name);
  for (std::string_view rest : {std::string_view(whole), std::string_view(folded)}) {
    if (strip_any(rest, words) && end_score(rest, end) > 0) return end_score(rest, end);
  }
  return 0;
}

/// A name's folded stem and unit.
std::pair<std::string, std::string> split_unit(std::string_view name) {
  if (const std::size_t open = name.find_first_of("(["); open != std::string_view::npos) {
    const std::string_view unit = name.substr(open);
    const bool micro = unit.find("µ") == 1 || unit.find("μ") == 1;
    // A capital B counts bytes.
    const bool bytes = unit.find("B/s") != std::string_view::npos;
    return {fold_name(name.substr(0, open)),
            bytes ? "bytes" : (micro ? "u" : "") + fold_name(unit)};
  }
  const std::vector<std::string> words = name_words(name);
  std::pair<std::string, std::string> split = {fold_name(name), ""};
  std::string unit;
  // Two words, for "Gb/s".
  for (std::size_t taken = 1; taken <= std::min<std::size_t>(words.size(), 2); ++taken) {
    unit.insert(0, words[words.size() - taken]);
    if (microseconds_in(unit) == 0 && bits_per_second_in(unit) == 0 &&
        !is_among(unit, "erlang erlangs"))
      continue;
    split = {"", unit};
    for (std::size_t i = 0; i + taken < words.size(); ++i) {
      if (words[i] != "in") split.first += words[i];
    }
  }
  return split;
}

/// By whether the name, or else its stem, is one of the `plain` names or of the `vague` ones.
int rank_score(std::string_view name, std::string_view plain, std::string_view vague = "") {
  const std::string whole = fold_name(name);
  const auto [stem, unit] = split_unit(name);
  const std::string bare = !stem.empty() ? stem : bits_per_second_in(unit) > 0 ? "gbps" : unit;
  const auto fits = [&](std::string_view names) {
    return is_among(whole, names) || is_among(bare, names);
  };
  return fits(plain) ? letter_score + 2 : fits(vague) ? letter_score + 1 : 0;
}

}  // namespace

int end_score(std::string_view name, int end) {
  const std::string folded = fold_name(name);
  std::string_view rest = folded;
  const bool id = strip_any(rest, "id");
  strip_any(rest, "name");
  const bool place = strip_any(rest, place_words);
  if (!is_among(rest, end_words[end])) return 0;
  if (rest.size() == 1 && !place) return is_digit(rest[0]) && rest == folded ? 0 : letter_score;
  // "Start" and "End" may be times.
  if (is_among(folded, "start end")) return 2;
  return id ? 3 : 4;
}

int source_score(std::string_view name) {
  return end_score(name, 0);
}

int target_score(std::string_view name) {
  return end_score(name, 1);
}

int longitude_score(std::string_view name, int end) {
  return coordinate_score(name, "longitude long lon lng", end);
}

int latitude_score(std::string_view name, int end) {
  return coordinate_score(name, "latitude lat", end);
}

int weight_score(std::string_view name) {
  return rank_score(name,
                    "weight demand traffic value demandvalue volume erlang load share probability "
                    "weights demands erlangs trafficdemand trafficvolume offeredtraffic "
                    "offeredload trafficload intensity amount",
                    "gbps bitrate rate bandwidth");
}

int arrival_score(std::string_view name) {
  return rank_score(name, "time arrival arrivaltime starttime times arrivals arrivaltimes",
                    "start");
}

int holding_score(std::string_view name) {
  return rank_score(name,
                    "holding holdingtime duration holdings holdingtimes durations holdtime "
                    "servicetime");
}

int bit_rate_score(std::string_view name) {
  return rank_score(name, "gbps bitrate bitrategbps bitrategbs gbs rategbps datarate",
                    "rate bandwidth demand");
}

bool speaks_of_traffic(std::string_view text) {
  return has_word(text, "demand demands traffic erlang erlangs");
}

bool speaks_of_totals(std::string_view name) {
  return has_word(name, "total totals totale totaal sum sums suma summe gesamt razem average");
}

std::string unit_of(std::string_view name) {
  return split_unit(name).second;
}

double microseconds_in(std::string_view unit) {
  constexpr std::array<std::pair<std::string_view, double>, 6> units = {{
      {"us microseconds", 1},
      {"ms msec milliseconds", 1e3},
      {"s sec secs second seconds", 1e6},
      {"min mins minute minutes", 6e7},
      {"h hr hrs hour hours", 3.6e9},
      {"day days", 8.64e10},
  }};
  for (const auto& [names, microseconds] : units) {
    if (is_among(unit, names)) return microseconds;
  }
  return 0;
}

double bits_per_second_in(std::string_view unit) {
  if (is_among(unit, "bps bits")) return 1;
  if (unit.empty() || !is_among(unit.substr(1), "bps bs bits bit bitps")) return 0;
  constexpr std::array<double, 4> multiples = {1e3, 1e6, 1e9, 1e12};
  const std::size_t prefix = std::string_view("kmgt").find(unit[0]);
  return prefix == std::string_view::npos ? 0 : multiples[prefix];
}

}  // namespace eonlab
