// The changes to the link that take a script to Compare or to Watch.

import { challengeOf, USUAL_RIVAL } from "../../link/challenge";
import type { Link } from "../../link/codec";
import defaults from "../../link/defaults.json";
import { listOf } from "../../link/keys";
import { algorithmsText, isScript } from "../../link/scripts";
import { SET_ASIDE } from "../../state/bouts";
import { watchKeysOf } from "../../state/faults";
import type { ViewProps } from "../../state/view";
import type { Foul } from "./referee";
import type { Workpiece } from "./use_script";

/** Has the core check the experiment with the script in it, and its rival beside that. */
async function withRival(props: ViewProps, { entries, script }: Workpiece) {
  const { engine, settings, link, access } = props;
  const rival = challengeOf(link)?.rival ?? USUAL_RIVAL;
  const complete = entries.includes(rival) || access("algorithms") !== "open";
  const all = complete ? entries : [...entries, rival];
  // Differences are first minus second, and must have the sign that a trial gives them.
  const algorithms = algorithmsText([
    ...all.filter(isScript),
    ...all.filter((one) => !isScript(one)),
  ]);
  const checked = await engine.call("check_settings", { settings: { ...settings, algorithms } });
  const own = checked.algorithms.find((one) => one.script?.name === script.name);
  const pair = checked.algorithms.filter((one) => one === own || one.text === rival);
  const texts = pair.length === 2 ? pair.map(({ text }) => text) : [];
  return { algorithms, own: own?.text ?? "", pair: texts.join() };
}

export async function toCompare(props: ViewProps, workpiece: Workpiece): Promise<Link> {
  const { algorithms, pair } = await withRival(props, workpiece);
  const { link } = props;
  const charts = link.charts ? listOf(link.charts) : defaults.charts;
  const shown = props.access("settings") === "open" && {
    charts: [...new Set(["bandwidth_blocking", "difference", ...charts])].join(),
    table: link.table || "differences",
  };
  const metric = link["compare.metric"] || "bandwidth_blocking";
  return {
    algorithms,
    view: "",
    run: "1",
    "compare.pair": pair,
    "compare.metric": metric,
    ...shown,
  };
}

export async function toWatch(props: ViewProps, workpiece: Workpiece): Promise<Link> {
  const { algorithms, own } = await withRival(props, workpiece);
  return { algorithms, view: "watch", "watch.driver": own, "watch.shown": "" };
}

/** Whether `toFoul` may make its changes. */
export const canShowFoul = ({ access }: ViewProps) =>
  (["views", "network", "loads", "settings"] as const).every((name) => access(name) === "open");

/** Changes no more of the link's experiment than it takes to hold the request that failed. */
export function toFoul(props: ViewProps, { entries }: Workpiece, { fault, checked }: Foul) {
  const own = props.problem ? undefined : props.checked?.experiment;
  const { experiment, settings } = checked;
  const protection = checked.algorithms[0].script?.protection;
  const demanding = entries.map((entry) =>
    isScript(entry) && entry.name === fault.name && fault.line === null
      ? { ...entry, protection }
      : entry,
  );
  const sameNetwork = props.checked?.settings.topology === settings.topology;
  const loads = [...((sameNetwork && own?.loads) || []), ...(experiment.loads ?? [])];
  const { run = 0, number = 0 } = fault.place ?? {};
  const reaches = own?.loads && !own.may_stop_early && run < own.most_runs && number < own.requests;
  const { requests = "", warmup = "", runs = "" } = settings;
  return {
    ...Object.fromEntries(SET_ASIDE.map((key) => [key, null])),
    ...(!sameNetwork && { topology: settings.topology }),
    ...(!reaches && { requests, warmup, runs }),
    loads: [...new Set(loads)].sort((a, b) => a - b).join(),
    algorithms: algorithmsText(demanding),
    ...watchKeysOf(fault, checked, props.link),
  };
}
