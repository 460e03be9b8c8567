#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "routing/script/tools.h"

namespace eonlab {

// The core has no JavaScript of its own. A build that has some lends it through these.

struct ScriptPath {
  std::vector<FibreId> fibres;  ///< Each exists and follows the last. Empty for no backup.
  std::optional<int> first_slot;
};

/// What a script returned, before any rule is checked.
struct ScriptAnswer {
  ScriptPath working;
  ScriptPath backup;
  bool shared = false;
};

/// A script, loaded for one network and one set of options.
class LoadedScript {
 public:
  virtual ~LoadedScript() = default;

  /// Puts the request that `tools` has begun to the script.
  /// \return Whether it gave an `answer`, and not null. \throws ScriptFault.
  virtual bool route(ScriptTools& tools, ScriptAnswer& answer) = 0;
};

/// It may throw `ScriptFault`.
using ScriptLoader = std::unique_ptr<LoadedScript> (*)(const std::string& name,
                                                       const std::string& source, const Network&,
                                                       const Options&);

void set_script_loader(ScriptLoader loader);

/// \throws InputError, naming the command that can, where this build cannot run scripts.
[[nodiscard]] std::unique_ptr<LoadedScript> load_script(const std::string& name,
                                                        const std::string& source,
                                                        const Network& network,
                                                        const Options& options);

/// Throws the same where any of `algorithms` is a script, so that no work need be begun.
void require_script_host(const std::vector<AlgorithmSpec>& algorithms);

/// While one lives, what scripts log is added to its `lines`.
class ScriptListener {
 public:
  explicit ScriptListener(std::vector<std::string>& lines);
  ScriptListener(const ScriptListener&) = delete;
  ScriptListener& operator=(const ScriptListener&) = delete;
  ~ScriptListener();

  /// Null while nobody listens.
  [[nodiscard]] static std::vector<std::string>* lines();
};

}  // namespace eonlab
