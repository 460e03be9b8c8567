#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace eonlab {

struct SndlibDemand {
  std::string source;  ///< A node's name, as `import_topology` gives it for the same file.
  std::string target;
  double value = 0;  ///< Finite and not negative.
  int line = 0;
};

/// Refuses a `value` that is not a number from 0, and more demands than the limit.
void add_sndlib_demand(std::vector<SndlibDemand>& demands, std::string_view source,
                       std::string_view target, std::string_view value, int line);

/// The demands in text from `decode_text`, in the file's order; there may be none.
/// Gives nothing where the text is neither SNDlib's native format nor its XML.
[[nodiscard]] std::optional<std::vector<SndlibDemand>> read_sndlib_demands(std::string_view text);

}  // namespace eonlab
