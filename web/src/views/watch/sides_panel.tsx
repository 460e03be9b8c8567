import type { Paths, Role, Route, Verdict, WatchedRun } from "../../engine/watch";
import { MapThumbnail } from "../../map/map_thumbnail";
import { ScriptText } from "../../setup/script_consent";
import { Button, Checkbox } from "../../ui/controls";
import { count, counted, listed } from "../../ui/format";
import { Marker, seriesStyles } from "../../ui/series";
import { bandOf, layerName } from "./layers";
import { BAD, endStyle, loadStyle, obstacleLinks, verdictPaths } from "./map_marks";
import {
  capitalised,
  costName,
  effective,
  fibreEnds,
  gsnrNote,
  km,
  pathName,
  slotsName,
  windowName,
} from "./names";
import type { PartProps } from "./part";
import { reasonTitle } from "./reasons";

/** The ways in which the answers differ, most telling first. */
function contrasts(run: WatchedRun, verdicts: Verdict[]): string[] {
  const names = (some: { algorithm: number }[], verb: string) =>
    `${listed(some.map(({ algorithm }) => run.algorithms[algorithm].label))} ${verb}${some.length === 1 ? "s" : ""}`;
  const accepted = verdicts.flatMap(({ algorithm, paths }) =>
    paths ? { algorithm, ...paths } : [],
  );
  const blocked = verdicts.filter(({ paths }) => !paths);
  if (verdicts.length === 1) return [];
  if (accepted.length === 0) return ["All of them block this request."];

  const pairs = accepted.filter(({ backup }) => backup);
  const notes: string[] = [];
  if (blocked.length > 0) {
    const finders =
      pairs.length > 0 ? `${names(pairs, "find")} a pair` : `${names(accepted, "find")} a path`;
    notes.push(`${names(blocked, "block")} where ${finders}.`);
  }
  for (const pair of pairs.filter(({ working }) => working.own_slots < working.slots)) {
    const { own_slots, slots } = pair.working;
    notes.push(
      `${names([pair], "widen")} its working path from ${own_slots} to ${slots} slots to match the backup.`,
    );
  }
  const sharers = pairs.filter(({ reused_slots }) => reused_slots > 0);
  if (sharers.length > 0)
    notes.push(`${names(sharers, "save")} spectrum by sharing it with other backups.`);
  const best = (key: "cost" | "effective_km") => {
    const least = Math.min(...pairs.map((pair) => pair[key]));
    return pairs.filter((pair) => pair[key] === least);
  };
  if (best("cost").length < pairs.length) {
    notes.push(`${names(best("cost"), "find")} the cheapest pair.`);
    const pricers = verdicts.filter(
      ({ paths, prices }) => prices && paths && paths.cost > best("cost")[0].cost,
    );
    if (pricers.length > 0)
      notes.push(`${names(pricers, "pay")} more, to leave room for later requests.`);
    if (!best("effective_km").some((pair) => best("cost").includes(pair))) {
      notes.push(
        `${names(best("effective_km"), "find")} the ${run.noise ? "least effective length" : "shortest"}.`,
      );
    }
  }
  return notes.length > 0 || pairs.length < 2
    ? notes
    : ["All accept it, with pairs of equal cost."];
}

function RouteLine(props: { run: WatchedRun; kind: Role; route: Route }) {
  const { run, kind, route } = props;
  const share = (slots: number) => `${(100 * slots) / bandOf(run, route.layer).slots}%`;
  const layer = layerName(run, route.layer);
  const width = counted(route.slots, "slot").replace(" ", "\u00a0");
  return (
    <div class={`side-route ${kind}`}>
      <span class="visually-hidden">
        {kind} path {pathName(run, route.fibres)}, {slotsName(route)}:{" "}
      </span>
      {km(route.km)} · {run.modulations[route.modulation].name} ·{" "}
      {route.own_slots < route.slots ? <mark>{width}</mark> : width}
      {(layer || run.noise) && (
        <div class="help">
          {layer}
          {gsnrNote(route, layer && " · ")}
        </div>
      )}
      <div class="window-bar" title={windowName(run, route)}>
        <div style={{ left: share(route.first_slot), width: share(route.slots) }} />
      </div>
    </div>
  );
}

