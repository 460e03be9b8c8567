#include "cli/platform.h"

#include <array>

#include "host.h"

namespace eonlab::platform {
namespace {

constexpr std::size_t block_bytes = 65'536;
constexpr int output_descriptor = 1;
constexpr int error_descriptor = 2;

/// JavaScript gets the bytes themselves, where a string would be decoded into a copy.
auto view_of(std::string_view bytes) {
  return emscripten::typed_memory_view(bytes.size(),
                                       reinterpret_cast<const unsigned char*>(bytes.data()));
}

class OpenFile {
 public:
  explicit OpenFile(const std::string& path) : descriptor_(ask_host("open", path).as<int>()) {}
  OpenFile(const OpenFile&) = delete;
  OpenFile& operator=(const OpenFile&) = delete;
  ~OpenFile() { ask_host("close", descriptor_); }

  /// Empty at the end of the file. It lasts until the next call.
  std::string_view next_block() {
    const auto count = ask_host("read", descriptor_, view_of({block_.data(), block_.size()}));
    return {block_.data(), count.as<std::size_t>()};
  }

 private:
  int descriptor_;
  std::array<char, block_bytes> block_{};
};

}  // namespace

bool exists(const std::string& path) {
  return ask_host("exists", path).as<bool>();
}

bool is_plain_file(const std::string& path) {
  return ask_host("isPlainFile", path).as<bool>();
}

bool may_write(const std::string& path) {
  return ask_host("mayWrite", path).as<bool>();
}

bool same_file(const std::string& first, const std::string& second) {
  return ask_host("sameFile", first, second).as<bool>();
}

std::uint64_t file_size(const std::string& path) {
  return static_cast<std::uint64_t>(ask_host("fileSize", path).as<double>());
}

bool is_link(const std::string& path) {
  return ask_host("isLink", path).as<bool>();
}

void remove(const std::string& path) {
  ask_host("remove", path);
}

std::string real_path(const std::string& path) {
  return ask_host("realPath", path).as<std::string>();
}

void read(const std::string& path, const std::function<void(std::string_view)>& take) {
  OpenFile file(path);
  for (std::string_view block = file.next_block(); !block.empty(); block = file.next_block())
    take(block);
}

void create(const std::string& path, std::string_view text, const std::string& model) {
  ask_host("create", path, model, view_of(text));
}

void rename(const std::string& from, const std::string& to) {
  ask_host("rename", from, to);
}

void write_output(std::string_view text) {
  ask_host("writeOutput", view_of(text));
}

void flush_output() {
  ask_host("flushOutput");
}

void write_error(std::string_view text) {
  ask_host("writeError", view_of(text));
}

bool output_is_terminal() {
  return ask_host("isTerminal", output_descriptor).as<bool>();
}

bool error_is_terminal() {
  return ask_host("isTerminal", error_descriptor).as<bool>();
}

}  // namespace eonlab::platform
