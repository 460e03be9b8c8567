#include "cli/files.h"

#include <random>

#include "base/strings.h"
#include "cli/platform.h"
#include "formats/experiment/experiment_file.h"
#include "formats/text/escape.h"

namespace eonlab {
namespace {

InputError file_error(const std::string& verb, const std::filesystem::path& path,
                      const platform::Failure& cause) {
  return InputError("Cannot " + verb + " " + file_label(path) + ": " + cause.what() + ".");
}

std::runtime_error output_error(const platform::Failure& cause) {
  return std::runtime_error(std::string("Cannot write the output: ") + cause.what());
}

}  // namespace

std::string file_label(const std::filesystem::path& path) {
  return path == "-" ? "standard input" : '"' + terminal_text(path.string()) + '"';
}

std::string read_file(const std::filesystem::path& path, std::size_t most) {
  const auto check_size = [&](std::uint64_t size) {
    if (size > most) {
      throw InputError(file_label(path) + " is larger than the limit of " +
                       std::to_string(most >> 20) + " MB.");
    }
  };
  if (path != "-") check_size(platform::file_size(path));
  std::string bytes;
  try {
    platform::read(path, [&](std::string_view block) {
      check_size(bytes.size() + block.size());
      bytes += block;
    });
  } catch (const platform::Failure& cause) {
    throw file_error("read", path, cause);
  }
  return bytes;
}

std::string read_if_there(const std::filesystem::path& path) {
  return platform::exists(path) ? read_file(path, max_study_file_bytes) : "";
}

bool is_taken(const std::filesystem::path& path) {
  return platform::exists(path) || platform::is_link(path);
}

void replace_file(const std::filesystem::path& path, std::string_view text) {
  try {
    const std::string target = platform::exists(path) ? platform::real_path(path) : path.string();
    const std::string draft = target + ".eonlab-" + std::to_string(std::random_device()());
    platform::create(draft, text, target);
    try {
      platform::rename(draft, target);
    } catch (const platform::Failure&) {
      platform::remove(draft);
      throw;
    }
  } catch (const platform::Failure& cause) {
    throw file_error("write", path, cause);
  }
}

void print(std::string_view text) {
  try {
    platform::write_output(text);
  } catch (const platform::Failure& cause) {
    throw output_error(cause);
  }
}

void flush_output() {
  try {
    platform::flush_output();
  } catch (const platform::Failure& cause) {
    throw output_error(cause);
  }
}

void tell(const std::string& message) {
  platform::write_error(terminal_text(message) + "\n");
}

}  // namespace eonlab
