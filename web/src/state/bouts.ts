// The experiments in which a script meets one rival at one load.

import type { CheckedSettings, Settings } from "../engine/setup";
import type { Challenge } from "../link/challenge";
import { filterLink } from "../link/keys";
import { algorithmsText, type Script } from "../link/scripts";
import type { ViewProps } from "./view";

/** These would make more points than one, or replace the load. */
export const SET_ASIDE = ["sweep", "precision", "request_list"];

/** These would only take time. */
const EXTRA_WORK = ["kept", "target_blocking", "by_place"];

/** The link's settings with `keys` in their place, however the link spelt those. */
export function boutSettings({ settings, reading }: ViewProps, keys: Settings): Settings {
  const replaced = [...SET_ASIDE, ...EXTRA_WORK, ...Object.keys(keys)];
  const spelt = replaced.flatMap((key) => [key, reading.spellings[key]]);
  return { ...filterLink(settings, (key) => !spelt.includes(key)), ...keys };
}

/** One for each round. With no script, this only finds out whether the challenge can be held. */
export function checkRounds(
  props: ViewProps,
  { rival, rounds, protection }: Challenge,
  script?: Script,
): Promise<CheckedSettings[]> {
  const algorithms = script
    ? algorithmsText([{ ...script, protection }, rival])
    : JSON.stringify([rival]);
  return Promise.all(
    rounds.map(({ network, load }) => {
      const keys = { algorithms, loads: load, ...(network && { topology: network }) };
      return props.engine.call("check_settings", { settings: boutSettings(props, keys) });
    }),
  );
}
