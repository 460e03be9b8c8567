#include "routing/registry.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/strings.h"
#include "routing/builtin.h"
#include "routing/rule_check.h"

namespace eonlab {
namespace {

std::vector<AlgorithmInfo>& registry() {
  static std::vector<AlgorithmInfo> infos = {
      mcmf_info(), bb_cost_info(),  bb_length_info(), pf_mbl_info(),
      ksp_info(),  two_step_info(), swp_info(),       mixed_info(),
  };
  return infos;
}

[[noreturn]] void refuse_algorithm(const std::string& message) {
  throw InputError("algorithms: " + message, "algorithms");
}

std::string option_text(const OptionValue& value) {
  const auto* choice = std::get_if<std::string>(&value);
  return choice != nullptr ? quote(*choice) : number_text(std::get<double>(value));
}

void check_option(const std::string& id, const OptionInfo& option, const OptionValue& value) {
  const std::string fault = id + "'s " + option.key + " is " + option_text(value) + "; ";
  if (!option.choices.empty()) {
    const auto* choice = std::get_if<std::string>(&value);
    if (choice == nullptr ||
        std::count(option.choices.begin(), option.choices.end(), *choice) == 0) {
      refuse_algorithm(fault + "use one of " + join(option.choices) + ".");
    }
    return;
  }
  const auto* number = std::get_if<double>(&value);
  const bool in_range = number != nullptr && *number >= option.min && *number <= option.max;
  if (!in_range || (option.whole && *number != std::floor(*number))) {
    refuse_algorithm(fault + "use a " + (option.whole ? "whole " : "") + "number from " +
                     number_text(option.min) + " to " + number_text(option.max) + ".");
  }
}

[[noreturn]] void refuse_option(const AlgorithmInfo& info, const std::string& key) {
  std::vector<std::string> keys;
  keys.reserve(info.options.size());
  for (const OptionInfo& option : info.options) keys.push_back(option.key);
  const std::string cure = keys.empty() ? "It takes none."
                                        : "The nearest is " + quote(nearest(key, keys)) +
                                              "; its options are " + join(keys) + ".";
  refuse_algorithm(info.id + " has no option " + quote(key) + ". " + cure);
}

}  // namespace

const std::vector<AlgorithmInfo>& algorithms() {
  return registry();
}

void register_algorithm(AlgorithmInfo info) {
  for (const AlgorithmInfo& other : registry()) {
    if (other.id == info.id) refuse_algorithm(quote(info.id) + " is taken; choose another id.");
  }
  if (info.label.empty()) info.label = info.id;
  info.make = [plain = info](const Network& network, const Options& options) {
    return with_rule_check(plain.make(network, options), network, plain.id, plain.protects,
                           static_cast<int>(plain.classes.size()));
  };
  registry().push_back(std::move(info));
}

const AlgorithmInfo& algorithm_info(const std::string& id) {
  std::vector<std::string> ids;
  for (const AlgorithmInfo& info : registry()) {
    if (info.id == id) return info;
    ids.push_back(info.id);
  }
  refuse_algorithm(quote(id) + " is not an algorithm. The nearest is " + quote(nearest(id, ids)) +
                   "; the choices are " + join(ids) + ".");
}

AlgorithmSpec complete(const AlgorithmSpec& spec) {
  const AlgorithmInfo& info = algorithm_info(spec.id);
  AlgorithmSpec full = {spec.id};
  for (const OptionInfo& option : info.options) {
    const auto given = spec.options.find(option.key);
    const OptionValue& value = given == spec.options.end() ? option.initial : given->second;
    check_option(info.id, option, value);
    full.options.emplace(option.key, value);
  }
  for (const auto& [key, value] : spec.options) {
    if (!full.options.contains(key)) refuse_option(info, key);
  }
  return full;
}

std::string label_of(const AlgorithmSpec& spec) {
  const AlgorithmInfo& info = algorithm_info(spec.id);
  std::vector<std::string> changes;
  for (const OptionInfo& option : info.options) {
    const auto given = spec.options.find(option.key);
    if (given == spec.options.end() || given->second == option.initial) continue;
    const auto* choice = std::get_if<std::string>(&given->second);
    changes.push_back(choice != nullptr ? *choice + " " + option.key
                                        : option.key + " = " + option_text(given->second));
  }
  return changes.empty() ? info.label : info.label + " (" + join(changes) + ")";
}

std::unique_ptr<Algorithm> make_algorithm(const AlgorithmSpec& spec, const Network& network) {
  return algorithm_info(spec.id).make(network, complete(spec).options);
}

}  // namespace eonlab
