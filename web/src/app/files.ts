// Files that are opened, or dropped on the page.

import { useEvent } from "../state/use_event";

/**
 * Whether a file is meant as an experiment or results, rather than a network. It may still be a
 * bad one, which the core then says. Dropping zero bytes makes UTF-16 readable enough for this.
 */
export function isStudyFile(bytes: Uint8Array): boolean {
  const text = new TextDecoder("latin1").decode(bytes).replaceAll("\0", "");
  return /"(algorithms|loads|experiment)"\s*:/i.test(text);
}

/** Calls `onFiles` with what is dropped anywhere on the page. */
export function useDrops(onFiles: (files: File[]) => void): void {
  const accept = (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    if (event.type === "drop") onFiles([...event.dataTransfer.files]);
  };
  useEvent("dragover", accept);
  useEvent("drop", accept);
}
