import { useState } from "preact/hooks";
import { useAttempt } from "../../ui/attempt";
import { Button, Dialog } from "../../ui/controls";
import { scaleLengths } from "./edits";
import type { Editor } from "./use_editor";

export function ScaleDialog({ editor, onClose }: { editor: Editor; onClose(): void }) {
  const [text, setText] = useState("2");
  const { attempt, refusal } = useAttempt(text);
  async function submit() {
    const scale = () =>
      editor.edit(async (topology, read) => scaleLengths(topology, await read(text, "The factor")));
    if (await attempt(scale)) onClose();
  }
  return (
    <Dialog title="Scale all lengths" onClose={onClose}>
      <p class="help">Longer paths need lower modulations, and so more slots. No node moves.</p>
      <div class="row">
        <label class="row">
          Multiply by
          <input
            type="text"
            class="number"
            size={6}
            autofocus
            inputMode="decimal"
            value={text}
            onInput={(event) => setText(event.currentTarget.value)}
            onKeyDown={(event) => event.key === "Enter" && submit()}
          />
        </label>
        <Button class="primary" onClick={submit}>
          Scale
        </Button>
      </div>
      {refusal}
    </Dialog>
  );
}
