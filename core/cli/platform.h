#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>

#include "simulation/results.h"

/// All that the command asks of the system that it runs on. core/cli/native answers for POSIX, and
/// wasm/node for Node, where Emscripten's own file system lacks what safe replacing needs.
namespace eonlab::platform {

/// `what()` is the bare cause, such as "Permission denied".
class Failure : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// These follow symbolic links, and take a path that cannot be reached to be absent.

[[nodiscard]] bool exists(const std::string& path);
[[nodiscard]] bool is_plain_file(const std::string& path);
[[nodiscard]] bool may_write(const std::string& path);
[[nodiscard]] bool same_file(const std::string& first, const std::string& second);
/// 0 for anything but a plain file.
[[nodiscard]] std::uint64_t file_size(const std::string& path);

/// True even of one that leads nowhere.
[[nodiscard]] bool is_link(const std::string& path);
/// Does nothing where it cannot.
void remove(const std::string& path);

// These throw Failure.

/// Of something that exists, with every link followed.
[[nodiscard]] std::string real_path(const std::string& path);
/// Hands a file to `take` a block at a time. "-" is standard input.
void read(const std::string& path, const std::function<void(std::string_view)>& take);
/// Makes a file where there is none, with the permissions of `model` if that exists, and returns
/// once the text is on the disk. It leaves no file where it fails.
void create(const std::string& path, std::string_view text, const std::string& model);
void rename(const std::string& from, const std::string& to);
/// What is written may wait in a buffer until it is flushed.
void write_output(std::string_view text);
void flush_output();

void write_error(std::string_view text);
[[nodiscard]] bool output_is_terminal();
[[nodiscard]] bool error_is_terminal();

/// May be 0, where the system does not say.
[[nodiscard]] int cores();

/// As `run_missing` in simulation/parallel.h.
void run_missing(Results& results, int threads, const std::function<void()>& after_run);

}  // namespace eonlab::platform
