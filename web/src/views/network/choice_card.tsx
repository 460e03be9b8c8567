import { nameOf, networkChoices, UNLISTED } from "../../setup/network_choices";
import type { ViewProps } from "../../state/view";
import { useAttempt } from "../../ui/attempt";
import { Button, SelectField } from "../../ui/controls";
import { counted } from "../../ui/format";
import { starterNetwork } from "./edits";
import type { Editor, Version } from "./use_editor";

/** Which network to edit. On a narrow screen it is above the map, so no edit changes its height. */
export function ChoiceCard(props: ViewProps & { editor: Editor; version: Version }) {
  const { editor, topologies } = props;
  const { topology, builtin, preset, frame } = props.version;
  const { attempt, refusal } = useAttempt(props.version);
  const open = props.access("network") === "open";

  const choices = networkChoices(topologies);
  const listed = preset ? undefined : choices.find(({ own }) => own?.identity === frame);
  const value = builtin ?? listed?.value ?? UNLISTED;
  if (value === UNLISTED) choices.unshift({ value, label: nameOf(topology), topology });

  function choose(id: string) {
    const chosen = choices.find((one) => one.value === id);
    if (!chosen) return;
    const origin = chosen.own ? { frame: chosen.own.identity } : { builtin: id };
    attempt(() => editor.load(chosen.topology, origin));
  }
  const starter = starterNetwork(topologies.import_defaults.default_km);

  return (
    <section class="card stack choice-card" aria-label="Choice of network">
      <div class="picker-row">
        <SelectField
          label="Network"
          disabled={!open}
          value={value}
          choices={choices.map((one) => ({
            value: one.value,
            label: `${one.label} · ${counted(one.topology.nodes.length, "node")}`,
          }))}
          onChange={choose}
        />
        {open && <Button onClick={() => attempt(() => editor.load(starter))}>New</Button>}
      </div>
      {refusal}
    </section>
  );
}
