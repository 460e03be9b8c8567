import { useRef } from "preact/hooks";
import type { Point } from "./layout";
import { distance, type MapTarget } from "./scene";

/** Where an event happened in the CSS pixels of the element that handles it, however it is scaled. */
export function locate(event: MouseEvent): Point {
  const element = event.currentTarget as HTMLElement;
  const { left, top, width, height } = element.getBoundingClientRect();
  // An element's own size is rounded to whole pixels, which must not pass for a scale.
  const unscale = (own: number, shown: number) => (Math.abs(own - shown) < 1 ? 1 : own / shown);
  return {
    x: (event.clientX - left) * unscale(element.offsetWidth, width),
    y: (event.clientY - top) * unscale(element.offsetHeight, height),
  };
}

export type DragPhase = "moving" | "dropped" | "cancelled";

/** What pointers can do to a map. Points are in the canvas's CSS pixels. */
interface Gestures {
  targetAt(at: Point, reach: number): MapTarget | null;
  hover(target: MapTarget | null): void;
  tap(target: MapTarget | null, at: Point): void;
  /** Absent where nothing can be dragged from a node. */
  drag?: (node: number, at: Point, phase: DragPhase) => void;
  /** Where something other than a node can be dragged from `start`: what carries it along. */
  grab?: (start: Point) => ((at: Point) => void) | undefined;
  /** Zooms by `factor`, and carries what lay under `from` to `to`. */
  move(from: Point, to: Point, factor: number): void;
}

interface Press {
  start: Point;
  target: MapTarget | null;
  moved: boolean;
  carry?: (at: Point) => void;
}

/** A canvas's handlers, which turn mouse, pen and touch events into `gestures`. */
export function useGestures(gestures: Gestures) {
  const pointers = useRef(new Map<number, Point>()).current;
  const press = useRef<Press | null>(null);
  const under = (event: PointerEvent) =>
    gestures.targetAt(locate(event), event.pointerType === "touch" ? 18 : 9);
  const heldNode = () =>
    gestures.drag && press.current?.target?.kind === "node" ? press.current.target.index : null;

  function release(event: PointerEvent) {
    const at = pointers.get(event.pointerId);
    pointers.delete(event.pointerId);
    if (!press.current || !at) return;
    const { target, moved } = press.current;
    const node = heldNode();
    const lifted = event.type === "pointerup";
    if (moved && node !== null) gestures.drag?.(node, at, lifted ? "dropped" : "cancelled");
    if (!moved && lifted) gestures.tap(target, at);
    press.current = null;
  }

  return {
    onPointerDown(event: PointerEvent) {
      if (event.button !== 0) return;
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      const start = locate(event);
      pointers.set(event.pointerId, start);
      if (pointers.size === 1)
        press.current = {
          start,
          target: under(event),
          moved: false,
          carry: gestures.grab?.(start),
        };
      else if (!press.current?.moved) press.current = null;
    },
    // A finger on something that drags, or two fingers, must not scroll the page.
    onTouchStart(event: TouchEvent) {
      const holds = heldNode() !== null || press.current?.carry;
      if (event.cancelable && (holds || pointers.size > 1)) event.preventDefault();
    },
    onPointerMove(event: PointerEvent) {
      const at = locate(event);
      const before = pointers.get(event.pointerId);
      if (!before) return gestures.hover(under(event));
      pointers.set(event.pointerId, at);
      const other = [...pointers.values()].find((point) => point !== at);
      if (other) {
        const between = (p: Point) => ({
          x: (p.x + other.x) / 2,
          y: (p.y + other.y) / 2,
        });
        const factor = distance(at, other) / (distance(before, other) || 1);
        return gestures.move(between(before), between(at), factor);
      }
      if (!press.current) return;
      press.current.moved ||= distance(at, press.current.start) >= 5;
      if (!press.current.moved) return;
      if (press.current.carry) return press.current.carry(at);
      const node = heldNode();
      if (node === null) gestures.move(before, at, 1);
      else gestures.drag?.(node, at, "moving");
    },
    onPointerUp: release,
    onPointerCancel: release,
    onPointerLeave: (event: PointerEvent) => event.pointerType !== "touch" && gestures.hover(null),
    // The plain wheel is left to the page. A touchpad's pinch arrives with the Control key.
    onWheel(event: WheelEvent) {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      const turn = Math.max(-30, Math.min(30, event.deltaY));
      gestures.move(locate(event), locate(event), Math.exp(-turn / 100));
    },
  };
}
