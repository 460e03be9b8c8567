#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/topology/length_names.h"

namespace eonlab {

/// A field of an edge that holds its length, or might.
struct LengthClue {
  enum class Strength {
    length,     ///< Safe to read. With no `number`, it is a fault in the file.
    lookalike,  ///< Speaks of a length, but is not safe to read: "length (ft)", "L1, 80 km".
    number,     ///< Only a number.
  };

  Strength strength = Strength::number;
  LengthField field;
  std::string text;
  std::optional<double> number;  ///< In the field's unit.
};

/// The fields of one edge that bear on its length, the most telling first.
class LengthClues {
 public:
  /// Takes any field. `at_best` ranks it lower than its name would.
  void add(std::string_view name, std::string_view value,
           LengthField::Kind at_best = LengthField::Kind::with_unit);

  /// Takes the fields that this lacks.
  void fill_from(const LengthClues& defaults);

  [[nodiscard]] const std::vector<LengthClue>& all() const { return clues_; }

  /// What a field such as "length_unit" says, if there is one.
  [[nodiscard]] const std::string& unit() const { return unit_; }

 private:
  void insert(LengthClue clue);

  std::vector<LengthClue> clues_;
  std::string unit_;
};

}  // namespace eonlab
