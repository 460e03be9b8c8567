#include "formats/tables/zip.h"

#include <algorithm>
#include <array>

#include "base/strings.h"

// Only the decoder of DEFLATE, private to this file.
#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_STATIC
#define STBI_ONLY_ZLIB
#define STBI_SUPPORT_ZLIB
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#define STBI_NO_SIMD
#define STBI_NO_FAILURE_STRINGS
#define STBI_NO_THREAD_LOCALS
// Damaged data must give an error, never end the program.
#define STBI_ASSERT(condition) static_cast<void>(0)
#include <stb/stb_image.h>

// The offsets are those of PKWARE's APPNOTE, section 4.3.

namespace eonlab {
namespace {

constexpr std::uint64_t stored_method = 0;
constexpr std::uint64_t deflated_method = 8;
/// Stands for a value that is among the 64-bit ones.
constexpr std::uint64_t zip64_mark = 0xFFFF'FFFF;

/// What there is of `size` bytes from `at`.
std::string_view zip_bytes(std::string_view bytes, std::uint64_t at, std::uint64_t size) {
  return at < bytes.size() ? bytes.substr(at, std::min<std::uint64_t>(size, bytes.size())) : "";
}

std::uint64_t zip_number(std::string_view bytes, std::uint64_t at, std::size_t size) {
  const std::string_view digits = zip_bytes(bytes, at, size);
  std::uint64_t number = 0;
  for (auto digit = digits.rbegin(); digit != digits.rend(); ++digit) {
    number = number << 8U | static_cast<unsigned char>(*digit);
  }
  return number;
}

/// The 64-bit values among an entry's extra fields.
std::string_view zip64_values(std::string_view extra) {
  while (!extra.empty() && zip_number(extra, 0, 2) != 1) {
    extra = zip_bytes(extra, 4 + zip_number(extra, 2, 2), extra.size());
  }
  return zip_bytes(extra, 4, extra.size());
}

std::uint32_t zip_crc(std::string_view bytes) {
  std::array<std::uint32_t, 256> steps{};
  for (std::uint32_t byte = 0; byte < steps.size(); ++byte) {
    steps[byte] = byte;
    for (int bit = 0; bit < 8; ++bit)
      steps[byte] = steps[byte] >> 1U ^ (steps[byte] & 1U) * 0xEDB8'8320;
  }
  std::uint32_t crc = ~0U;
  for (const char c : bytes) crc = steps[(crc ^ static_cast<unsigned char>(c)) & 0xFFU] ^ crc >> 8U;
  return ~crc;
}

}  // namespace

InputError damaged_workbook() {
  return InputError("The workbook is damaged. Open it in a spreadsheet, and save it again.");
}

ZipArchive::ZipArchive(std::string_view bytes) : bytes_(bytes) {
  if (!bytes.starts_with("PK\x03\x04")) return;
  const std::size_t end = bytes.rfind("PK\x05\x06");
  if (end == std::string_view::npos) return;
  std::uint64_t at = zip_number(bytes, end + 16, 4);
  if (at == zip64_mark) at = zip_number(bytes, std::uint64_t{bytes.rfind("PK\x06\x06")} + 48, 8);
  while (zip_bytes(bytes, at, 4) == "PK\x01\x02") {
    const auto field = [&](int offset, std::size_t size) {
      return zip_number(bytes, at + offset, size);
    };
    std::string name(zip_bytes(bytes, at + 46, field(28, 2)));
    for (char& c : name) c = c == '\\' ? '/' : ascii_lower(c);
    const std::string_view wide =
        zip64_values(zip_bytes(bytes, at + 46 + name.size(), field(30, 2)));
    std::array<std::uint64_t, 3> sizes_and_offset = {field(24, 4), field(20, 4), field(42, 4)};
    std::size_t wide_values = 0;
    for (std::uint64_t& value : sizes_and_offset) {
      if (value == zip64_mark) value = zip_number(wide, 8 * wide_values++, 8);
    }
    parts_[name] = {field(10, 2), field(16, 4), sizes_and_offset[0], sizes_and_offset[2]};
    at += 46 + field(28, 2) + field(30, 2) + field(32, 2);
  }
}

std::string ZipArchive::unpack(const std::string& name) {
  const auto found = parts_.find(name);
  if (found == parts_.end()) throw damaged_workbook();
  const auto [method, crc, size, offset] = found->second;
  if (size > max_unpacked_bytes - unpacked_bytes_) {
    throw InputError("The workbook unpacks to more than the limit of " +
                     std::to_string(max_unpacked_bytes >> 20U) +
                     " MB. Save the sheet by itself, or as CSV.");
  }
  unpacked_bytes_ += size;
  const std::uint64_t start =
      offset + 30 + zip_number(bytes_, offset + 26, 2) + zip_number(bytes_, offset + 28, 2);
  // The decoder looks a few bytes past the end of its data, so it is given all that follows.
  const std::string_view packed = zip_bytes(bytes_, start, bytes_.size());
  std::string part(method == stored_method ? zip_bytes(packed, 0, size) : "");
  if (method == deflated_method) {
    part.resize(size);
    const int written = stbi_zlib_decode_noheader_buffer(
        part.data(), static_cast<int>(size), packed.data(), static_cast<int>(packed.size()));
    part.resize(std::max(written, 0));
  }
  if (part.size() != size || zip_crc(part) != crc) throw damaged_workbook();
  return part;
}

}  // namespace eonlab
