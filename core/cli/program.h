#pragma once

#include <string>
#include <vector>

namespace eonlab {

/// The whole `eonlab` command, given the words after its name. \return Its exit status.
[[nodiscard]] int run_program(const std::vector<std::string>& arguments);

}  // namespace eonlab
