#include "cli/platform.h"

#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>
#include <memory>
#include <thread>

#include "simulation/parallel.h"

namespace eonlab::platform {
namespace {

namespace fs = std::filesystem;

struct CloseFile {
  void operator()(std::FILE* file) const {
    if (file != stdin) std::fclose(file);
  }
};
using OpenFile = std::unique_ptr<std::FILE, CloseFile>;

void check(bool succeeded) {
  if (!succeeded) throw Failure(std::strerror(errno));
}

bool write_all(std::FILE* file, std::string_view text) {
  return std::fwrite(text.data(), 1, text.size(), file) == text.size();
}

}  // namespace

bool exists(const std::string& path) {
  std::error_code absent;
  return fs::exists(path, absent);
}

bool is_plain_file(const std::string& path) {
  std::error_code absent;
  return fs::is_regular_file(path, absent);
}

bool may_write(const std::string& path) {
  return access(path.c_str(), W_OK) == 0;
}

bool same_file(const std::string& first, const std::string& second) {
  std::error_code absent;
  return fs::equivalent(first, second, absent);
}

std::uint64_t file_size(const std::string& path) {
  std::error_code no_size;
  const std::uintmax_t size = fs::file_size(path, no_size);
  return no_size ? 0 : size;
}

bool is_link(const std::string& path) {
  std::error_code absent;
  return fs::is_symlink(path, absent);
}

void remove(const std::string& path) {
  unlink(path.c_str());
}

std::string real_path(const std::string& path) {
  std::error_code error;
  const fs::path real = fs::canonical(path, error);
  if (error) throw Failure(error.message());
  return real;
}

void read(const std::string& path, const std::function<void(std::string_view)>& take) {
  const OpenFile file(path == "-" ? stdin : std::fopen(path.c_str(), "rb"));
  check(file != nullptr);
  std::array<char, 65'536> block{};
  while (const std::size_t count = std::fread(block.data(), 1, block.size(), file.get()))
    take({block.data(), count});
  check(std::ferror(file.get()) == 0);
}

void create(const std::string& path, std::string_view text, const std::string& model) {
  const OpenFile file(std::fopen(path.c_str(), "wbx"));
  check(file != nullptr);
  std::error_code ignored;
  if (const fs::file_status old = fs::status(model, ignored); fs::exists(old))
    fs::permissions(path, old.permissions(), ignored);
  try {
    check(write_all(file.get(), text) && std::fflush(file.get()) == 0 &&
          fsync(fileno(file.get())) == 0);
  } catch (const Failure&) {
    remove(path);
    throw;
  }
}

void rename(const std::string& from, const std::string& to) {
  check(std::rename(from.c_str(), to.c_str()) == 0);
}

void write_output(std::string_view text) {
  check(write_all(stdout, text));
}

void flush_output() {
  check(std::fflush(stdout) == 0);
}

void write_error(std::string_view text) {
  write_all(stderr, text);
}

bool output_is_terminal() {
  return isatty(STDOUT_FILENO) != 0;
}

bool error_is_terminal() {
  return isatty(STDERR_FILENO) != 0;
}

int cores() {
  return static_cast<int>(std::thread::hardware_concurrency());
}

void run_missing(Results& results, int threads, const std::function<void()>& after_run) {
  eonlab::run_missing(results, threads, after_run);
}

}  // namespace eonlab::platform
