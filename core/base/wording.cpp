#include "base/wording.h"

namespace eonlab {
namespace {

constexpr std::string_view keys_mark = "\xFF\x01";
constexpr std::string_view labels_mark = "\xFF\x02";
constexpr std::string_view both_mark = "\xFF\x03";

}  // namespace

std::string key_or_label(std::string_view with_keys, std::string_view with_labels) {
  return std::string(keys_mark)
      .append(worded(with_keys, Naming::keys))
      .append(labels_mark)
      .append(worded(with_labels, Naming::labels))
      .append(both_mark);
}

std::string worded(std::string_view wording, Naming naming) {
  const std::string_view unwanted = naming == Naming::keys ? labels_mark : keys_mark;
  std::string text;
  bool wanted = true;
  while (!wording.empty()) {
    const std::string_view next = wording.substr(0, both_mark.size());
    const bool mark = next == keys_mark || next == labels_mark || next == both_mark;
    if (mark) wanted = next != unwanted;
    if (!mark && wanted) text += wording.front();
    wording.remove_prefix(mark ? next.size() : 1);
  }
  return text;
}

}  // namespace eonlab
