import type { WatchedRun } from "../../engine/watch";
import { boundsOf, layoutOf } from "../../map/layout";
import { useMedia } from "../../ui/theme";
import type { Panel } from "./watch_keys";

/**
 * The map and the spectrum light each other, so they must be in sight together. Where the screen
 * allows they stand abreast, unless the network is too broad for a third of it, or a large
 * search tree needs the room.
 */
export function useArrangement({ topology }: WatchedRun, withSpectrum: boolean, panel: Panel) {
  const roomy = useMedia("(min-width: 1240px)");
  const small = topology.links.length <= 10;
  const { width, height } = boundsOf(layoutOf(topology).points);
  const sprawling = panel === "tree" && !small;
  const abreast = roomy && withSpectrum && !sprawling && (small || width < 1.4 * height);
  const tall = Math.min(0.36 * innerWidth, Math.max(280, innerHeight - 330));
  return {
    classes: [abreast && "abreast", small && "small", sprawling && "sprawling"]
      .filter(Boolean)
      .join(" "),
    /** For the spectrum's rows, in CSS pixels. */
    room: small ? 280 : abreast ? Math.floor(tall) : 260,
  };
}
