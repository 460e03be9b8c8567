import type { RefObject } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Point } from "./layout";
import { distance, type MapTarget } from "./scene";

/** What pointers can do to a map. Points are in the canvas's CSS pixels. */
interface Gestures {
  targetAt(at: Point, reach: number): MapTarget | null;
  hover(target: MapTarget | null): void;
  tap(target: MapTarget | null, at: Point): void;
  /** Absent where nodes cannot be moved. */
  drag?: (node: number, at: Point, done: boolean) => void;
  /** Zooms by `factor`, and carries what lay under `from` to `to`. */
  move(from: Point, to: Point, factor: number): void;
}

/** Turns mouse, pen and touch events on `ref` into `gestures`. */
export function useGestures(ref: RefObject<HTMLCanvasElement | null>, gestures: Gestures): void {
  const latest = useRef(gestures);
  latest.current = gestures;

  useEffect(() => {
    const canvas = ref.current;
    if (!canvas) return;
    const pointers = new Map<number, Point>();
    let press: {
      start: Point;
      target: MapTarget | null;
      moved: boolean;
    } | null = null;
    const locate = (event: MouseEvent): Point => {
      const { left, top } = canvas.getBoundingClientRect();
      return { x: event.clientX - left, y: event.clientY - top };
    };
    const under = (event: PointerEvent) =>
      latest.current.targetAt(locate(event), event.pointerType === "touch" ? 18 : 9);
    const heldNode = () =>
      latest.current.drag && press?.target?.kind === "node" ? press.target.index : null;

    const stop = new AbortController();
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type]) => void,
    ) =>
      canvas.addEventListener(type, listener, {
        signal: stop.signal,
        passive: false,
      });

    on("pointerdown", (event) => {
      if (event.button !== 0) return;
      canvas.setPointerCapture(event.pointerId);
      pointers.set(event.pointerId, locate(event));
      if (pointers.size === 1) press = { start: locate(event), target: under(event), moved: false };
      else if (press && !press.moved) press = null;
    });
    // A finger on a movable node, or two fingers, must not scroll the page.
    on("touchstart", (event) => {
      if (event.cancelable && (heldNode() !== null || pointers.size > 1)) event.preventDefault();
    });
    on("pointermove", (event) => {
      const at = locate(event);
      const before = pointers.get(event.pointerId);
      if (!before) return latest.current.hover(under(event));
      pointers.set(event.pointerId, at);
      const other = [...pointers.values()].find((point) => point !== at);
      if (other) {
        const between = (p: Point) => ({
          x: (p.x + other.x) / 2,
          y: (p.y + other.y) / 2,
        });
        const factor = distance(at, other) / (distance(before, other) || 1);
        return latest.current.move(between(before), between(at), factor);
      }
      if (!press || (!press.moved && distance(at, press.start) < 5)) return;
      press.moved = true;
      const node = heldNode();
      if (node === null) latest.current.move(before, at, 1);
      else latest.current.drag?.(node, at, false);
    });
    const release = (event: PointerEvent) => {
      const at = pointers.get(event.pointerId);
      pointers.delete(event.pointerId);
      if (!press || !at) return;
      const node = heldNode();
      if (press.moved && node !== null) latest.current.drag?.(node, at, true);
      if (!press.moved && event.type === "pointerup") latest.current.tap(press.target, at);
      press = null;
    };
    on("pointerup", release);
    on("pointercancel", release);
    on("pointerleave", (event) => event.pointerType !== "touch" && latest.current.hover(null));
    // The plain wheel is left to the page. A touchpad's pinch arrives with the Control key.
    on("wheel", (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      const turn = Math.max(-30, Math.min(30, event.deltaY));
      latest.current.move(locate(event), locate(event), Math.exp(-turn / 100));
    });
    return () => stop.abort();
  }, [ref]);
}
