// A broken rule in words. The core finds the rule and the place.

import type { Draft, WatchedRun } from "../../engine/watch";
import { counted } from "../../ui/format";
import { fibreEnds, fibreName, km, linkName, nodeName, windowName } from "./names";

export interface Finding {
  /** `unfinished` is no fault. */
  kind: "legal" | "unfinished" | "broken";
  title: string;
  why: string;
}

export const ROLE_NAMES = { working: "working path", backup: "backup" };

function sharedPart(run: WatchedRun, { working }: Draft, fibre: number): string {
  if (run.disjoint === "fibre") return `the fibre ${fibreName(run, fibre)}`;
  return working?.fibres.some((own) => own >> 1 === fibre >> 1)
    ? `the link ${linkName(run, fibre >> 1)}`
    : `the node ${nodeName(run, fibreEnds(run, fibre)[1])}`;
}

export function findingOf(run: WatchedRun, draft: Draft): Finding {
  if (!draft.breach) return { kind: "legal", title: "Your route breaks no rule", why: "" };
  const { rule, role, fibre, slot } = draft.breach;
  const [name, path] = [ROLE_NAMES[role], draft[role]];
  const broken = (title: string, why: string): Finding => ({ kind: "broken", title, why });
  if (!path || rule === "reaches_target") {
    return { kind: "unfinished", title: `Draw the ${name}`, why: "" };
  }
  switch (rule) {
    case "disjoint":
      return broken(
        `Not disjoint: both paths use ${sharedPart(run, draft, fibre)}`,
        "One failure there would take the working path and the backup together. Send one of them another way.",
      );
    case "within_reach":
      return broken(
        `Out of reach: the ${name} is ${km(path.km)} long`,
        `No modulation carries a signal further than ${km(run.modulations[path.modulation].reach_km ?? 0)}.`,
      );
    case "within_spectrum":
      return broken(
        `The ${name}'s window runs off the spectrum`,
        `It needs ${counted(path.slots, "slot")} side by side (contiguity), and a fibre's last is slot ${run.slots - 1}.`,
      );
    case "free_window":
      return broken(
        `Slot ${slot} is taken on ${fibreName(run, fibre)}`,
        `The ${name} needs ${windowName(path)} to be free on every one of its fibres (continuity). Move its window, or take another way.`,
      );
    case "loopless":
      return broken(`The ${name} has a loop`, "A path visits no node twice.");
    default:
      return broken(
        `The ${name} does not join up`,
        "A path leads link by link from the request's first node to its second.",
      );
  }
}
