#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>
#include <string_view>

#include "base/strings.h"
#include "formats/topology/import.h"

namespace eonlab {

[[nodiscard]] std::string file_bytes(const std::string& path);

/// A file in tests/topology/fixtures.
[[nodiscard]] std::string fixture(const std::string& name);

/// "A-B 12.5, B-C 80".
[[nodiscard]] std::string links_text(const Topology& topology);
[[nodiscard]] std::string imported_links(std::string_view bytes);

/// All the notes of an import, one to a line.
[[nodiscard]] std::string imported_notes(std::string_view bytes, const ImportOptions& options = {});

[[nodiscard]] std::string replaced(std::string text, std::string_view from, std::string_view to);
[[nodiscard]] std::string repeated(std::string_view text, int times);

/// The message with which `call` refuses its input.
template <class Call>
[[nodiscard]] std::string refusal_of(Call call) {
  try {
    (void)call();
  } catch (const InputError& error) {
    return error.what();
  }
  return "(accepted)";
}

[[nodiscard]] std::string import_refusal(std::string_view bytes);

}  // namespace eonlab
