#include "cli/files.h"

#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>
#include <random>

#include "base/strings.h"
#include "formats/experiment/experiment_file.h"
#include "formats/text/escape.h"

namespace eonlab {
namespace {

struct CloseFile {
  void operator()(std::FILE* file) const {
    if (file != stdin) std::fclose(file);
  }
};
using OpenFile = std::unique_ptr<std::FILE, CloseFile>;

InputError file_error(const std::string& verb, const std::filesystem::path& path) {
  const std::string cause = std::strerror(errno);
  return InputError("Cannot " + verb + " " + file_label(path) + ": " + cause + ".");
}

bool write_all(std::FILE* file, std::string_view text) {
  return file != nullptr && std::fwrite(text.data(), 1, text.size(), file) == text.size();
}

void check_output(bool written) {
  if (!written)
    throw std::runtime_error(std::string("Cannot write the output: ") + std::strerror(errno));
}

}  // namespace

std::string file_label(const std::filesystem::path& path) {
  return path == "-" ? "standard input" : '"' + terminal_text(path.string()) + '"';
}

std::string read_file(const std::filesystem::path& path, std::size_t most) {
  const auto check_size = [&](std::uintmax_t size) {
    if (size > most) {
      throw InputError(file_label(path) + " is larger than the limit of " +
                       std::to_string(most >> 20) + " MB.");
    }
  };
  const OpenFile file(path == "-" ? stdin : std::fopen(path.c_str(), "rb"));
  if (!file) throw file_error("read", path);
  std::error_code no_size;
  if (const std::uintmax_t size = std::filesystem::file_size(path, no_size); !no_size)
    check_size(size);

  std::string bytes;
  std::array<char, 65'536> block{};
  while (const std::size_t count = std::fread(block.data(), 1, block.size(), file.get())) {
    check_size(bytes.size() + count);
    bytes.append(block.data(), count);
  }
  if (std::ferror(file.get()) != 0) throw file_error("read", path);
  return bytes;
}

std::string read_if_there(const std::filesystem::path& path) {
  std::error_code absent;
  return std::filesystem::exists(path, absent) ? read_file(path, max_study_file_bytes) : "";
}

void replace_file(const std::filesystem::path& path, std::string_view text) {
  std::error_code ignored;
  const std::filesystem::path target =
      std::filesystem::exists(path, ignored) ? std::filesystem::canonical(path) : path;
  const std::string draft = target.string() + ".eonlab-" + std::to_string(std::random_device()());
  const OpenFile file(std::fopen(draft.c_str(), "wbx"));
  if (!file) throw file_error("write", path);
  if (const auto old = std::filesystem::status(target, ignored); std::filesystem::exists(old)) {
    std::filesystem::permissions(draft, old.permissions(), ignored);
  }
  if (!write_all(file.get(), text) || std::fflush(file.get()) != 0 ||
      fsync(fileno(file.get())) != 0 || std::rename(draft.c_str(), target.c_str()) != 0) {
    const int cause = errno;
    std::filesystem::remove(draft, ignored);
    errno = cause;
    throw file_error("write", path);
  }
}

void print(std::string_view text) {
  check_output(write_all(stdout, text));
}

void flush_output() {
  check_output(std::fflush(stdout) == 0);
}

void tell(const std::string& message) {
  std::fprintf(stderr, "%s\n", terminal_text(message).c_str());
}

}  // namespace eonlab
