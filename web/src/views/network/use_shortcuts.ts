import { useEvent } from "../../state/use_event";
import type { Editor } from "./use_editor";
import { type Importer, pastedFile } from "./use_import";

/** Fields and dialogs keep their own undo and paste. */
function isTyping({ target }: Event): boolean {
  return target instanceof Element && target.closest("input, textarea, dialog") !== null;
}

/** Undo, redo and paste by their usual keys, while `active`. */
export function useShortcuts(active: boolean, editor: Editor, importer: Importer): void {
  useEvent("keydown", (event) => {
    if (!active || isTyping(event)) return;
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key)) return;
    event.preventDefault();
    editor.step(key === "y" || event.shiftKey ? 1 : -1);
  });
  useEvent("paste", (event) => {
    if (!active || isTyping(event)) return;
    const text = event.clipboardData?.getData("text");
    const file = event.clipboardData?.files[0];
    // A spreadsheet offers a picture of the cells as well as their text.
    const pasted = text?.includes("\n") || !file ? text && pastedFile(text) : file;
    if (pasted) importer.open(pasted);
  });
}
