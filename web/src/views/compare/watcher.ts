import type { Point } from "../../engine/study";
import { freshWatch } from "../../link/keys";
import type { ViewProps } from "../../state/view";
import type { Series } from "./comparison";

/** Gives what opens a point's first run in Watch, if anything may. */
export type Watcher = (series: Series, point: Point) => (() => void) | undefined;

/** Watch runs the link's experiment, which is neither a kept study nor one that is out of date. */
export function watcherOf(
  props: ViewProps & { stale: boolean; latestLink(): ViewProps["link"] },
): Watcher {
  const { access, stale } = props;
  const allowed = !stale && access("views") === "open" && access("setup") === "open";
  return ({ scenario, text }, { load, sweep_value }) => {
    if (!allowed || scenario.name !== undefined) return undefined;
    return () => {
      props.change({
        ...freshWatch(props.latestLink()),
        "watch.driver": text,
        "watch.load": scenario.experiment.loads ? String(load) : null,
        "watch.sweep": sweep_value?.toString() ?? null,
      });
    };
  };
}
