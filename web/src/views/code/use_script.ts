import { useEffect, useRef, useState } from "preact/hooks";
import { USUAL_RIVAL } from "../../link/challenge";
import {
  algorithmsText,
  type Entry,
  isScript,
  onePerName,
  type Script,
  unusedName,
} from "../../link/scripts";
import { entriesOf } from "../../setup/entries";
import { keepDraft } from "../../state/drafts";
import type { ViewProps } from "../../state/view";
import { STARTING_CODE } from "./examples";

/** Browsers limit how often the address may change. */
const PAUSE_MS = 400;

/** The values set for options go with the lines that declared them, or the core would refuse. */
function withSource(
  { id, name, protection, source: _, ...values }: Script,
  source: string,
): Script {
  const declared = [...source.matchAll(/^\s*\/\/\s*@option\s*(\w+)/gm)].map(([, key]) => key);
  const kept = Object.entries(values).filter(([key]) => declared.includes(key));
  return { id, name, protection, ...Object.fromEntries(kept), source };
}

/** Whether one stroke took away most of the code, as pasting over it does. */
function wipesOut(before: string, after: string): boolean {
  const lines = new Set(after.split("\n"));
  const gone = before.split("\n").filter((line) => !lines.has(line)).length;
  return gone > Math.max(2, lines.size / 2);
}

/**
 * The script in the editor. It is one of the link's `algorithms`, or else the starting code, which
 * joins them once it is edited or run. Each keystroke reaches the drafts, and each pause the link.
 */
export function useScript(props: ViewProps) {
  const { link, visit, change } = props;
  const listed = entriesOf(props);
  const scripts = onePerName(listed.filter(isScript));
  const saved: Script = scripts.find(({ name }) => name === link["code.script"]) ??
    scripts[0] ?? { id: "script", name: unusedName([]), source: STARTING_CODE };
  const { name } = saved;
  const isShown = (entry: Entry): entry is Script => isScript(entry) && entry.name === name;

  const [typed, setTyped] = useState<{ visit: number; name: string; source: string }>();
  const pending = typed?.visit === visit && typed.name === name;
  const source = pending ? typed.source : saved.source;
  const entriesWith = (edit: (script: Script) => Script) =>
    (scripts.length > 0 ? listed : [...listed, saved]).map((entry) =>
      isShown(entry) ? edit(withSource(entry, source)) : entry,
    );
  const entries = entriesWith((script) => script);

  function write(next: Entry[], shown = name, history?: "replace") {
    const several = onePerName(next.filter(isScript)).length > 1;
    change({ algorithms: algorithmsText(next), "code.script": several ? shown : null }, history);
    setTyped(undefined);
  }

  // Keystrokes and timers can come faster than renders.
  const latest = useRef({ source, flush() {} });
  latest.current = { source, flush: () => pending && write(entries, name, "replace") };
  useEffect(() => {
    const timer = setTimeout(() => latest.current.flush(), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);

  return {
    script: withSource(saved, source),
    /** The link's scripts, which may be none. */
    scripts,
    /** The link's algorithms, with the script as it stands. */
    entries,
    edit(next: string) {
      const before = latest.current.source;
      keepDraft(name, next, wipesOut(before, next) ? undefined : before);
      latest.current.source = next;
      setTyped({ visit, name, source: next });
    },
    flush: () => latest.current.flush(),
    replace: (next: string) => write(entriesWith((script) => withSource(script, next))),
    rename(next: string) {
      keepDraft(next, source);
      write(
        entriesWith((script) => ({ ...script, name: next })),
        next,
      );
    },
    add() {
      const fresh = unusedName(entries.filter(isScript));
      write([...entries, { id: "script", name: fresh, source: STARTING_CODE }], fresh);
    },
    remove() {
      const others = entries.filter((entry) => !isShown(entry));
      write(others.length > 0 ? others : [USUAL_RIVAL], "");
    },
  };
}

export type Workpiece = ReturnType<typeof useScript>;
