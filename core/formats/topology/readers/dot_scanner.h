#pragma once

#include <string>
#include <string_view>

#include "base/input_error.h"

namespace eonlab {

/// Splits Graphviz's DOT language into marks, keywords and ids, and looks one of them ahead.
class DotScanner {
 public:
  explicit DotScanner(std::string_view text) : rest_(text) { scan(); }

  [[nodiscard]] int line() const { return token_line_; }
  [[nodiscard]] bool at_end() const { return kind_ == Kind::end; }
  [[nodiscard]] bool at_id() const { return kind_ == Kind::id; }

  /// Whether a mark such as "--", or a keyword in any case, comes next.
  [[nodiscard]] bool at(std::string_view syntax) const {
    return kind_ == Kind::syntax && token_ == syntax;
  }

  /// Moves past `syntax` if it comes next.
  bool take(std::string_view syntax);
  void expect(std::string_view syntax);

  /// A word, a number, a string without its quotes, or the text of an HTML string. `what`
  /// completes the message where something else comes.
  std::string take_id(const std::string& what);

  [[nodiscard]] InputError unexpected(const std::string& wanted) const;

 private:
  enum class Kind { id, syntax, end };

  void scan();
  void scan_word();
  void scan_quoted();
  void scan_html();
  void skip_blanks();
  std::string_view advance(std::size_t size);

  std::string_view rest_;
  int line_ = 1;
  Kind kind_ = Kind::end;
  std::string token_;
  int token_line_ = 1;
};

}  // namespace eonlab
