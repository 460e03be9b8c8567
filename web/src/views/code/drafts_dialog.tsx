import { useState } from "preact/hooks";
import { allDrafts, type Draft, draftsAreStored, forgetDraft } from "../../state/drafts";
import { Button, Dialog } from "../../ui/controls";
import { SelectableText } from "../../ui/transfer";

export const editedAt = ({ time }: Draft) =>
  new Date(time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });

export function DraftsDialog(props: { onOpen(draft: Draft): void; onClose(): void }) {
  const [drafts, setDrafts] = useState(allDrafts);
  function forget({ source }: Draft) {
    forgetDraft(source);
    setDrafts(allDrafts());
  }
  return (
    <Dialog title="Earlier code" onClose={props.onClose}>
      <p class="help">
        {draftsAreStored()
          ? "This browser keeps what you write. It is sent nowhere."
          : "Nothing can be stored here, so this lasts only until the page closes. Copy the link, or save a file."}
      </p>
      {drafts.length === 0 && <p>There is none yet.</p>}
      {drafts.map((draft) => (
        <fieldset key={draft.source} class="field draft" aria-label={draft.name}>
          <div class="row">
            <b>{draft.name}</b>
            <span class="help">{editedAt(draft)}</span>
            <Button
              class="small"
              onClick={(event) => {
                event.currentTarget.closest("dialog")?.close();
                props.onOpen(draft);
              }}
            >
              Open
            </Button>
            <Button class="quiet small" onClick={() => forget(draft)}>
              Delete
            </Button>
          </div>
          <SelectableText label={`Code of ${draft.name}`} text={draft.source} rows={4} />
        </fieldset>
      ))}
    </Dialog>
  );
}
