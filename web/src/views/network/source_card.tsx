import type { ExportFormat } from "../../engine/topology";
import type { ViewProps } from "../../state/view";
import { useAttempt } from "../../ui/attempt";
import { Button, TextField } from "../../ui/controls";
import { fileStem } from "../../ui/files";
import { saveFile } from "../../ui/transfer";
import type { Editor, Version } from "./use_editor";

const FORMATS: [ExportFormat, string][] = [
  ["json", "JSON"],
  ["csv", "CSV"],
  ["graphml", "GraphML"],
];

/** What the network is called, where it comes from, and saving it. */
export function SourceCard(props: ViewProps & { editor: Editor; version: Version }) {
  const { editor, engine } = props;
  const { topology, builtin } = props.version;
  const { attempt, refusal } = useAttempt(props.version);
  const open = props.access("network") === "open";

  async function save(format: ExportFormat) {
    const text = await engine.call("export_topology", { topology, format });
    const stem = builtin ?? fileStem(topology.name);
    saveFile(`${stem || "network"}.${format}`, text);
  }

  return (
    <section class="card stack" aria-label="This network">
      {open && !builtin && (
        <TextField
          label="Its name"
          value={topology.name}
          onChange={(name) => attempt(() => editor.edit((now) => ({ ...now, name: name.trim() })))}
        />
      )}
      {!builtin && (
        <p class="help">
          The list keeps your networks until the page is reloaded. Save any that you will want
          again.
        </p>
      )}
      {topology.source && <p class="help credit">Source: {topology.source}</p>}
      {props.access("export") === "open" && (
        <div class="row">
          <span class="label">Save as</span>
          {FORMATS.map(([format, label]) => (
            <Button
              key={format}
              class="small"
              aria-label={`Save as ${label}`}
              onClick={() => attempt(() => save(format))}
            >
              {label}
            </Button>
          ))}
        </div>
      )}
      {refusal}
      {props.access("views") === "open" && (
        <Button
          class="primary"
          disabled={topology.links.length === 0}
          onClick={() => props.change({ view: "compare" })}
        >
          Compare algorithms on it
        </Button>
      )}
    </section>
  );
}
