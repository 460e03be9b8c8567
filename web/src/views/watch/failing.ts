import { useEffect, useRef, useState } from "preact/hooks";
import type { Disc } from "../../map/disc";
import type { MapTarget } from "../../map/network_map";
import type { ViewProps } from "../../state/view";
import { type Chosen, chosenText, onlyLink, PREFIXES, readChosen } from "./failure_keys";
import type { Frame } from "./player";

/** Browsers limit how often the address may change. */
const DISC_GAP_MS = 350;

/** The failure that the link asks for, and the ways in which the panel and the map change it. */
export function useFailing({ link, change }: ViewProps, { run }: Frame) {
  const chosen = readChosen(link["watch.cut"] ?? "", run.topology) ?? { parts: [] };
  const { parts } = chosen;
  const plain = !chosen.disc && (parts.length === 0 || onlyLink(parts) !== null);
  const [several, setSeveral] = useState(!plain);
  useEffect(() => {
    if (!plain) setSeveral(true);
  }, [plain]);

  const set = (changes: Partial<Chosen>, history?: "replace") =>
    change({ "watch.cut": chosenText({ ...chosen, ...changes }) }, history);
  const toggle = (part: string, others = parts) =>
    set({ parts: parts.includes(part) ? parts.filter((one) => one !== part) : [...others, part] });

  // A moving disc is drawn at once, and the link follows it.
  const [moved, moveDisc] = useState<Disc | null>(null);
  const write = useRef(() => {});
  write.current = () => {
    if (moved && chosen.disc) set({ disc: moved }, "replace");
    moveDisc(null);
  };
  useEffect(() => {
    if (!moved) return;
    const timer = setInterval(() => write.current(), DISC_GAP_MS);
    return () => clearInterval(timer);
  }, [moved !== null]);

  return {
    parts,
    disc: chosen.disc && (moved ?? chosen.disc),
    /** Whether it is one link at most. */
    plain,
    /** Whether a choice on the map adds to the failure, and may be a node. */
    several,
    setSeveral,
    set,
    toggle,
    moveDisc,
    pickOnMap: ({ kind, index }: MapTarget) =>
      toggle(`${PREFIXES[kind]}${index}`, several ? parts : []),
  };
}

export type Failing = ReturnType<typeof useFailing>;
