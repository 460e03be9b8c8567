// What stands above the editor: which script it shows, and the ways to get other code into it.

import { useState } from "preact/hooks";
import { readScript } from "../../setup/script_file";
import { type Draft, draftsAreStored, keepDraft, writtenDrafts } from "../../state/drafts";
import type { ViewProps } from "../../state/view";
import { useAttempt } from "../../ui/attempt";
import { Button, FileButton, TextField } from "../../ui/controls";
import { fileStem } from "../../ui/files";
import { Menu } from "../../ui/menu";
import { saveFile } from "../../ui/transfer";
import { DraftsDialog, editedAt } from "./drafts_dialog";
import { examplesFor } from "./examples";
import type { Workpiece } from "./use_script";

export function ScriptBar(props: ViewProps & { workpiece: Workpiece }) {
  const { workpiece, access } = props;
  const { script, scripts } = workpiece;
  const [browsing, setBrowsing] = useState(false);
  const [dismissed, setDismissed] = useState("");
  const opening = useAttempt(script.source);
  const naming = useAttempt(script.name);
  const editable = access("code") === "open";

  async function rename(typed: string) {
    const name = typed.trim();
    if (name === script.name) return;
    if (name === "") throw new Error("Give it a name.");
    if (scripts.some((other) => other.name === name)) throw new Error("Another script has it.");
    workpiece.rename(name);
  }
  async function open(file: File) {
    const source = await readScript(file);
    keepDraft(script.name, source);
    workpiece.replace(source);
  }
  const bringBack = ({ source }: Draft) => workpiece.replace(source);

  const [last] = writtenDrafts();
  const inSight = [script.source, dismissed, ...scripts.map(({ source }) => source)];
  const item = (label: string, onClick: () => void) => <Button onClick={onClick}>{label}</Button>;
  return (
    <>
      {scripts.length > 1 && (
        <nav class="row script-tabs" aria-label="Scripts">
          {scripts.map(({ name }) => (
            <Button
              key={name}
              class="small"
              aria-pressed={name === script.name}
              onClick={() => {
                workpiece.flush();
                props.change({ "code.script": name }, "replace");
              }}
            >
              {name}
            </Button>
          ))}
        </nav>
      )}
      <div class="row script-bar">
        <TextField
          label="Name"
          value={script.name}
          disabled={!editable}
          error={naming.message}
          onChange={(name) => naming.attempt(() => rename(name))}
        />
        {editable && (
          <Menu label="Examples">
            {examplesFor(props.link).map(({ title, summary, source }) => (
              <Button key={title} onClick={() => workpiece.replace(source)}>
                {title} <span class="help">{summary}</span>
              </Button>
            ))}
          </Menu>
        )}
        {editable && (
          <Menu label="File">
            {item("Add another script", workpiece.add)}
            <FileButton
              onFiles={([file]) =>
                opening.attempt(() => open(file), `${file.name} was not opened. `)
              }
            >
              Open a .js file…
            </FileButton>
            {access("export") === "open" &&
              item("Save as a .js file", () =>
                saveFile(`${fileStem(script.name) || "script"}.js`, script.source),
              )}
            {item("Earlier code…", () => setBrowsing(true))}
            {scripts.length > 0 && item("Remove from the experiment", workpiece.remove)}
          </Menu>
        )}
      </div>
      {opening.refusal}
      {editable && last && !inSight.includes(last.source) && (
        <div class="notice row kept" role="status">
          <span>
            Your code “{last.name}” of {editedAt(last)} is kept
            {!draftsAreStored() && " until the page closes"}.
          </span>
          <Button class="small" onClick={() => bringBack(last)}>
            Bring it back
          </Button>
          <Button class="quiet small" onClick={() => setDismissed(last.source)}>
            Not now
          </Button>
        </div>
      )}
      {editable && !draftsAreStored() && (
        <p class="notice warning">
          Nothing can be stored here, so reloading loses your edits. Keep a copy of your code or of
          its link.
        </p>
      )}
      {browsing && <DraftsDialog onOpen={bringBack} onClose={() => setBrowsing(false)} />}
    </>
  );
}
