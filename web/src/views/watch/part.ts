import type { ViewProps } from "../../state/view";
import type { Failing } from "./failing";
import type { Hand } from "./hand";
import type { Frame } from "./player";
import type { OnPoint, Pointing } from "./pointing";

/** What the stage gives each of its parts: the map, the spectrum and the panels. */
export interface PartProps extends ViewProps {
  frame: Frame;
  pointing: Pointing | null;
  onPoint: OnPoint;
  /** The first node of a request that is being posed on the map. */
  anchor: number | null;
  /** Only while a route is being made by hand. */
  hand?: Hand;
  failing: Failing;
  /** Shows this algorithm's answer, or else the one that the run goes on with. */
  onShow(algorithm?: number): void;
}
