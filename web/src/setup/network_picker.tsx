import { isData } from "../link/codec";
import { findOwnNetwork } from "../state/own_networks";
import type { ViewProps } from "../state/view";
import { SelectField } from "../ui/controls";
import { counted } from "../ui/format";
import { errorOf } from "./fields";
import { nameOf, networkChoices, UNLISTED } from "./network_choices";
import { textOf, typedText } from "./values";

export function NetworkPicker(props: ViewProps) {
  const { topology, topologies } = props;
  const access = props.access("network");
  if (access === "hidden") return null;

  const text = textOf(props, "topology");
  const error = errorOf(props, "topology");
  const overruled = props.reading.overruled.topology;
  const choices = networkChoices(topologies).filter(({ own }) => own?.text !== "");
  const inUse = findOwnNetwork(typedText(props, "topology"));
  const value = isData("topology", text)
    ? (choices.find(({ own }) => own && own === inUse)?.value ?? UNLISTED)
    : text;
  if (value === UNLISTED) {
    choices.unshift({ value, label: error ? "Your network" : nameOf(topology), topology });
  }
  function choose(chosen: string) {
    props.change({ topology: choices.find((one) => one.value === chosen)?.own?.text ?? chosen });
  }
  return (
    <SelectField
      label="Network"
      help={
        overruled ??
        `${counted(topology.nodes.length, "node")}, ${counted(topology.links.length, "link")}`
      }
      error={error}
      disabled={access === "locked" || (overruled !== undefined && !error)}
      value={value}
      choices={choices}
      onChange={choose}
    />
  );
}
