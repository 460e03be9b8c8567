import { useState } from "preact/hooks";
import type { Topology } from "../../engine/topology";
import { useAttempt } from "../../ui/attempt";
import { Notice } from "../../ui/controls";
import type { Edit } from "./edits";
import type { Editor, Version } from "./use_editor";

/** Makes a card's edits. `outcome` says why one was refused, or which groups it took with it. */
export function useApply(editor: Editor, version: Version) {
  const { attempt, refusal } = useAttempt(version);
  const [last, setLast] = useState<{ before: Topology; after: Topology }>();
  const apply = (edit: Edit) =>
    attempt(() =>
      editor.edit(async (before, read) => {
        const after = await edit(before, read);
        setLast({ before, after });
        return after;
      }),
    );
  const { links, risks = [] } = version.topology;
  const removal = last?.after === version.topology && links.length < last.before.links.length;
  const gone = ((removal && last.before.risks) || [])
    .filter(({ name }) => !risks.some((risk) => risk.name === name))
    .map(({ name }) => `“${name}”`);
  const notice = gone.length > 0 && (
    <Notice kind="warning">
      The risk {gone.length > 1 ? "groups" : "group"} {gone.join(", ")} had no link left, and went
      too. Undo brings everything back.
    </Notice>
  );
  return { apply, outcome: refusal || notice };
}
