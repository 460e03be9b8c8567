import type { Obstacle, Paths, Role, Route, WatchedRun } from "../../engine/watch";
import { ScriptText } from "../../setup/script_consent";
import { Notice } from "../../ui/controls";
import { amount, count, counted } from "../../ui/format";
import { bandName, bandOf, inPlace, layerName } from "./layers";
import { priceText } from "./map_marks";
import {
  capitalised,
  costName,
  decibels,
  effectiveKm,
  fibreName,
  km,
  pathName,
  ROLE_NAMES,
  ROLES,
  weight,
  windowName,
} from "./names";
import { NoiseBudget } from "./noise_budget";
import type { PartProps } from "./part";
import type { Frame } from "./player";
import { explanation, reasonTitle } from "./reasons";
import type { Row } from "./spectrum_draw";
import { SpectrumPicture } from "./spectrum_picture";

function reachNote(run: WatchedRun, route: Route): string {
  const { modulation, own_modulation, layer } = route;
  const { name, level } = run.modulations[modulation];
  if (own_modulation >= 0 && own_modulation !== modulation)
    return `${name}, to match the other path`;
  if (run.noise) {
    const [own, next] = run.noise.needed_db.slice(modulation).map(decibels);
    if (own_modulation < 0) return `${name} needs ${own}`;
    const beyond = next ? `; ${run.modulations[modulation + 1].name} ${next}` : "";
    return `${name} (needs ${own}${beyond})`;
  }
  const { modulations } = bandOf(run, layer);
  const band = inPlace(bandName(run, layer));
  const reach_km = modulations.find((m) => m.name === name)?.reach_km;
  if (own_modulation < 0) return `${name} reaches only ${km(reach_km ?? 0)}${band}`;
  const reach = reach_km === null ? "any distance" : km(reach_km ?? 0);
  const next = modulations.filter((m) => m.level > level).sort((a, b) => a.level - b.level)[0];
  const beyond = next?.reach_km ? `; ${next.name} only ${km(next.reach_km)}` : "";
  return `${name} (reaches ${reach}${band}${beyond})`;
}

/** One path, with its arithmetic. A path that was only wanted has no window and no cost. */
function RouteFacts(props: { frame: Frame; kind: Role; route: Route }) {
  const { frame, kind, route } = props;
  const { run, moment } = frame;
  const title = capitalised(ROLE_NAMES[kind]);
  const held = moment.shown.paths !== null;
  const { prices } = moment.shown;
  const { level } = run.modulations[route.modulation];
  const quotient = `⌈${amount(moment.request.gbps)} ÷ (${amount(run.slot_gbps)} × ${level})⌉`;
  return (
    <section class={`route ${kind}`} aria-label={title}>
      <h4>
        <span>
          {title}
          {!held && " that it wanted"}
        </span>{" "}
        {pathName(run, route.fibres)}
      </h4>
      <dl>
        {run.noise && <dt>Length</dt>}
        {run.noise && (
          <dd>
            {km(route.km)}, which counts as {effectiveKm(run, route.effective_km)}
          </dd>
        )}
        <dt>{run.noise ? "GSNR" : "Length"}</dt>
        <dd>
          {route.gsnr_db === undefined
            ? km(route.km)
            : decibels(route.gsnr_db) + inPlace(bandName(run, route.layer))}
          {route.own_modulation === route.modulation ? ", so " : ". "}
          {reachNote(run, route)}
        </dd>
        <dt>Width</dt>
        <dd>
          {route.own_modulation < 0 && "If it reached: "}
          {quotient}
          {run.guard > 0 && ` + ${run.guard} guard`} = <b>{counted(route.slots, "slot")}</b>
          {route.own_slots < route.slots && (
            <mark>
              Widened: on its own it would use {run.modulations[route.own_modulation].name} and{" "}
              {counted(route.own_slots, "slot")}.
            </mark>
          )}
        </dd>
        {held && <dt>Window</dt>}
        {held && <dd>{windowName(run, route)}</dd>}
        {prices && <dt>Prices</dt>}
        {prices && <dd>{route.fibres.map((fibre) => priceText(prices[fibre])).join(", ")}</dd>}
        {held && <dt>Cost</dt>}
        {held && (
          <dd>
            {effectiveKm(run, route.effective_km)} × {route.slots} {run.noise ? "≈" : "="}{" "}
            {weight(run, route.cost)}
          </dd>
        )}
      </dl>
    </section>
  );
}

