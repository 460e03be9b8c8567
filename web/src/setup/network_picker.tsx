import { isData } from "../link/codec";
import type { ViewProps } from "../state/view";
import { SelectField } from "../ui/controls";
import { count } from "../ui/format";
import { errorOf } from "./fields";
import { textOf } from "./values";

const OWN = "(own)";

export function NetworkPicker(props: ViewProps) {
  const { topology, topologies } = props;
  const access = props.access("network");
  if (access === "hidden") return null;

  const text = textOf(props, "topology");
  const own = isData("topology", text);
  const error = errorOf(props, "topology");
  const choices = topologies.builtins.map(({ id, topology }) => ({
    value: id,
    label: topology.name,
  }));
  if (own) choices.unshift({ value: OWN, label: (!error && topology.name) || "Your network" });
  return (
    <SelectField
      label="Network"
      help={`${count(topology.nodes.length)} nodes, ${count(topology.links.length)} links`}
      error={error}
      disabled={access === "locked"}
      value={own ? OWN : text}
      choices={choices}
      onChange={(id) => props.change({ topology: id })}
    />
  );
}
