import { algorithmsText, isScript, unusedName } from "../link/scripts";
import { keepDraft } from "../state/drafts";
import type { ViewProps } from "../state/view";
import { readBytes } from "../ui/files";
import { entriesOf } from "./entries";

/** Far over the core's limit, which says more exactly what is too long. */
const MAX_FILE_BYTES = 2 ** 20;

export async function readScript(file: File): Promise<string> {
  const bytes = await readBytes(file, MAX_FILE_BYTES);
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.slice(0, 2).join()];
  const text = new TextDecoder(marked).decode(bytes);
  if (text.includes("\0")) throw new Error("It is not text.");
  if (text.trim() === "") throw new Error("It is empty.");
  return text.replace(/\r\n?/g, "\n");
}

/** Adds a file's code to the algorithms, and shows it. It replaces nothing. */
export async function addScriptFile(props: ViewProps, file: File): Promise<void> {
  const source = await readScript(file);
  const entries = entriesOf(props);
  const name = unusedName(
    entries.filter(isScript),
    file.name.replace(/\.js$/i, "").trim() || undefined,
  );
  keepDraft(name, source);
  const algorithms = algorithmsText([...entries, { id: "script", name, source }]);
  props.change({ algorithms, view: "code", "code.script": name });
}