/** A card for each algorithm's answer, after one for the user's `own`. */
export function Sides({
  frame,
  catalogue,
  access,
  hand,
  own,
  onShow,
}: PartProps & { own: Paths | null }) {
  const { run, moment } = frame;
  const series = seriesStyles(catalogue, run.algorithms);
  const { request } = moment;
  const yours = own && {
    algorithm: -1,
    paths: own,
    obstacle: null,
    proven: true,
    request_class: null,
    fault: null,
    refused: null,
    log: [],
    prices: null,
  };
  const compared = yours ? [yours, ...moment.compared] : moment.compared;
  // One frame for all the small maps, so that they can be compared at a glance.
  const fibres = compared.flatMap(verdictPaths).flatMap((path) => path.fibres);
  const small = run.topology.nodes.length <= 12;
  const nodes = small
    ? [...run.topology.nodes.keys()]
    : [request.source, request.target, ...fibres.flatMap((fibre) => fibreEnds(run, fibre))];

  function side(verdict: Verdict) {
    const { algorithm, paths, obstacle, proven, request_class, fault, log } = verdict;
    const mine = verdict === yours;
    const { label, protects } = run.algorithms[algorithm] ?? { label: "Yours", protects: true };
    const shown = hand || moment.by_hand ? mine : algorithm === moment.shown.algorithm;
    const name = (
      <>
        {!mine && <Marker series={series[algorithm]} />} {label}
      </>
    );
    const crossed = obstacleLinks(run, verdict);
    return (
      <li key={algorithm} class={shown ? "stack side shown" : "stack side"} aria-label={label}>
        {hand ? (
          <b>{name}</b>
        ) : (
          <Button
            aria-pressed={shown}
            disabled={access("sides") === "locked"}
            onClick={() => onShow(mine ? undefined : algorithm)}
          >
            {name}
          </Button>
        )}
        <MapThumbnail
          topology={run.topology}
          nodes={nodes}
          paths={verdictPaths(verdict)}
          linkStyle={(link) => ({
            ...loadStyle(0.2),
            cross: crossed.includes(link) ? BAD : undefined,
          })}
          nodeStyle={(node) => endStyle(request, node) ?? { nameless: !small }}
        />
        {obstacle && <p class="blocked">Blocked: {reasonTitle(obstacle.reason, protects)}</p>}
        {fault && <p class="blocked">{fault.message}</p>}
        {paths && <RouteLine run={run} kind="working" route={paths.working} />}
        {paths?.backup && <RouteLine run={run} kind="backup" route={paths.backup} />}
        {paths && (
          <p>
            <b>{capitalised(costName(run, paths.cost))}</b> · {km(paths.km)}
            <br />
            Takes {counted(paths.new_slots, "free slot")}
            {paths.reused_slots > 0 && `, shares ${count(paths.reused_slots)}`}
            {!paths.backup && ", no backup"}
            {!proven && <mark>Unproven</mark>}
          </p>
        )}
        {request_class && <p class="help">Class: {request_class.replaceAll("_", " ")}</p>}
        {log.length > 0 && <ScriptText label="It logged" text={log.join("\n")} />}
      </li>
    );
  }

  return <ul class="sides">{compared.map(side)}</ul>;
}

export function SidesPanel(props: PartProps) {
  const { run, moment, question } = props.frame;
  if (!question.compare) return null;
  const locked = props.access("sides") === "locked";
  const askOthers = (on: boolean) => props.change({ "watch.others": on ? "1" : null });
  return (
    <div class="stack">
      <p class="why">
        {contrasts(run, moment.compared).join(" ") || "Each algorithm's answer to this request."}
      </p>
      <Sides {...props} own={moment.kept} />
      <p class="help">
        All are asked about the same request on the same spectrum. A bar shows where a path's slots
        lie. Cost is {effective(run, "length")} × slots, over both paths. Choose an algorithm to see
        its answer in full.
      </p>
      {run.algorithms.some(({ chosen }) => !chosen) && (
        <Checkbox
          checked={props.link["watch.others"] === "1"}
          disabled={locked}
          onChange={askOthers}
        >
          Also ask the algorithms that are not in this experiment
        </Checkbox>
      )}
      {props.link["watch.others"] === "1" &&
        [...new Set(run.not_applicable.map(({ unhonoured }) => unhonoured))].map((what) => (
          <p key={what} class="help">
            Not applicable:{" "}
            {listed(
              run.not_applicable.flatMap((one) => (one.unhonoured === what ? one.label : [])),
            )}
            , which cannot honour {what}.
          </p>
        ))}
    </div>
  );
}
