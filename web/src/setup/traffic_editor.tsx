// The button that opens the traffic matrix, and its dialog.

import "./traffic.css";
import { useState } from "preact/hooks";
import type { ViewProps } from "../state/view";
import { useAttempt } from "../ui/attempt";
import { Button, Dialog, Notice } from "../ui/controls";
import { count, counted } from "../ui/format";
import { type Draft, useDraft } from "./traffic_draft";
import { TrafficGrid } from "./traffic_grid";
import { ModelForm, useModelForm } from "./traffic_model_form";

function originOf({ matrix, edits, usual }: Draft): string {
  if (matrix.text === "" && usual === 0) {
    return `A matrix holds at most ${count(matrix.most_pairs)} pairs, so this one starts empty: only the pairs that you fill get traffic.`;
  }
  if (edits.size > 0) return `You have typed in ${counted(edits.size, "cell")}.`;
  if (matrix.model) return `These come from the ${matrix.model.model.replace("_", " ")} model.`;
  return matrix.text === "" ? "All pairs are alike now." : "";
}

export function TrafficEditor(props: ViewProps) {
  const { nodes } = props.topology;
  const editor = useDraft(props);
  const { draft, changed } = editor;
  const form = useModelForm(draft?.matrix.model);
  const [open, setOpen] = useState(false);
  const [sought, setSought] = useState<{ cell: number }>();
  const { attempt, refusal } = useAttempt();
  const wrong = [...(draft?.edits ?? [])].filter(([, { error }]) => error);

  async function show() {
    setSought(undefined);
    // A matrix that does not fit the network cannot be shown, but a model can still replace it.
    if (!draft) await attempt(() => editor.load());
    setOpen(true);
  }
  async function apply(draft: Draft) {
    props.change({ traffic_matrix: await editor.written(draft) });
    setOpen(false);
  }
  return (
    <>
      <Button class="small" onClick={show}>
        {changed ? "Go on editing…" : "View and edit…"}
      </Button>
      {changed && !open && (
        <Notice kind="warning">Your edits are not used until you press “Use this matrix”.</Notice>
      )}
      {open && (
        <Dialog title="Traffic matrix" wide onClose={() => setOpen(false)}>
          <details open={!draft || undefined}>
            <summary>Make it from a model</summary>
            <ModelForm
              {...{ nodes, form }}
              edits={draft?.edits.size ?? 0}
              onFill={(model) => attempt(() => editor.load(model))}
            />
          </details>
          {refusal}
          {draft && (
            <>
              <p class="help">
                Requests go from a row's node to a column's, in proportion to these weights.{" "}
                {originOf(draft)} {draft.matrix.notes.join(" ")}
              </p>
              <TrafficGrid {...{ nodes, draft, editor, sought }} />
              <div class="stack traffic-actions">
                {wrong.length > 0 && (
                  <Notice kind="error">
                    {wrong[0][1].error} {wrong.length > 1 && `${wrong.length} cells are wrong. `}
                    <Button class="small" onClick={() => setSought({ cell: wrong[0][0] })}>
                      Go to the cell
                    </Button>
                  </Notice>
                )}
                <div class="row">
                  <Button
                    class="primary"
                    disabled={!changed || wrong.length > 0}
                    onClick={() => attempt(() => apply(draft))}
                  >
                    Use this matrix
                  </Button>
                  <Button disabled={!changed} onClick={() => attempt(() => editor.load())}>
                    Discard changes
                  </Button>
                  <span class="help">Arrow keys and Enter move between cells.</span>
                </div>
              </div>
            </>
          )}
        </Dialog>
      )}
    </>
  );
}
