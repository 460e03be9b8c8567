#include "routing/rule_check.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "base/strings.h"
#include "routing/rules.h"

namespace eonlab {
namespace {

class RuleCheck final : public Algorithm {
 public:
  RuleCheck(std::unique_ptr<Algorithm> algorithm, const Network& network, std::string id,
            bool protects, int classes)
      : topology_(network.topology()),
        algorithm_(std::move(algorithm)),
        id_(std::move(id)),
        protects_(protects),
        classes_(std::max(classes, 1)),
        rules_(network) {}

 private:
  bool route(const NetworkState& state, const Request& request, Decision& decision) override {
    algorithm_->decide(state, request, decision);
    require(decision.request_class >= 0 && decision.request_class < classes_,
            "a request class that it did not register");
    if (!decision.accepted) return false;

    require(protects_ || decision.connection.backup.fibres.empty(),
            "a backup, though it is registered as unprotected");
    const auto breach = rules_.breach(state, request, decision.connection, protects_);
    if (breach) require(false, breach_text(*breach, topology_).c_str());
    return true;
  }

  void require(bool holds, const char* fault) const {
    if (!holds) throw std::logic_error("The algorithm " + quote(id_) + " chose " + fault + ".");
  }

  const Topology& topology_;
  std::unique_ptr<Algorithm> algorithm_;
  std::string id_;
  bool protects_;
  int classes_;
  Rules rules_;
};

}  // namespace

std::unique_ptr<Algorithm> with_rule_check(std::unique_ptr<Algorithm> algorithm,
                                           const Network& network, std::string id, bool protects,
                                           int classes) {
  return std::make_unique<RuleCheck>(std::move(algorithm), network, std::move(id), protects,
                                     classes);
}

}  // namespace eonlab
