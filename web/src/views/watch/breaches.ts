// A broken rule in words. The core finds the rule and the place.

import type { Draft, WatchedRun, Window } from "../../engine/watch";
import { counted, listed } from "../../ui/format";
import { bandName, bandOf, inPlace, layerCount, layerKinds, layerName } from "./layers";
import {
  fibreEnds,
  fibreName,
  groupName,
  gsnrNote,
  km,
  linkName,
  nodeName,
  ROLE_NAMES,
  windowName,
} from "./names";
import type { Frame } from "./player";
import { reachRule } from "./reasons";

export interface Finding {
  /** `unfinished` is no fault. */
  kind: "legal" | "unfinished" | "broken";
  title: string;
  why: string;
}

function sharedPart(run: WatchedRun, { working, breach }: Draft, fibre: number): string {
  if (breach && breach.group >= 0) return groupName(run, breach.group);
  if (run.disjoint === "fibre") return `the fibre ${fibreName(run, fibre)}`;
  return working?.fibres.some((own) => own >> 1 === fibre >> 1)
    ? `the link ${linkName(run, fibre >> 1)}`
    : `the node ${nodeName(run, fibreEnds(run, fibre)[1])}`;
}

/** The connections whose backups reserve a slot. */
function reservers({ run, moment }: Frame, fibre: number, inLayer: number, slot: number): string[] {
  const holds = ({ fibres, layer, first_slot, slots }: Window) =>
    layer === inLayer &&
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
  const layer = inPlace(layerName(run, path.layer));
  switch (rule) {
    case "disjoint":
      return broken(
        `Not disjoint: both paths use ${sharedPart(run, draft, fibre)}`,
        `One failure there would take the working path and the backup together${layerCount(run) > 1 ? `, whatever their ${layerKinds(run, "and")}` : ""}. Send one of them another way.`,
      );
    case "within_reach":
      return broken(
        `Out of reach: the ${name} is ${km(path.km)} long${gsnrNote(path, ", with ")}`,
        reachRule(run, bandOf(run, path.layer).modulations, bandName(run, path.layer)),
      );
    case "within_spectrum":
      if ((question.hand?.[role].layer ?? 0) !== path.layer) {
        return broken(
          `The ${name} is in a band or core that this network lacks`,
          "Choose a slot for it in the spectrum.",
        );
      }
      return broken(
        `The ${name}'s window runs off the spectrum`,
        `It needs ${counted(path.slots, "slot")} side by side (contiguity), and a fibre's last${layer} is slot ${bandOf(run, path.layer).slots - 1}.`,
      );
    case "free_window": {
      const rivals =
        role === "backup" && question.hand?.shared ? reservers(frame, fibre, path.layer, slot) : [];
      if (rivals.length > 0) {
        return broken(
          `Slot ${slot} of ${fibreName(run, fibre)}${layer} cannot be shared`,
          `It is reserved for ${listed(rivals)}. A backup shares only with other shared backups, and only if no one failure can hit both their working paths: both would then need it at once.`,
        );
      }
      return broken(
        `Slot ${slot} is taken on ${fibreName(run, fibre)}${layer}`,
        `The ${name} needs ${windowName(run, path)} to be free on every one of its fibres (continuity). Move its window, or take another way.`,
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
