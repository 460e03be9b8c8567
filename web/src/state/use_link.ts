import { useRef, useState } from "preact/hooks";
import { writeAddress } from "../link/address";
import type { Link } from "../link/codec";
import { isPageKey } from "../link/keys";
import { filledIn, fragmentOf, readFragment } from "../link/resolve";
import { useEvent } from "./use_event";
import type { Change } from "./view";

/** The page's state, kept in step with the address. */
export function useLink() {
  const [state, setState] = useState(() => ({ ...readFragment(location.hash), visit: 0 }));
  const latest = useRef(state);

  function show(next: typeof state) {
    latest.current = next;
    setState(next);
  }

  useEvent("hashchange", () =>
    show({ ...readFragment(location.hash), visit: latest.current.visit + 1 }),
  );

  const change: Change = (keys, history = "push") => {
    const { link: before, visit, problems } = latest.current;
    const changed = Object.keys(keys).filter((key) => (keys[key] ?? "") !== (before[key] ?? ""));
    // `run=1` is about one experiment in one view, and does not carry over to the next.
    const stale = changed.some((key) => !isPageKey(key) || key === "view") && { run: "" };
    const texts = Object.entries(keys).map(([key, text]) => [key, text ?? ""]);
    const link = filledIn({ ...before, ...stale, ...Object.fromEntries(texts) });
    // A view's own bookkeeping must not sweep away word of a damaged link.
    const kept = history === "replace" ? problems.filter(({ field }) => !(field in keys)) : [];
    if (changed.length === 0 && kept.length === problems.length) return;
    if (kept.length === 0) writeAddress(fragmentOf(link), history);
    show({ link, problems: kept, visit });
  };

  /** Replaces every key. */
  function open(link: Link) {
    writeAddress(fragmentOf(link), "push");
    show({ link, problems: [], visit: latest.current.visit + 1 });
  }

  return { ...state, change, open };
}
