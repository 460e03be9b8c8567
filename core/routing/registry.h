#pragma once

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "routing/algorithm.h"
#include "routing/objective.h"

namespace eonlab {

/// A number, or one of an option's choices.
using OptionValue = std::variant<double, std::string>;
using Options = std::map<std::string, OptionValue>;

/// One setting of an algorithm. It is a choice where `choices` has any, and otherwise a number.
struct OptionInfo {
  std::string key;
  std::string help;  ///< One line for the user.
  OptionValue initial;
  std::vector<std::string> choices = {};
  double min = 0;
  double max = 0;
  bool whole = true;
  /// Files leave it out at its default, and a sweep passes it over where another algorithm has
  /// the key as an ordinary option. So experiments that are older than it stay as they were.
  bool quiet = false;
};

struct AlgorithmInfo {
  std::string id;       ///< As experiments name it: "bb-cost".
  std::string label;    ///< As charts name it: "BB_Cost".
  std::string summary;  ///< One line for the user.
  /// Called with every option filled in. The network outlives the algorithm.
  std::function<std::unique_ptr<Algorithm>(const Network&, const Options&)> make;
  std::vector<OptionInfo> options = {};
  bool protects = true;                   ///< Whether its connections have backups.
  std::vector<std::string> classes = {};  ///< Names for `Decision::request_class`, if it has any.
  /// Roughly what a decision takes on 40 links of 320 slots, to tell seconds from hours.
  std::function<double(const Options&)> microseconds = [](const Options&) { return 5.0; };
  /// Set where it is exact. For cost and length, Watch draws the printed search's tree.
  std::optional<Objective> objective = {};
  bool registered = false;  ///< Set by `register_algorithm`.
  /// Whether it keeps a backup out of its working path's risk groups: see `Network::resources_of`.
  bool honours_risks = false;
  /// For a search whose time grows far faster than others': roughly what it takes on `links`.
  std::function<std::optional<double>(const Options&, int links)> microseconds_on = {};
  /// For an algorithm that puts a price on each fibre: those prices, which Watch shows.
  std::function<std::vector<double>(const Network&, const Options&, Spectra)> prices = {};
  /// Whether it routes over cores and bands: it reads `NetworkState::spectra`, and sets `layer`.
  bool honours_layers = false;
};

struct Script;

/// An algorithm as an experiment asks for it.
struct AlgorithmSpec {
  std::string id;
  Options options = {};
  std::shared_ptr<const Script> script = {};  ///< Set where the experiment brings its own.
};

/// The built-in algorithms, then the registered ones.
[[nodiscard]] const std::vector<AlgorithmInfo>& algorithms();

/// Makes an algorithm available to experiments. Call it before any of them is read or run.
/// Each of its decisions is checked against the model's rules.
/// \throws InputError if the id is taken.
void register_algorithm(AlgorithmInfo info);

/// \throws InputError for an unknown id, naming the nearest.
[[nodiscard]] const AlgorithmInfo& algorithm_info(const std::string& id);

/// Of the script, or else of the id. It lasts as long as `spec`.
[[nodiscard]] const AlgorithmInfo& info_of(const AlgorithmSpec& spec);

/// Whether the two differ at most in their options.
[[nodiscard]] bool are_variants(const AlgorithmSpec& a, const AlgorithmSpec& b);

/// `spec` with defaults for the options that it lacks.
[[nodiscard]] AlgorithmSpec complete(const AlgorithmSpec& spec);

/// The label and any options that differ from their defaults: "PF-MBL (unrestricted sharing)".
[[nodiscard]] std::string label_of(const AlgorithmSpec& spec);

/// The same, except that the plain form says how it differs from its variants among `others`.
[[nodiscard]] std::string label_beside(const AlgorithmSpec& spec,
                                       const std::vector<AlgorithmSpec>& others);

/// False for an algorithm that protects but cannot honour risk groups, where those apply.
[[nodiscard]] bool suits_risks(const AlgorithmInfo& info, const Topology& topology, Disjoint rule);

/// What the algorithm cannot honour here: "risk groups", or "cores and bands". Null if nothing.
[[nodiscard]] const char* unhonoured(const AlgorithmInfo& info, const Topology& topology,
                                     const NetworkSettings& settings);

/// \throws InputError where something would be `unhonoured`.
[[nodiscard]] std::unique_ptr<Algorithm> make_algorithm(const AlgorithmSpec& spec,
                                                        const Network& network);

}  // namespace eonlab
