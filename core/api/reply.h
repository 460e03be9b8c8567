#pragma once

#include <functional>
#include <string>

namespace eonlab {

/// Runs `call`, which returns JSON text, and gives `{"ok": that}`. If it throws, gives
/// `{"error": {"message": …, "field": …}}`, where the field may be blank.
[[nodiscard]] std::string reply(const std::function<std::string()>& call);

}  // namespace eonlab
