#include "formats/topology/readers/dot_scanner.h"

#include <utility>

#include "base/strings.h"
#include "formats/text/words.h"

namespace eonlab {
namespace {

bool is_in_dot_word(char c) {
  const char lower = ascii_lower(c);
  return (lower >= 'a' && lower <= 'z') || is_digit(c) || c == '_' || c == '.' ||
         static_cast<unsigned char>(c) >= 0x80;
}

}  // namespace

bool DotScanner::take(std::string_view syntax) {
  if (!at(syntax)) return false;
  scan();
  return true;
}

void DotScanner::expect(std::string_view syntax) {
  if (!take(syntax)) throw unexpected(quote(syntax));
}

std::string DotScanner::take_id(const std::string& what) {
  if (!at_id()) throw unexpected(what);
  std::string id = std::exchange(token_, {});
  scan();
  return id;
}

InputError DotScanner::unexpected(const std::string& wanted) const {
  if (at_end()) return line_error(line(), "the file ends before " + wanted + ". Is it cut short?");
  return line_error(line(), wanted + " should come before " + quote(token_) +
                                ". In DOT, text with spaces or punctuation needs double quotes.");
}

void DotScanner::scan() {
  skip_blanks();
  token_line_ = line_;
  token_.clear();
  kind_ = Kind::id;
  const bool signed_number =
      rest_.size() > 1 && rest_[0] == '-' && (is_digit(rest_[1]) || rest_[1] == '.');
  if (rest_.empty()) {
    kind_ = Kind::end;
  } else if (rest_.starts_with('"')) {
    scan_quoted();
  } else if (rest_.starts_with('<')) {
    scan_html();
  } else if (is_in_dot_word(rest_[0]) || signed_number) {
    scan_word();
  } else {
    kind_ = Kind::syntax;
    token_ = advance(rest_.starts_with("--") || rest_.starts_with("->") ? 2 : 1);
  }
}

void DotScanner::scan_word() {
  // DOT's numbers have no exponent, but programs print one all the same.
  const auto is_exponent_sign = [&](std::size_t at) {
    return is_digit(rest_[rest_[0] == '-' ? 1 : 0]) && ascii_lower(rest_[at - 1]) == 'e' &&
           (rest_[at] == '+' || rest_[at] == '-') && at + 1 < rest_.size() &&
           is_digit(rest_[at + 1]);
  };
  std::size_t size = 1;
  while (size < rest_.size() && (is_in_dot_word(rest_[size]) || is_exponent_sign(size))) ++size;
  token_ = advance(size);
  const std::string folded = fold_name(token_);
  if (folded.size() == size && is_among(folded, "strict graph digraph subgraph node edge")) {
    kind_ = Kind::syntax;
    token_ = folded;
  }
}

void DotScanner::scan_quoted() {
  while (rest_.starts_with('"')) {
    for (advance(1); !rest_.starts_with('"');) {
      if (rest_.empty()) throw line_error(token_line_, "a quote is opened and never closed.");
      const std::string_view piece = advance(rest_.starts_with('\\') ? 2 : 1);
      if (piece != "\\\n") token_ += piece == "\\\"" ? "\"" : piece;
    }
    advance(1);
    skip_blanks();
    if (!rest_.starts_with('+')) return;
    advance(1);
    skip_blanks();
  }
  throw line_error(line_, "a string in quotes should follow \"+\".");
}

void DotScanner::scan_html() {
  int depth = 0;
  do {
    if (rest_.empty()) throw line_error(token_line_, "a \"<\" is opened and never closed.");
    const char c = advance(1).front();
    depth += (c == '<' ? 1 : 0) - (c == '>' ? 1 : 0);
    const bool blank = c == '<' || c == '>' || c == ' ' || c == '\t' || c == '\n';
    if (depth == 1 && !blank) token_ += c;
    if (blank && !token_.ends_with(' ')) token_ += ' ';
  } while (depth > 0);
  token_ = std::string(trim(token_));
}

void DotScanner::skip_blanks() {
  while (true) {
    advance(rest_.find_first_not_of(" \t\n"));
    if (rest_.starts_with("\u00A0")) {
      advance(2);
    } else if (rest_.starts_with('#') || rest_.starts_with("//")) {
      advance(rest_.find('\n'));
    } else if (rest_.starts_with("/*")) {
      const std::size_t close = rest_.find("*/", 2);
      if (close == std::string_view::npos) {
        throw line_error(line_, "a comment is opened and never closed.");
      }
      advance(close + 2);
    } else {
      return;
    }
  }
}

std::string_view DotScanner::advance(std::size_t size) {
  const std::string_view taken = rest_.substr(0, size);
  line_ += line_at(taken, taken.size()) - 1;
  rest_.remove_prefix(taken.size());
  return taken;
}

}  // namespace eonlab
