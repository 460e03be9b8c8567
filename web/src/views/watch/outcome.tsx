// How the moment on show came out: in a line for the reader, and as facts for a lesson.

import type { CheckedSettings } from "../../engine/setup";
import type { Facts } from "../../link/presets";
import { nameOf } from "../../setup/network_choices";
import { count } from "../../ui/format";
import { findingOf } from "./breaches";
import { onlyLink, partsOf } from "./failure_keys";
import { bandOf, placeOf } from "./layers";
import { costName, failureName, nodeName, rankingTitle, requestName } from "./names";
import type { Frame } from "./player";
import { reasonTitle } from "./reasons";
import { algorithmKeys } from "./watch_keys";

/** Whether the route on show was made by hand and is in the run, as a draft over it is not. */
export function showsKept({ moment: { by_hand, kept, draft } }: Frame): boolean {
  return by_hand && (!draft || JSON.stringify(draft.paths) === JSON.stringify(kept));
}

/** Whether it is good news, bad news or neither, and the news. */
function verdictOf(frame: Frame): [good: boolean | undefined, text: string] {
  const { run, moment, question } = frame;
  const { draft, cuts, ranking, shown } = moment;
  if (draft) {
    const { kind, title } = findingOf(frame, draft);
    if (!draft.working && shown.obstacle)
      return [undefined, `${run.algorithms[shown.algorithm].label} blocks it. ${title}`];
    if (!draft.paths) return [kind === "broken" ? false : undefined, title];
    return [
      true,
      `${showsKept(frame) ? "Your route is kept" : title}: ${costName(run, draft.paths.cost)}`,
    ];
  }
  const { label, protects } = run.algorithms[shown.algorithm];
  const who = moment.by_hand ? "Your route" : label;
  if (shown.fault) return [false, `${who} ${shown.refused ? "breaks a rule" : "fails"}`];
  if (ranking?.hit && question.rank) {
    return [ranking.lost === 0, `${who}: ${rankingTitle(ranking, question.rank)}`];
  }
  if (cuts && !ranking) {
    const fates = `${count(cuts.hit - cuts.lost)} saved, ${count(cuts.lost)} lost`;
    const what = `${failureName(run, question.cut) || "nothing"} ${question.cut?.nodes.length ? "down" : "cut"}`;
    return [cuts.lost === 0, `${who}, with ${what}: ${fates}`];
  }
  // Only the algorithm that runs the network does anything. The others are asked.
  const does = (verb: string) =>
    shown.algorithm === frame.start.algorithm ? `${verb}s` : `would ${verb}`;
  if (shown.obstacle)
    return [false, `${who} ${does("block")} it: ${reasonTitle(shown.obstacle.reason, protects)}`];
  return [
    true,
    `${who} ${does(moment.by_hand ? "serve" : "accept")} it: ${costName(run, shown.paths?.cost ?? 0)}`,
  ];
}

/** What a saved picture is of. */
export function captionOf(frame: Frame): string {
  const { run, moment } = frame;
  const request = `request ${count(moment.number)}: ${requestName(run, moment.request)}`;
  return `${nameOf(run.topology)}, ${request}. ${verdictOf(frame)[1]}.`;
}

export function Outcome({ frame, playing }: { frame: Frame; playing: boolean }) {
  const { run, moment, question } = frame;
  const [good, text] = verdictOf(frame);
  return (
    <p class="outcome" aria-live={playing ? "off" : "polite"}>
      <span>
        <b>{question.pose ? "Your request" : `Request ${count(moment.number)}`}:</b>{" "}
        {requestName(run, moment.request)}.
      </span>{" "}
      <b class={good === undefined ? undefined : good ? "accepted" : "blocked"}>{text}.</b>
    </p>
  );
}

/** Pages around this one rely on these names. See docs/links.md. */
export function factsOf(frame: Frame, checked: CheckedSettings, playing: boolean): Facts {
  const { run, moment, question } = frame;
  const { request, shown, draft } = moment;
  const paths = draft ? draft.paths : shown.paths;
  const working = paths?.working;
  const failed = question.cut && !question.rank ? partsOf(question.cut) : null;
  return {
    playing,
    request: moment.number,
    source: nodeName(run, request.source),
    target: nodeName(run, request.target),
    gbps: request.gbps,
    posed: question.pose !== undefined,
    algorithm: draft || moment.by_hand ? "hand" : algorithmKeys(checked, run)[shown.algorithm],
    kept: showsKept(frame),
    accepted: paths !== null,
    reason: (draft ? draft.breach?.rule : shown.obstacle?.reason) ?? null,
    cost: paths?.cost ?? null,
    modulation: working ? run.modulations[working.modulation].name : null,
    gsnr_db: working?.gsnr_db ?? null,
    band: working && run.bands.length > 1 ? bandOf(run, working.layer).name : null,
    core: working && run.cores > 1 ? placeOf(run, working.layer).core : null,
    cut: failed && onlyLink(failed),
    failed: failed?.join() ?? null,
    lost: failed && (moment.cuts?.lost ?? null),
  };
}
