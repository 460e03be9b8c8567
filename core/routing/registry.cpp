#include "routing/registry.h"

#include <utility>

#include "base/strings.h"
#include "routing/builtin.h"
#include "routing/rule_check.h"
#include "routing/script/script.h"

namespace eonlab {
namespace {

std::vector<AlgorithmInfo>& registry() {
  static std::vector<AlgorithmInfo> infos = {
      mcmf_info(),     bb_cost_info(), bb_length_info(), pf_mbl_info(), ksp_info(),
      two_step_info(), swp_info(),     mixed_info(),     priced_info(), bb_slots_info(),
  };
  return infos;
}

[[noreturn]] void refuse_algorithm(const std::string& message) {
  throw InputError("algorithms: " + message, "algorithms");
}

}  // namespace

const std::vector<AlgorithmInfo>& algorithms() {
  return registry();
}

void register_algorithm(AlgorithmInfo info) {
  for (const AlgorithmInfo& other : registry()) {
    if (other.id == info.id) refuse_algorithm(quote(info.id) + " is taken; choose another id.");
  }
  info.registered = true;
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
  refuse_algorithm(quote(id) + " is not an algorithm. " + guess_or_list(id, ids));
}

const AlgorithmInfo& info_of(const AlgorithmSpec& spec) {
  return spec.script ? spec.script->info : algorithm_info(spec.id);
}

bool are_variants(const AlgorithmSpec& a, const AlgorithmSpec& b) {
  return a.id == b.id && info_of(a).label == info_of(b).label;
}

AlgorithmSpec complete(const AlgorithmSpec& spec) {
  AlgorithmSpec full = spec;
  for (const OptionInfo& option : info_of(spec).options)
    full.options.emplace(option.key, option.initial);
  return full;
}

std::string label_of(const AlgorithmSpec& spec) {
  return label_beside(spec, {});
}

std::string label_beside(const AlgorithmSpec& spec, const std::vector<AlgorithmSpec>& others) {
  const AlgorithmInfo& info = info_of(spec);
  const auto value_in = [](const AlgorithmSpec& one, const OptionInfo& option) {
    const auto given = one.options.find(option.key);
    return given == one.options.end() ? option.initial : given->second;
  };
  const auto differences = [&](const std::vector<AlgorithmSpec>& rivals) {
    std::vector<std::string> words;
    for (const OptionInfo& option : info.options) {
      const OptionValue value = value_in(spec, option);
      const auto differs = [&](const AlgorithmSpec& rival) {
        return are_variants(rival, spec) && value_in(rival, option) != value;
      };
      if (std::none_of(rivals.begin(), rivals.end(), differs)) continue;
      const auto* choice = std::get_if<std::string>(&value);
      words.push_back(choice != nullptr
                          ? *choice + " " + option.key
                          : option.key + " = " + number_text(std::get<double>(value)));
    }
    return words;
  };
  std::vector<std::string> words = differences({{spec.id, {}, spec.script}});
  if (words.empty()) {
    words = differences(others);
    // A long list of defaults would say less than the plain label does.
    if (words.size() > 2) words.clear();
  }
  return words.empty() ? info.label : info.label + " (" + join(words) + ")";
}

bool suits_risks(const AlgorithmInfo& info, const Topology& topology, Disjoint rule) {
  return info.honours_risks || !info.protects || !groups_apply(topology, rule);
}

const char* unhonoured(const AlgorithmInfo& info, const Topology& topology,
                       const NetworkSettings& settings) {
  if (!suits_risks(info, topology, settings.disjoint)) return "risk groups";
  return info.honours_layers || layer_count(settings) == 1 ? nullptr : "cores and bands";
}

std::unique_ptr<Algorithm> make_algorithm(const AlgorithmSpec& spec, const Network& network) {
  const AlgorithmInfo& info = info_of(spec);
  if (const char* what = unhonoured(info, network.topology(), network.settings()))
    refuse_algorithm(quote(info.id) + " cannot honour " + what + ".");
  return info.make(network, complete(spec).options);
}

}  // namespace eonlab
