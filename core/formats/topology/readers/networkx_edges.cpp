#include <algorithm>

#include "base/strings.h"
#include "formats/text/number.h"
#include "formats/topology/readers/attributes.h"
#include "formats/topology/readers/tables.h"

namespace eonlab {
namespace {

/// Takes Python text off the front, up to an `end` that is outside strings and brackets.
std::string_view take_python(std::string_view& text, char end) {
  int depth = 0;
  char quote_mark = 0;
  std::size_t at = 0;
  for (; at < text.size() && (text[at] != end || depth > 0 || quote_mark != 0); ++at) {
    const char c = text[at];
    if (quote_mark != 0) {
      if (c == '\\') ++at;
      if (c == quote_mark) quote_mark = 0;
    } else if (c == '\'' || c == '"') {
      quote_mark = c;
    } else {
      depth += c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
    }
  }
  const std::string_view taken = text.substr(0, at);
  text.remove_prefix(std::min(text.size(), at + 1));
  return trim(taken);
}

bool is_python_string(std::string_view text) {
  return text.find_first_of("'\"") == 0 && text.find(text[0], 1) == text.size() - 1;
}

/// 350.0 for np.float64(350.0), Decimal('350.0') or '350.0'.
std::string_view unwrapped_python(std::string_view value) {
  const std::size_t open = value.find_first_of("('\"");
  if (open != std::string_view::npos && open > 0 && value[open] == '(' && value.ends_with(')')) {
    value = value.substr(open + 1, value.size() - open - 2);
  }
  return is_python_string(value) ? value.substr(1, value.size() - 2) : value;
}

}  // namespace

bool is_networkx_edge_list(std::string_view text) {
  text = trim(text);
  const std::string_view last_line = text.substr(text.rfind('\n') + 1);
  const std::size_t open = last_line.find('{');
  return last_line.ends_with('}') && open != std::string_view::npos &&
         last_line.substr(open + 1).find_first_of("'\"}") == 0;
}

RawNetwork read_networkx_edge_list(std::string_view text) {
  RawNetwork raw;
  raw.format = "NetworkX edge list";
  ArcCollector arcs(raw);
  Table comments;
  for (int line = 1; !text.empty(); ++line) {
    const std::string_view row = trim(take_line(text));
    if (row.starts_with('#') && comments.comments.size() <= max_arcs) {
      comments.comments.push_back({line, std::string(trim(row.substr(1)))});
    }
    if (row.empty() || row.starts_with('#')) continue;
    const std::size_t open = row.find('{');
    const std::string_view ends = trim(row.substr(0, open));
    const char separator = ends.ends_with(',') || ends.ends_with(';')  ? ends.back()
                           : ends.find('\t') != std::string_view::npos ? '\t'
                                                                       : ' ';
    const std::vector<TableRow> names = split_table(ends, separator, max_table_cells, 1).rows;
    std::string_view rest = open == std::string_view::npos ? "" : row.substr(open + 1);
    std::string_view fields = take_python(rest, '}');
    if (open == std::string_view::npos || names.empty() || names[0].cells.size() != 2 ||
        !(rest.empty() ? row.ends_with('}') : trim(rest).starts_with('#'))) {
      throw line_error(line, "a line must hold two nodes and then a dictionary in braces.");
    }
    Attributes edge;
    while (!fields.empty()) {
      const std::string_view key = take_python(fields, ':');
      if (!is_python_string(key) && !parse_number(key)) {
        throw line_error(line, quote(key) + " is not a key of a Python dictionary.");
      }
      edge.add(unwrapped_python(key), unwrapped_python(take_python(fields, ',')));
    }
    edge.source = names[0].cells[0];
    edge.target = names[0].cells[1];
    arcs.add(edge, Sense::unstated, line);
  }
  take_titles(comments, {}, raw.notes);
  arcs.finish();
  raw.add_nodes_from_arcs();
  return raw;
}

}  // namespace eonlab
