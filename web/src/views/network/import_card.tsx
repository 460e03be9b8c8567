import { useEffect, useRef, useState } from "preact/hooks";
import type { ImportOptions } from "../../engine/topology";
import { useAttempt } from "../../ui/attempt";
import { Button, Dialog, FileButton, Notice, TextField } from "../../ui/controls";
import { counted } from "../../ui/format";
import type { ImportReport } from "./use_editor";
import { type Importer, pastedFile } from "./use_import";

function PasteDialog({ importer, onClose }: { importer: Importer; onClose(): void }) {
  const [text, setText] = useState("");
  const [failed, setFailed] = useState(false);
  async function submit() {
    if (await importer.open(pastedFile(text))) onClose();
    else setFailed(true);
  }
  return (
    <Dialog title="Paste a network" onClose={onClose}>
      <p class="help">Rows from a spreadsheet, or the text of a file in any supported format.</p>
      <textarea
        class="code"
        rows={10}
        autofocus
        spellcheck={false}
        aria-label="The network's text"
        placeholder={"from,to,km\nParis,Lyon,470\nLyon,Geneva,150\nGeneva,Paris,540"}
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      {failed && importer.refusal && <Notice kind="error">{importer.refusal}</Notice>}
      <div class="row">
        <Button class="primary" disabled={text.trim() === ""} onClick={submit}>
          Import
        </Button>
      </div>
    </Dialog>
  );
}

function OptionField(props: {
  importer: Importer;
  name: keyof ImportOptions;
  label: string;
  help: string;
}) {
  const { importer, name } = props;
  const { attempt, message } = useAttempt();
  return (
    <TextField
      label={props.label}
      help={props.help}
      error={message}
      value={String(importer.options[name])}
      onChange={(text) => attempt(() => importer.setOption(name, text, `“${props.label}”`))}
    />
  );
}

function Report({ file, result }: ImportReport) {
  const { topology, format, notes } = result;
  return (
    <section class="import-report" aria-label="What was read">
      <p>
        <strong>{file.name}</strong>: {counted(topology.nodes.length, "node")} and{" "}
        {counted(topology.links.length, "link")} ({format}).{" "}
        {notes.length === 0 && "Nothing had to be assumed."}
      </p>
      {notes.length > 0 && (
        <ul>
          {notes.map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      )}
    </section>
  );
}

export function ImportCard(props: { importer: Importer; report?: ImportReport; edited: boolean }) {
  const { importer, report } = props;
  const [pasting, setPasting] = useState(false);
  const { great_circle_links = [], default_length_links = [] } = report?.result ?? {};
  // On a narrow screen this card is below the map, where a dropped file's refusal would be missed.
  const card = useRef<HTMLElement>(null);
  useEffect(() => {
    if (importer.refusal) card.current?.scrollIntoView({ block: "nearest" });
  }, [importer.refusal]);
  const estimated = great_circle_links.length + default_length_links.length > 0;
  return (
    <section ref={card} class="card stack" aria-label="Import">
      <h2>Bring your own</h2>
      <div class="drop-zone">
        <div class="row">
          <FileButton onFiles={([file]) => importer.open(file)}>Choose a file</FileButton>
          <Button onClick={() => setPasting(true)}>Paste text</Button>
        </div>
        <p class="help">
          Or drop a file anywhere: CSV, Excel, an edge list, a matrix, GML, GraphML, DOT, SNDlib,
          NetworkX, Flex Net Sim, FlexGridSim, GNPy or Net2Plan.
        </p>
      </div>
      {importer.refusal && !pasting && <Notice kind="error">{importer.refusal}</Notice>}
      <div role="status" class="import-status">
        {importer.reading ? (
          <p class="help">Reading {importer.reading}…</p>
        ) : (
          report && <Report {...report} />
        )}
      </div>
      <details open={estimated}>
        <summary>Links with no length</summary>
        <div class="option-pair">
          <OptionField
            importer={importer}
            name="length_factor"
            label="Length factor"
            help="Times the great-circle distance."
          />
          <OptionField
            importer={importer}
            name="default_km"
            label="Default, in km"
            help="Where an end is not on the globe."
          />
        </div>
        <p class="help">
          They apply to {report && !props.edited && "this file, "}the next file and links that you
          add.
        </p>
      </details>
      {pasting && <PasteDialog importer={importer} onClose={() => setPasting(false)} />}
    </section>
  );
}
