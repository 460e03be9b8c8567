// A script against the usual rival on the link's network, short enough to wait for.

import type { Settings } from "../../engine/setup";
import { USUAL_RIVAL } from "../../link/challenge";
import { algorithmsText, type Script } from "../../link/scripts";
import { boutSettings } from "../../state/bouts";
import type { ViewProps } from "../../state/view";
import { type Bout, Foul, type Referee } from "./referee";

const SIZE = { requests: "3000", warmup: "auto", runs: "6" };

/** With less blocking, so few requests tell nothing. With more, all algorithms look alike. */
const WANTED = { least: 0.02, most: 0.07 };
const MAX_PROBES = 12;

export interface Trial extends Bout {
  /** Whether every connection had a backup of its own, as the rival's have. */
  dedicated: boolean;
}

/** Doubles or halves the load until the wanted blocking is passed, and then closes in on it. */
async function busyLoad(referee: Referee, settings: Settings): Promise<number> {
  let [low, load, high] = [0, 100, Infinity];
  for (let probe = 0; probe < MAX_PROBES; probe++) {
    const blocking = await referee.blocking({ ...settings, loads: `${load}` });
    if (blocking < WANTED.least) low = load;
    else if (blocking > WANTED.most) high = load;
    else break;
    const next = Math.round(Math.min(2 * load, (low + high) / 2));
    if (next === low || next === high) break;
    load = next;
  }
  return load;
}

export async function holdTrial(
  props: ViewProps,
  referee: Referee,
  script: Script,
): Promise<Trial> {
  const check = (keys: Settings) =>
    props.engine.call("check_settings", { settings: boutSettings(props, { ...SIZE, ...keys }) });
  const alone = await check({ algorithms: USUAL_RIVAL, loads: "1" });
  const loads = `${await busyLoad(referee, alone.settings)}`;
  const hold = async (entry: Script) =>
    referee.hold(await check({ algorithms: algorithmsText([entry, USUAL_RIVAL]), loads }));

  // No metric tells whether a backup was shared, so the core is first asked to forbid it.
  try {
    return { ...(await hold({ ...script, protection: "dedicated" })), dedicated: true };
  } catch (error) {
    const forAnswer = error instanceof Foul && error.fault.line === null;
    if (!forAnswer || script.protection === "dedicated") throw error;
    return { ...(await hold(script)), dedicated: false };
  }
}