function Totals({ run, paths }: { run: WatchedRun; paths: Paths }) {
  const { backup, new_slots, reused_slots } = paths;
  const apart = {
    link: "no link",
    fibre: "no fibre",
    node: "no link and no node on the way",
    risk: "no link and no risk group",
  };
  return (
    <p>
      <b>
        {backup ? "Together: " : "In all: "}
        {km(paths.km)}, {costName(run, paths.cost)}.
      </b>{" "}
      It takes {counted(new_slots, "free slot")}, counted over all its fibres
      {run.two_way && " in both directions"}
      {reused_slots > 0 && `, and shares ${count(reused_slots)} more with other backups`}.{" "}
      {backup
        ? `The two paths have ${apart[run.disjoint]} in common.`
        : "It has no backup, so any cut on its path ends it."}
      {paths.shared && reused_slots === 0 && " Later backups may share the slots of this one."}
    </p>
  );
}

/** The fibres that a blocked request wanted, and under them what is free on them all. */
function Gaps({ frame, obstacle, onPoint }: PartProps & { obstacle: Obstacle }) {
  const { wanted, shortages, without_window } = obstacle;
  const { run } = frame;
  const row = (fibre: number, layer: number, mark?: "bad"): Row => ({
    label: fibreName(run, fibre),
    fibres: [fibre],
    layer,
    mark,
  });
  const rows = shortages.map(({ fibre, layer }) => row(fibre, layer, "bad"));
  for (const role of ROLES) {
    const path = (without_window === role || without_window === "both") && wanted?.[role];
    if (path) rows.push(...path.fibres.map((fibre) => row(fibre, path.layer)));
  }
  if (rows.length === 0) return null;

  const [{ layer }] = rows;
  const fibres = rows.flatMap((one) => one.fibres);
  if (without_window) rows.push({ label: "Any", fibres, layer, mark: "bad" });
  const own = run.cores > 1 ? ", each in the core with its widest gap" : "";
  return (
    <SpectrumPicture
      frame={frame}
      label="Spectrum of the fibres in the way"
      slots={Math.max(...rows.map((one) => bandOf(run, one.layer).slots))}
      rowCount={rows.length}
      row={(index) => rows[index]}
      lit={new Set()}
      room={Math.min(260, Math.max(150, 14 * rows.length))}
      zoom={0}
      hint={
        without_window
          ? `The last row is dark wherever any of these fibres is taken${inPlace(layerName(run, layer))}.`
          : `The fibres that fall short${own}.`
      }
      onPoint={onPoint}
    />
  );
}

export function DecisionPanel(props: PartProps) {
  const { frame, catalogue } = props;
  const { run, moment } = frame;
  const { algorithm, paths, obstacle, proven, request_class, fault, refused, log } = moment.shown;
  const { id, label, protects } = run.algorithms[algorithm];
  const pair = paths ?? refused ?? (obstacle?.reason === "missed" ? null : obstacle?.wanted);
  const info = catalogue.algorithms.find((one) => one.id === id);
  const exact = Boolean(info?.objective);
  const why =
    obstacle && explanation({ run, request: moment.request, obstacle, label, protects, exact });
  let verdict = obstacle ? `blocks it: ${reasonTitle(obstacle.reason, protects)}` : "accepts it";
  if (fault) verdict = refused ? "breaks a rule" : "fails";
  return (
    <div class="stack">
      <div>
        <h3 class={paths ? "verdict accepted" : "verdict blocked"}>
          {moment.by_hand ? "You routed it by hand" : `${label} ${verdict}`}
        </h3>
        <p class="help" hidden={moment.by_hand}>
          {info?.summary} {run.noise && info && "With noise, it goes by effective length."}{" "}
          {request_class && `This request's class: ${request_class.replaceAll("_", " ")}.`}
        </p>
      </div>
      {log.length > 0 && <ScriptText label="It logged" text={log.join("\n")} />}
      {paths && !proven && (
        <Notice kind="warning">
          Unproven: the search used up its budget of steps. This is the best pair that it had found,
          and a better one may exist.
        </Notice>
      )}
      {why && <p class="why">{why.join(" ")}</p>}
      {obstacle && <Gaps {...props} obstacle={obstacle} />}
      {pair && <NoiseBudget run={run} pair={pair} />}
      {pair && <RouteFacts frame={frame} kind="working" route={pair.working} />}
      {pair?.backup && <RouteFacts frame={frame} kind="backup" route={pair.backup} />}
      {paths && <Totals run={run} paths={paths} />}
      {paths && moment.shown.prices && (
        <p class="help">
          {label} does not minimise this cost. It weighs slots by their fibres' prices, which rise
          as a fibre fills, and prefers low windows that leave no gaps.
        </p>
      )}
      {pair && (
        <p class="help">
          Width = ⌈bit rate ÷ (Gb/s per slot × modulation level)⌉ + guard, where ⌈&nbsp;⌉ rounds up.
          A higher level packs more into a slot, but{" "}
          {run.noise ? "needs a higher GSNR" : "reaches less far"}.
        </p>
      )}
    </div>
  );
}
