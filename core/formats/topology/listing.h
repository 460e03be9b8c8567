#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "network/topology.h"

namespace eonlab {

/// Trimmed, and cut between characters to at most `max_bytes`.
[[nodiscard]] std::string cut_text(std::string_view text, std::size_t max_bytes);

/// "Paris – Lyon".
[[nodiscard]] std::string link_label(const Topology& topology, const Link& link);

/// For a `name` that is no node: the one that it is a slip for, or else a few of the `nodes`.
[[nodiscard]] std::string node_hint(std::string_view name, const std::vector<std::string>& nodes);

/// Gathers the nodes or links that one note is about, and names the first of them.
class Listing {
 public:
  void add(const std::string& item);
  [[nodiscard]] std::size_t size() const { return size_; }

  /// Adds "`before` 2 `noun`s `after`: a, b." to `notes`, unless the listing is empty.
  void note(std::vector<std::string>& notes, std::string_view before, std::string_view noun,
            std::string_view after = {}) const;

 private:
  std::string named_;
  std::size_t size_ = 0;
};

}  // namespace eonlab
