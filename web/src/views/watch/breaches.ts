// A broken rule in words. The core finds the rule and the place.

import type { Draft, WatchedRun, Window } from "../../engine/watch";
import { counted } from "../../ui/format";
import {
  fibreEnds,
  fibreName,
  groupName,
  km,
  linkName,
  listed,
  nodeName,
  windowName,
} from "./names";
import type { Frame } from "./player";

export interface Finding {
  /** `unfinished` is no fault. */
  kind: "legal" | "unfinished" | "broken";
  title: string;
  why: string;
}

export const ROLE_NAMES = { working: "working path", backup: "backup" };

function sharedPart(run: WatchedRun, { working, breach }: Draft, fibre: number): string {
  if (breach && breach.group >= 0) return groupName(run, breach.group);
  if (run.disjoint === "fibre") return `the fibre ${fibreName(run, fibre)}`;
  return working?.fibres.some((own) => own >> 1 === fibre >> 1)
    ? `the link ${linkName(run, fibre >> 1)}`
    : `the node ${nodeName(run, fibreEnds(run, fibre)[1])}`;
}

/** The connections whose backups reserve a slot. */
function reservers({ run, moment }: Frame, fibre: number, slot: number): string[] {
  const holds = ({ fibres, first_slot, slots }: Window) =>
    slot >= first_slot &&
    slot < first_slot + slots &&
    fibres.some((own) => own === fibre || (run.two_way && own === (fibre ^ 1)));
  return moment.connections.flatMap(({ number, backup }) =>
    backup && holds(backup) ? `#${number}` : [],
  );
}

export function findingOf(frame: Frame, draft: Draft): Finding {
  const { run, question } = frame;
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
    case "free_window": {
      const rivals =
        role === "backup" && question.hand?.shared ? reservers(frame, fibre, slot) : [];
      if (rivals.length > 0) {
        return broken(
          `Slot ${slot} of ${fibreName(run, fibre)} cannot be shared`,
          `It is reserved for ${listed(rivals)}. A backup shares only with other shared backups, and only if no one failure can hit both their working paths: both would then need it at once.`,
        );
      }
      return broken(
        `Slot ${slot} is taken on ${fibreName(run, fibre)}`,
        `The ${name} needs ${windowName(path)} to be free on every one of its fibres (continuity). Move its window, or take another way.`,
      );
    }
    case "loopless":
      return broken(`The ${name} has a loop`, "A path visits no node twice.");
    default:
      return broken(
        `The ${name} does not join up`,
        "A path leads link by link from the request's first node to its second.",
      );
  }
}
