// How the moment on show came out: in a line for the reader, and as facts for a lesson.

import type { CheckedSettings } from "../../engine/setup";
import type { Facts } from "../../link/presets";
import { count } from "../../ui/format";
import { findingOf } from "./breaches";
import { amount, linkName, nodeName, percent, requestName } from "./names";
import type { Frame } from "./player";
import { reasonTitle } from "./reasons";
import { algorithmKeys } from "./watch_keys";

/** Whether the route on show was made by hand and is in the run, as a draft over it is not. */
export function showsKept({ moment: { by_hand, kept, draft } }: Frame): boolean {
  return by_hand && (!draft || JSON.stringify(draft.paths) === JSON.stringify(kept));
}

/** The connections that the one link asked about would cost. */
function lossOf({ moment, question }: Frame) {
  const link = question.cut ?? -1;
  if (!moment.cuts || link < 0) return undefined;
  const [hit, saved] = moment.cuts.links[link];
  return { link, saved, lost: hit - saved };
}

/** Whether it is good news, bad news or neither, and the news. */
function verdictOf(frame: Frame): [good: boolean | undefined, text: string] {
  const { run, moment } = frame;
  const { draft, cuts, shown } = moment;
  if (draft) {
    const { kind, title } = findingOf(frame, draft);
    if (!draft.working && shown.obstacle)
      return [undefined, `${run.algorithms[shown.algorithm].label} blocks it. ${title}`];
    if (!draft.paths) return [kind === "broken" ? false : undefined, title];
    return [
      true,
      `${showsKept(frame) ? "Your route is kept" : title}: cost ${amount(draft.paths.cost)}`,
    ];
  }
  const { label, protects } = run.algorithms[shown.algorithm];
  const who = moment.by_hand ? "Your route" : label;
  if (shown.fault) return [false, `${who} ${shown.refused ? "breaks a rule" : "fails"}`];
  const loss = lossOf(frame);
  if (loss) {
    const fates = `${count(loss.saved)} saved, ${count(loss.lost)} lost`;
    return [loss.lost === 0, `${who}, with ${linkName(run, loss.link)} cut: ${fates}`];
  }
  if (cuts?.hit)
    return [
      cuts.switched === cuts.hit,
      `${who}: ${percent(cuts.switched, cuts.hit)} survive a cut`,
    ];
  // Only the algorithm that runs the network does anything. The others are asked.
  const does = (verb: string) =>
    shown.algorithm === frame.start.algorithm ? `${verb}s` : `would ${verb}`;
  if (shown.obstacle)
    return [false, `${who} ${does("block")} it: ${reasonTitle(shown.obstacle.reason, protects)}`];
  return [
    true,
    `${who} ${does(moment.by_hand ? "serve" : "accept")} it: cost ${amount(shown.paths?.cost ?? 0)}`,
  ];
}

/** What a saved picture is of. */
export function captionOf(frame: Frame): string {
  const { run, moment } = frame;
  const request = `request ${count(moment.number)}: ${requestName(run, moment.request)}`;
  return `${run.topology.name || "Your network"}, ${request}. ${verdictOf(frame)[1]}.`;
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
  const loss = lossOf(frame);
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
    cut: loss?.link ?? null,
    lost: loss?.lost ?? null,
  };
}
