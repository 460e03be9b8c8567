#pragma once

#include <array>
#include <memory>
#include <string>
#include <vector>

#include "routing/registry.h"

namespace eonlab {

inline constexpr const char* script_id = "script";

/// The least that a script must give each connection: nothing, a backup, or one that is not shared.
enum class Protection { any, shared, dedicated };
inline constexpr std::array protection_names = {"any", "shared", "dedicated"};

/// An algorithm that an experiment brings with it, in JavaScript.
struct Script {
  std::string source;
  Protection protection = Protection::any;
  AlgorithmInfo info;  ///< Its label is the script's name.
};

/// Runs nothing. The algorithm that its `info` makes holds every answer to the model's rules, and
/// throws `ScriptFault` for a breach.
[[nodiscard]] std::shared_ptr<const Script> make_script(const std::string& name,
                                                        const std::string& source,
                                                        Protection protection,
                                                        std::vector<OptionInfo> options);

/// A script does not say whether it protects. This puts a few small requests to it on the `idle`
/// network, and tells whether all that it accepts get backups.
[[nodiscard]] bool seems_to_protect(Algorithm& script, const Occupancy& idle);

}  // namespace eonlab
