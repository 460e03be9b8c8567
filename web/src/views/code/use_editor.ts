import { runEditor } from "eonlab:editor";
import reference from "eonlab:reference";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { CreateEditor, Editor, EditorOptions } from "./editor/contract";

let createEditor: CreateEditor | undefined;

function unpackEditor(): CreateEditor {
  if (!createEditor) {
    runEditor((create: CreateEditor) => {
      createEditor = create;
    });
  }
  if (!createEditor) throw new Error("The editor could not start in this browser.");
  return createEditor;
}

/** Puts an editor into the element that gets `host` as its ref. */
export function useEditor(
  source: string,
  readOnly: boolean,
  listeners: Omit<EditorOptions, "reference">,
) {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<Editor | undefined>(undefined);
  const latest = useRef(listeners);
  latest.current = listeners;
  useLayoutEffect(() => {
    editor.current = unpackEditor()(host.current as HTMLElement, {
      reference,
      onEdit: (text) => latest.current.onEdit(text),
      onBlur: () => latest.current.onBlur(),
      onSubmit: () => latest.current.onSubmit(),
    });
    return () => editor.current?.destroy();
  }, []);
  useLayoutEffect(() => editor.current?.show(source, readOnly), [source, readOnly]);
  return { host, editor };
}
