import type { WatchedRun } from "../../engine/watch";
import { boundsOf, layoutOf } from "../../map/layout";
import type { Panel } from "./watch_keys";

/** What the view may take, in CSS pixels, with nothing scrolled away. */
export interface Space {
  width: number;
  height: number;
}

const within = (least: number, value: number, most: number) =>
  Math.floor(Math.max(least, Math.min(most, value)));

/**
 * The map and the spectrum light each other, so they must be in sight together, under the bar
 * that steps through the run. Gives the stage's layout, and the heights of the map and of the
 * spectrum's rows.
 */
export function arrange(
  { topology }: WatchedRun,
  space: Space,
  withSpectrum: boolean,
  panel: Panel,
) {
  const small = topology.links.length <= 10;
  const rows = 2 * topology.links.length;
  // Less the bar, and what the pictures' cards hold besides the pictures.
  const beside = space.height - 250;
  const above = space.height - 240;
  const { width, height } = boundsOf(layoutOf(topology).points);
  const sprawling = panel === "tree" && !small;
  const column = (mapAtMost: number) => {
    const room = !withSpectrum ? 0 : small ? within(12 * rows, 0.5 * above, 20 * rows) : 250;
    return { map: within(small ? 110 : 180, above - room, mapAtMost), room };
  };

  if (space.width < 600)
    return { layout: "stacked", ...column(panel === "hand" && small ? 140 : small ? 170 : 330) };
  if (withSpectrum && !sprawling) {
    if (space.width >= 1250 && small)
      return {
        layout: "abreast small",
        map: within(300, beside, 420),
        room: within(280, beside, 420),
      };
    if (space.width >= 960 && !small && width < 1.4 * height) {
      const tall = within(280, beside, 0.38 * space.width);
      return { layout: "abreast", map: tall, room: tall - 30 };
    }
    if (space.width < 900 && !small) {
      // What is left shows the top of the panel.
      const tall = within(280, beside - 110, 340);
      return { layout: "paired", map: tall, room: tall - 30 };
    }
  }
  const layout = sprawling ? "split sprawling" : small ? "split small" : "split";
  return { layout, ...column(small ? 280 : 510) };
}
