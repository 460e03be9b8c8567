#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>

#include "base/input_error.h"

namespace eonlab {

/// Of all that is read from one archive.
inline constexpr std::size_t max_unpacked_bytes = std::size_t{64} << 20;

/// The refusal of a workbook whose archive or parts are broken.
[[nodiscard]] InputError damaged_workbook();

/// The parts of a zip archive, which is what an .xlsx file is. Names are in lower case.
class ZipArchive {
 public:
  /// Has no parts unless `bytes` are a whole archive. They must outlive this.
  explicit ZipArchive(std::string_view bytes);

  [[nodiscard]] bool has(const std::string& name) const { return parts_.contains(name); }

  /// Refuses a part that is missing or damaged, and one that would pass `max_unpacked_bytes`.
  [[nodiscard]] std::string unpack(const std::string& name);

 private:
  struct Part {
    std::uint64_t method, crc, size, offset;
  };

  std::string_view bytes_;
  std::map<std::string, Part> parts_;
  std::size_t unpacked_bytes_ = 0;
};

}  // namespace eonlab
