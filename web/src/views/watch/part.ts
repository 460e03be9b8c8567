import type { ViewProps } from "../../state/view";
import type { Frame } from "./player";
import type { OnPoint, Pointing } from "./pointing";

/** What the stage gives each of its parts: the map, the spectrum and the panels. */
export interface PartProps extends ViewProps {
  frame: Frame;
  pointing: Pointing | null;
  onPoint: OnPoint;
  /** The first node of a request that is being posed on the map. */
  anchor: number | null;
  /** Shows this algorithm's answer. */
  onShow(algorithm: number): void;
}
