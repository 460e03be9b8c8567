#include "formats/topology/listing.h"

#include <algorithm>

#include "base/strings.h"
#include "formats/text/escape.h"

namespace eonlab {
namespace {

constexpr std::size_t most_named = 30;

}  // namespace

std::string cut_text(std::string_view text, std::size_t max_bytes) {
  text = trim(text);
  std::string cut;
  while (!text.empty()) {
    const std::size_t before = cut.size();
    append_utf8(cut, take_utf8(text));
    if (cut.size() > max_bytes) return std::string(trim(std::string_view(cut).substr(0, before)));
  }
  return cut;
}

std::string link_label(const Topology& topology, const Link& link) {
  return topology.nodes[link.from].name + " – " + topology.nodes[link.to].name;
}

std::string node_hint(std::string_view name, const std::vector<std::string>& nodes) {
  if (const auto guess = slip_for(name, nodes)) return "Did you mean " + quote(*guess) + "?";
  constexpr std::size_t most_shown = 5;
  std::vector<std::string> shown;
  for (const std::string& node : nodes) {
    if (shown.size() < most_shown) shown.push_back(quote(node));
  }
  return (nodes.size() > most_shown ? "The nodes include " : "The nodes are ") + join(shown) + ".";
}

void Listing::add(const std::string& item) {
  if (size_ < most_named) named_ += (size_ > 0 ? ", " : "") + terminal_text(item);
  ++size_;
}

void Listing::note(std::vector<std::string>& notes, std::string_view before, std::string_view noun,
                   std::string_view after) const {
  if (size_ == 0) return;
  std::string& text = notes.emplace_back(before);
  if (!text.empty()) text += ' ';
  text += counted(size_, noun);
  if (!after.empty() && !after.starts_with(',')) text += ' ';
  text.append(after).append(": ").append(named_);
  if (size_ > most_named) text += " and " + counted(size_ - most_named, "other");
  text += '.';
}

}  // namespace eonlab
