#include "formats/topology/length_names.h"

#include <algorithm>
#include <vector>

#include "base/strings.h"
#include "formats/text/words.h"

namespace eonlab {
namespace {

constexpr double km_per_mile = 1.609344;
constexpr std::size_t max_length_name_bytes = 100;

// In each list a word stands before those that it starts with.
constexpr std::string_view length_words =
    "lengths length lenght len distances distance distancia distância distanza distanz dist "
    "entfernung länge laenge longueur lunghezza comprimento afstand długość dlugosc odległość "
    "odleglosc Длина длина Расстояние расстояние 距离 距離 长度";
constexpr std::string_view weight_words = "weight cost size";
constexpr std::string_view link_words = "link edge fibre fiber route total physical in of";
constexpr std::string_view km_words = "kilometres kilometre kilometers kilometer kms km км";
constexpr std::string_view metre_words = "metres metre meters meter mtrs m м 米";
constexpr std::string_view mile_words = "mileage miles mile mi";
/// These make it a rate, or the length of something else: "dB per km", "queue length".
constexpr std::string_view other_subjects =
    "per db loss att attenuation dispersion pmd price wave queue packet prefix slot slots";
constexpr std::string_view unconverted_units =
    "ft kft feet foot yd yard yards cm mm nm nmi nautical metros metri millas milles miglia meilen";
/// These make it a limit, or no length in a unit that we know.
constexpr std::string_view doubtful_words =
    "max min maximum minimum reach spacing hop hops s ms us px pixels deg degrees normalized "
    "normalised hundred hundreds thousand thousands";

/// The words of `name`, with "linklengthkm" taken apart too. "wavelength" stays whole.
std::vector<std::string> length_name_words(std::string_view name) {
  std::vector<std::string> words;
  for (const std::string& word : name_words(name.substr(0, max_length_name_bytes))) {
    std::vector<std::string> parts;
    std::string_view rest = word;
    for (std::string_view known : {link_words, std::string_view("span"), length_words, weight_words,
                                   link_words, km_words, mile_words, metre_words}) {
      while (!known.empty()) {
        const std::string_view part = take_word(known);
        if (!rest.starts_with(part)) continue;
        parts.emplace_back(part);
        rest.remove_prefix(part.size());
        break;
      }
    }
    if (!rest.empty()) parts = {word};
    words.insert(words.end(), parts.begin(), parts.end());
  }
  return words;
}

std::optional<double> km_in_word(std::string_view word) {
  if (is_among(word, km_words)) return 1;
  if (is_among(word, metre_words)) return 0.001;
  if (is_among(word, mile_words)) return km_per_mile;
  return std::nullopt;
}

/// What the words of a name say.
struct LengthName {
  bool length = false;
  bool weight = false;
  bool span = false;
  bool unknown = false;
  bool unknown_last = false;  ///< After the length, where it may be a unit.
  bool other_subject = false;
  bool doubtful = false;
  std::optional<double> km_per_unit;

  explicit LengthName(std::string_view name) {
    for (const std::string& word : length_name_words(name)) add(word);
    // "Length/km" is a unit, and "EUR/km" a rate.
    if (!length && name.find('/') != std::string_view::npos) other_subject = true;
  }

  void add(const std::string& word) {
    // Alone, "m" and "mi" could stand for anything.
    const bool may_be_unit = length || !is_among(word, "m mi м");
    if (const auto km = km_in_word(word); km && may_be_unit) {
      doubtful = doubtful || (km_per_unit && km_per_unit != km);
      km_per_unit = km;
    } else if (is_among(word, length_words)) {
      length = true;
    } else if (is_among(word, weight_words)) {
      weight = true;
    } else if (word == "span") {
      span = true;
    } else if (!is_among(word, link_words)) {
      unknown = true;
      unknown_last = length;
      other_subject = other_subject || is_among(word, other_subjects);
      doubtful = doubtful || is_among(word, doubtful_words) || is_among(word, unconverted_units) ||
                 word.starts_with("10");
    }
  }
};

}  // namespace

std::string LengthField::note() const {
  const std::string unit = length_unit_name(km_per_unit) + ".";
  if (kind != Kind::with_unit) return "Read " + quote(name) + " as the length in " + unit;
  return km_per_unit == 1 ? "" : "Converted " + quote(name) + " from " + unit;
}

std::optional<LengthField> length_field(std::string_view name) {
  using Kind = LengthField::Kind;
  const LengthName says(name);
  const bool unit = says.km_per_unit.has_value();
  if (says.other_subject || says.doubtful || (says.unknown_last && !unit)) return std::nullopt;
  Kind kind = unit ? Kind::with_unit : Kind::bare;
  if (!says.length && !unit) {
    if (!says.weight || says.unknown) return std::nullopt;
    kind = Kind::weight;
  } else if (says.span) {
    kind = Kind::span;
  } else if (says.unknown) {
    kind = Kind::qualified;
  }
  return LengthField{std::string(name), kind, says.km_per_unit.value_or(1), unit};
}

bool resembles_length(std::string_view name) {
  const LengthName says(name);
  return (says.length || says.km_per_unit) && !says.other_subject;
}

bool rules_out_length(std::string_view name) {
  const LengthName says(name);
  return says.other_subject || says.doubtful;
}

bool has_unconverted_unit(std::string_view text) {
  return has_word(text, unconverted_units);
}

std::string length_unit_name(double km_per_unit) {
  return km_per_unit == 1 ? "kilometres" : km_per_unit < 1 ? "metres" : "miles";
}

std::optional<double> length_unit(std::string_view unit) {
  const std::vector<std::string> words = name_words(unit.substr(0, max_length_name_bytes));
  return words.size() == 1 ? km_in_word(words[0]) : std::nullopt;
}

std::optional<double> take_length_unit(std::string_view& value) {
  const std::size_t digits_end = value.find_last_of("0123456789") + 1;
  const std::optional<double> km = length_unit(trim(value.substr(digits_end)));
  if (digits_end == 0 || !km) return std::nullopt;
  value = value.substr(0, digits_end);
  return km;
}

}  // namespace eonlab
