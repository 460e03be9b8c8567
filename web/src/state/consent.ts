// A link's code is a stranger's code. It runs only once the user has seen it, and clicked.

import { useLayoutEffect, useState } from "preact/hooks";
import { allowedScripts } from "../engine/sandbox";
import { type Algorithm, type Script, scriptsOf } from "../engine/setup";

const watchers = new Set<() => void>();

/** Call it only from a click, beside the source on show. */
export function allowScript(source: string): void {
  allowedScripts.add(source);
  for (const tell of watchers) tell();
}

/** The scripts among `algorithms` that may not run yet. */
export function useUnallowed(algorithms: Algorithm[] = []): Script[] {
  const [, setAllowed] = useState(0);
  useLayoutEffect(() => {
    const tell = () => setAllowed(allowedScripts.size);
    watchers.add(tell);
    return () => watchers.delete(tell);
  }, []);
  return scriptsOf(algorithms).filter(({ source }) => !allowedScripts.has(source));
}
