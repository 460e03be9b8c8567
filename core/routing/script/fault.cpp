#include "routing/script/fault.h"

#include "base/strings.h"
#include "routing/script/tools.h"

namespace eonlab {
namespace {

std::string what_was_chosen(const Network& network, const Connection& answer, const Breach& breach,
                            bool placed) {
  const Graph& graph = network.graph();
  const Lightpath& path = breach.on_backup ? answer.backup : answer.working;
  const std::string role = breach.on_backup ? "its backup" : "its working path";
  const auto node = [&](NodeId id) { return quote(network.topology().nodes[id].name); };
  const auto fibre = [&] {
    return "the fibre from " + node(graph.tail(breach.fibre)) + " to " +
           node(graph.head(breach.fibre));
  };
  const std::string fault = breach_text(breach, network.topology());
  const std::string needs = role + " needs " + counted(path.slots, "slot");
  const auto number = [&](int slot) {
    return std::to_string(slot_number(network, path.layer, slot));
  };
  const std::string start = " from slot " + number(path.first_slot);
  switch (breach.rule) {
    case Rule::has_backup:
      return "no backup, and every connection must have one here.";
    case Rule::joined:
      return fault + ": " + role + " starts at " + node(graph.tail(path.fibres.front())) + ".";
    case Rule::loopless:
      return fault + ": " + role + " comes back to " + node(graph.head(breach.fibre)) + ".";
    case Rule::reaches_target:
      return fault + ": " + role + " ends at " + node(graph.head(path.fibres.back())) + ".";
    case Rule::disjoint:
      return fault + ": " + role + " takes " + fibre() +
             ", which can fail together with its working path. Ask net.disjoint first.";
    case Rule::within_reach:
      return "a path that no modulation reaches" +
             std::string(network.bands().size() > 1 ? " in its band" : "") + ": " + role + " is " +
             number_text(static_cast<double>(network.true_length_m(path.fibres)) / 1000) +
             " km long. Ask net.fits first.";
    case Rule::within_spectrum:
    case Rule::free_window:
      if (!placed) {
        return "a path that has no free window: " + needs +
               " side by side, on all its fibres. Ask net.fits first.";
      }
      if (breach.rule == Rule::free_window) {
        return fault + ": " + needs + start + ", and slot " + number(breach.slot) +
               " is taken on " + fibre() + ".";
      }
      if (network.layers() > 1 && path.first_slot >= 0 &&
          path.first_slot < network.slots_in(path.layer)) {
        return "a window that runs past its layer: " + needs + start +
               ", and the slots of that band and core are " + number(0) + " to " +
               number(network.slots_in(path.layer) - 1) + ".";
      }
      return "a window outside the spectrum: " + needs + start + ", and the slots are 0 to " +
             std::to_string(slot_number(network, network.layers(), -1)) + ".";
    default:
      return fault + ".";
  }
}

}  // namespace

ScriptFault::ScriptFault(const std::string& name, int line, const std::string& cause)
    : InputError((line > 0 ? "Line " + std::to_string(line) + " of the" : "The") + " script " +
                 quote(name) + (line > 0 ? ": " : " failed. ") + cause),
      name(name),
      line(line) {}

ScriptFault::ScriptFault(const std::string& name, const Network& network, const Connection& answer,
                         const Breach& breach, bool placed)
    : InputError("The script " + quote(name) + " chose " +
                 what_was_chosen(network, answer, breach, placed)),
      name(name),
      refused(answer) {}

ScriptFault ScriptFault::and_also(const std::string& sentence) const {
  ScriptFault longer = *this;
  static_cast<InputError&>(longer) = InputError(wording() + " " + sentence);
  return longer;
}

ScriptFault ScriptFault::at(std::int64_t index, int run, double load) const {
  ScriptFault placed = and_also("This was request " + std::to_string(index + 1) + " of run " +
                                std::to_string(run + 1) + ", at " + number_text(load) + " Erlang.");
  placed.request = index;
  return placed;
}

}  // namespace eonlab
