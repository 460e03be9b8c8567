#include "formats/topology/readers/titled_unit.h"

#include <map>

#include "base/strings.h"
#include "formats/text/words.h"
#include "formats/topology/length_names.h"
#include "formats/topology/listing.h"

namespace eonlab {
namespace {

/// Whether `title` may give lengths in another unit than `km_per_unit`, or a multiple: "100 km".
bool hints_at_another_unit(const std::string& title, double km_per_unit) {
  std::string before;
  for (const std::string& word : name_words(title)) {
    const std::optional<double> km = length_unit(word);
    if (km && (is_among(before, "10 100 1000 000") || (km != km_per_unit && word.size() > 2)))
      return true;
    before = word;
  }
  return has_unconverted_unit(title) ||
         has_word(title, "ms delay delays latency hundreds thousands");
}

}  // namespace

double km_per_titled_unit(const std::vector<std::string>& titles, std::vector<std::string>& notes) {
  std::map<double, std::string> stated;
  for (const std::string& title : titles) {
    const std::vector<std::string> words = name_words(title);
    const std::size_t open = title.find_first_of("([");
    const std::size_t close = title.find_first_of(")]", open);
    if (close != std::string::npos) {
      if (const auto km = length_unit(title.substr(open, close - open))) stated[*km] = title;
    }
    for (std::size_t i = 0; i < words.size(); ++i) {
      const std::optional<double> km = length_unit(words[i]);
      if (!km) continue;
      // Not "The last mile", nor the "m" of "n m".
      const bool cued =
          i > 0 && (is_among(words[i - 1], "in unit units") || resembles_length(words[i - 1]));
      if (cued || (words.size() == 1 && words[i] != "mi")) stated[*km] = title;
    }
  }
  if (stated.empty()) stated[1] = "";
  const auto& [km, title] = *stated.begin();
  if (stated.size() > 1) {
    throw InputError("The file gives two units, in " + quote(title) + " and " +
                     quote(stated.rbegin()->second) +
                     ". Remove one, or put the unit in the name of the lengths.");
  }
  if (km != 1) {
    notes.push_back("Converted the lengths from " + length_unit_name(km) + ", as " + quote(title) +
                    " says.");
  }
  Listing doubts;
  for (const std::string& other : titles) {
    if (hints_at_another_unit(other, km)) doubts.add(quote(other));
  }
  doubts.note(notes, "Took the lengths as " + length_unit_name(km) + ", despite", "text",
              "that may state another unit");
  return km;
}

}  // namespace eonlab
