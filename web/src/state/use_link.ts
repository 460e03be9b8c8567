import { useRef, useState } from "preact/hooks";
import { openedFragment, writeAddress } from "../link/address";
import type { Link } from "../link/codec";
import { isPageKey } from "../link/keys";
import { filledIn, fragmentOf, readFragment } from "../link/resolve";
import { useEvent } from "./use_event";
import type { Change } from "./view";

/** Routes made by hand fit one run of one experiment. */
const HAND_MADE = { "watch.hand": "", "watch.kept": "" };

function arrival(hash: string, visit: number) {
  const { link, problems } = readFragment(hash);
  // Only the bare address of a page of its own gets the welcome, under which nothing runs.
  const welcome = hash === "" && window.parent === window;
  const opened = openedFragment() === hash ? link : readFragment(openedFragment()).link;
  return { link: welcome ? { ...link, run: "" } : link, opened, problems, visit, welcome };
}

/** The page's state, kept in step with the address. `opened` is the link as the visit began. */
export function useLink() {
  const [state, setState] = useState(() => arrival(location.hash, 0));
  const latest = useRef(state);

  function show(next: typeof state) {
    latest.current = next;
    setState(next);
  }

  // By the time of the event, the page may have written its old link over the new address.
  useEvent("hashchange", ({ newURL }) => {
    const next = arrival(new URL(newURL).hash, latest.current.visit + 1);
    // Any other link is written again once it has been read, but the welcome writes none.
    if (next.welcome && location.hash !== "") history.replaceState(null, "", newURL);
    show(next);
  });

  const change: Change = (keys, history = "push") => {
    const { link: before, problems } = latest.current;
    const changed = Object.keys(keys).filter((key) => (keys[key] ?? "") !== (before[key] ?? ""));
    const edited = changed.some((key) => !isPageKey(key));
    // `run=1` is about one experiment in one view, and does not carry over to the next.
    const stale = {
      ...((edited || changed.includes("view")) && { run: "" }),
      ...((edited || changed.some((key) => /^watch\.(run|load|sweep)$/.test(key))) && HAND_MADE),
      // A failure names the parts of one network by their places. A ranking names none.
      ...(changed.includes("topology") &&
        /\d/.test(before["watch.cut"] ?? "") && { "watch.cut": "" }),
    };
    const texts = Object.entries(keys).map(([key, text]) => [key, text ?? ""]);
    const link = filledIn({ ...before, ...stale, ...Object.fromEntries(texts) });
    // A view's own bookkeeping must not sweep away word of a damaged link.
    const kept = history === "replace" ? problems.filter(({ field }) => !(field in keys)) : [];
    if (changed.length === 0 && kept.length === problems.length) return;
    const welcome = latest.current.welcome && history === "replace";
    if (kept.length === 0 && !welcome) writeAddress(fragmentOf(link), history);
    show({ ...latest.current, link, problems: kept, welcome });
  };

  /** Replaces every key. */
  function open(link: Link, history: "push" | "replace" = "push") {
    const fragment = fragmentOf(link);
    writeAddress(fragment, history, fragment);
    show({ link, opened: link, problems: [], visit: latest.current.visit + 1, welcome: false });
  }

  /** Counts the link as it now stands as the one that was opened. */
  function rebase() {
    const { link } = latest.current;
    writeAddress(location.hash.slice(1), "replace", fragmentOf(link));
    show({ ...latest.current, opened: link });
  }

  const revisit = () => show({ ...latest.current, visit: latest.current.visit + 1 });

  return { ...state, change, open, rebase, revisit };
}
