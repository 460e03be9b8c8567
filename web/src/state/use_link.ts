import { useCallback, useEffect, useRef, useState } from "preact/hooks";
import { writeAddress } from "../link/address";
import type { Link } from "../link/codec";
import { isPageKey } from "../link/keys";
import { filledIn, fragmentOf, readFragment } from "../link/resolve";
import type { Change } from "./view";

/** The page's state, kept in step with the address. */
export function useLink() {
  // `visit` counts whole links opened, as against single keys changed.
  const [state, setState] = useState(() => ({ ...readFragment(location.hash), visit: 0 }));
  const latest = useRef(state);

  const show = useCallback((next: typeof state) => {
    latest.current = next;
    setState(next);
  }, []);

  useEffect(() => {
    const follow = () => show({ ...readFragment(location.hash), visit: latest.current.visit + 1 });
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, [show]);

  const change: Change = useCallback(
    (keys, history = "push") => {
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
    },
    [show],
  );

  /** Replaces every key. */
  const open = useCallback(
    (link: Link) => {
      writeAddress(fragmentOf(link), "push");
      show({ link, problems: [], visit: latest.current.visit + 1 });
    },
    [show],
  );

  return { ...state, change, open };
}
