import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import { checkScript } from "../../script/check";
import { Button } from "../../ui/controls";
import type { EditorOptions, Mark } from "./editor/contract";
import { useEditor } from "./use_editor";

/** Half a word is not yet a mistake. */
const PAUSE_MS = 600;

interface Props extends Omit<EditorOptions, "reference"> {
  source: string;
  readOnly: boolean;
  /** What a run of this very source ended with. */
  fault?: { line: number; message: string };
  /** A line to go to. Each new object is a new request. */
  wanted?: { line: number };
  /** Goes above the editor. */
  children: ComponentChildren;
}

function markOf(source: string, { line, message }: { line: number; message: string }): Mark {
  const lines = source.split("\n").slice(0, line);
  const to = lines.join("\n").length;
  return { from: to - (lines.at(-1) ?? "").trimStart().length, to, message, severity: "error" };
}

export function EditorCard(props: Props) {
  const { readOnly, fault, wanted } = props;
  // The editor counts a line's end as one character.
  const source = props.source.replace(/\r\n?/g, "\n");
  const { host, editor } = useEditor(source, readOnly, props);
  const [findings, setFindings] = useState<ReturnType<typeof checkScript>>([]);
  useEffect(() => {
    const timer = setTimeout(() => {
      const found = checkScript(source);
      setFindings(found);
      editor.current?.mark(fault ? [...found, markOf(source, fault)] : found);
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [source, fault?.message]);
  useEffect(() => wanted && editor.current?.reveal(wanted.line), [wanted]);

  const first = findings.find(({ severity }) => severity === "error") ?? findings.at(0);
  return (
    <section class="card editor-card" aria-label="Editor">
      {props.children}
      <div class="code-editor" ref={host} />
      <p class={`finding ${first?.severity ?? "help"}`} role="status">
        {first && (
          <Button class="quiet small" onClick={() => editor.current?.reveal(first.line)}>
            Line {first.line}
          </Button>
        )}
        {first?.message ??
          (readOnly
            ? "This code is locked."
            : "Type net. to see what it offers, or point at a name.")}
      </p>
    </section>
  );
}
