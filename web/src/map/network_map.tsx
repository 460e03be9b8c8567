import type { ComponentChildren } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Topology } from "../engine/topology";
import { Button } from "../ui/controls";
import { amount } from "../ui/format";
import { useCanvas } from "./canvas";
import { type Disc, discMovedTo, discOnScreen } from "./disc";
import { drawBand, drawMap, drawRegion, type Marks } from "./draw";
import { type DragPhase, useGestures } from "./gestures";
import {
  boundsOf,
  type Layout,
  layOut,
  layoutOf,
  type Point,
  type Position,
  positionAt,
} from "./layout";
import {
  type Bounds,
  type Camera,
  distance,
  type MapTarget,
  nodeAt,
  placeOf,
  sceneOf,
  targetAt,
  targetToward,
  toPlane,
} from "./scene";
import { TextEquivalent } from "./text_equivalent";
import "./map.css";

export type { LinkStyle, MapPath, NodeStyle, RiskStyle } from "./draw";
export type { MapTarget, Position };

interface MapProps extends Marks {
  topology: Topology;
  /** For editors: while this stays the same, a changed topology keeps the view that it had. */
  frameKey?: unknown;
  /** For editors: is given the layout on show, with the places found for unplaced nodes. */
  layoutRef?: { current: Layout | null };
  /** A click, tap or Enter: on a node or link, or else (`null`) on the bare map at `position`. */
  onPick?: (target: MapTarget | null, position: Position | null) => void;
  onHover?: (target: MapTarget | null) => void;
  /** Lets nodes be dragged, or moved with Shift and an arrow key. The map shows the drag itself. */
  onMove?: (node: number, position: Position) => void;
  /** Makes a drag from a node draw a line instead, and is told when that ends on another node. */
  onJoin?: (from: number, to: number) => void;
  disc?: Disc;
  /** Lets the disc be dragged, moved with Shift and an arrow key, or sent to a tap on the bare map. */
  onDisc?: (disc: Disc) => void;
  /** More to say of a link, when pointed at and in the table. */
  linkNote?: (link: number) => string;
  /** False where the page already lists the links. */
  table?: boolean;
  /** A legend, say. It goes under the picture. */
  children?: ComponentChildren;
}

const arrows: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const maxZoom = 200;
/** How near to a node, in pixels, a line that is being drawn snaps to it. */
const snapReach = 24;
/** How near to its centre, in pixels, even the smallest disc can be held. */
const discReach = 22;
const keyHelp = "Arrow keys visit nodes and links, Enter chooses one, and + and − zoom.";

/** The layout, and the part of it that the unzoomed map shows. */
function useLayout(topology: Topology, key: unknown) {
  const last = useRef<{ key: unknown; layout: Layout; bounds: Bounds } | null>(null);
  const [fits, setFits] = useState(0);
  const framed = useMemo(() => {
    const earlier = last.current && last.current.key === key ? last.current : undefined;
    const layout = earlier ? layOut(topology, earlier.layout) : layoutOf(topology);
    const same = earlier?.layout.projection === layout.projection;
    last.current = {
      key,
      layout,
      bounds: same && earlier ? earlier.bounds : boundsOf(layout.points),
    };
    return last.current;
  }, [topology, key]);
  const refit = () => {
    framed.bounds = boundsOf(framed.layout.points);
    setFits(fits + 1);
  };
  return { layout: framed.layout, bounds: framed.bounds, refit };
}

/** A network on a canvas. CSS sets its height, through `--map-height`. */
export function NetworkMap(props: MapProps) {
  const { topology, onPick, onHover, onMove, onJoin, linkNote, risks = topology.risks } = props;
  const { ref, size, surface } = useCanvas();
  const { layout, bounds, refit } = useLayout(topology, props.frameKey ?? topology);
  if (props.layoutRef) props.layoutRef.current = layout;
  const [view, setView] = useState<{ bounds: Bounds; camera: Camera } | null>(null);
  const [pointed, setPointed] = useState<MapTarget | null>(null);
  const [dragged, setDragged] = useState<{ node: number; at: Point } | null>(null);

  const camera = view?.bounds === bounds ? view.camera : { centre: bounds.centre, zoom: 1 };
  const scene = sceneOf(layout, bounds, camera, size);
  if (dragged && !onJoin) scene.points[dragged.node] = dragged.at;
  const { disc, onDisc } = props;
  scene.rigid = Boolean(disc);
  const region = disc && discOnScreen(scene, disc);
  const moveDisc = disc && onDisc && ((to: Point) => onDisc(discMovedTo(scene, disc, to)));
  const kinds = { node: topology.nodes, link: topology.links };
  const cursor = pointed && pointed.index < kinds[pointed.kind].length ? pointed : null;
  const middle = { x: size.width / 2, y: size.height / 2 };

  useLayoutEffect(() => {
    const target = surface();
    if (!target) return;
    drawMap(target, scene, { ...props, risks }, cursor);
    if (region) drawRegion(target, region, region.radius);
    const start = dragged && onJoin && scene.points[dragged.node];
    if (start) drawBand(target, start, dragged.at);
  });

  const positionOf = (at: Point) => positionAt(layout, toPlane(scene, at));
  function point(target: MapTarget | null) {
    if (target?.kind === cursor?.kind && target?.index === cursor?.index) return;
    setPointed(target);
    onHover?.(target);
  }
  function place(node: number, at: Point) {
    const position = positionOf(at);
    if (position) onMove?.(node, position);
  }
  function move(from: Point, to: Point, factor: number) {
    const zoom = Math.min(maxZoom, Math.max(onMove ? 0.25 : 1, camera.zoom * factor));
    if (zoom === 1 && !onMove) return setView(null);
    const scale = (scene.scale * zoom) / camera.zoom;
    const held = toPlane(scene, from);
    const centre = {
      x: held.x - (to.x - middle.x) / scale,
      y: held.y - (to.y - middle.y) / scale,
    };
    setView({ bounds, camera: { centre, zoom } });
  }
  const zoomBy = (factor: number) => move(middle, middle, factor);
  function dragNode(node: number, at: Point, phase: DragPhase) {
    setDragged(phase === "moving" ? { node, at } : null);
    if (phase === "dropped") place(node, at);
  }
  function dragLine(node: number, at: Point, phase: DragPhase) {
    const end = nodeAt(scene, at, snapReach);
    point(end);
    setDragged(phase === "moving" ? { node, at: end ? placeOf(scene, end) : at } : null);
    if (phase !== "dropped" || !end) return;
    // A line that never left its node was an unsteady tap.
    if (end.index === node) onPick?.(end, positionOf(at));
    else onJoin?.(node, end.index);
  }

  const gestures = useGestures({
    targetAt: (at, reach) => (onJoin ? nodeAt(scene, at, reach + 4) : targetAt(scene, at, reach)),
    hover: point,
    tap(target, at) {
      point(target);
      if (!target) moveDisc?.(at);
      onPick?.(target, positionOf(at));
    },
    drag: onJoin ? dragLine : onMove && dragNode,
    grab(start) {
      if (!region || !moveDisc || distance(start, region) > Math.max(discReach, region.radius))
        return;
      return ({ x, y }) => moveDisc({ x: region.x + x - start.x, y: region.y + y - start.y });
    },
    move,
  });

  function onKeyDown(event: KeyboardEvent) {
    if (event.ctrlKey || event.metaKey || event.altKey || layout.points.length === 0) return;
    const way = arrows[event.key];
    if (way && event.shiftKey && onMove && cursor?.kind === "node") {
      const { x, y } = placeOf(scene, cursor);
      place(cursor.index, { x: x + 12 * way.x, y: y + 12 * way.y });
    } else if (way && event.shiftKey && region && moveDisc) {
      // Steps are small enough for the disc to miss nothing on its way.
      const step = Math.min(12, region.radius);
      moveDisc({ x: region.x + step * way.x, y: region.y + step * way.y });
    } else if (way) {
      const next: MapTarget = cursor
        ? targetToward(scene, cursor, way)
        : { kind: "node", index: 0 };
      const at = placeOf(scene, next);
      if (at.x < 0 || at.y < 0 || at.x > size.width || at.y > size.height) move(at, middle, 1);
      point(next);
    } else if (event.key === "Enter" && cursor) {
      onPick?.(cursor, positionOf(placeOf(scene, cursor)));
    } else if (["+", "=", "-"].includes(event.key)) {
      zoomBy(event.key === "-" ? 1 / 1.6 : 1.6);
    } else {
      return;
    }
    event.preventDefault();
  }

  const risksOf = (link: number) =>
    (risks ?? []).flatMap(({ name, links }) => (links.includes(link) ? [name] : [])).join("; ");
  function describe({ kind, index }: MapTarget): string {
    if (kind === "node") return topology.nodes[index].name;
    const { from, to, km } = topology.links[index];
    const groups = risksOf(index);
    const facts = [
      `${from} – ${to}`,
      `${amount(km)} km`,
      groups && `Risk: ${groups}`,
      linkNote?.(index),
    ];
    return facts.filter(Boolean).join(" · ");
  }
  function row(link: number) {
    const { from, to, km } = topology.links[link];
    return [
      from,
      to,
      amount(km),
      ...(risks ? [risksOf(link)] : []),
      ...(linkNote ? [linkNote(link)] : []),
    ];
  }

  const { name, nodes, links } = topology;
  const classes = [camera.zoom !== 1 && "zoomed", cursor && (onPick || onMove) && "pointing"];
  return (
    <div class="map">
      <div class="map-frame">
        {/* biome-ignore lint/a11y/noInteractiveElementToNoninteractiveRole: it takes its own keys. */}
        <canvas
          ref={ref}
          class={classes.filter(Boolean).join(" ")}
          tabIndex={0}
          role="application"
          aria-label={`Map of ${name || "the network"}: ${nodes.length} nodes, ${links.length} links. ${keyHelp}${moveDisc ? " Shift and an arrow key move the disc." : ""}`}
          {...gestures}
          onKeyDown={onKeyDown}
          onBlur={() => point(null)}
        />
        <p class="map-caption" aria-live="polite">
          {cursor && <span>{describe(cursor)}</span>}
        </p>
      </div>
      <div class="map-zoom">
        <Button aria-label="Zoom in" onClick={() => zoomBy(1.6)}>
          +
        </Button>
        <Button aria-label="Zoom out" onClick={() => zoomBy(1 / 1.6)}>
          −
        </Button>
        {(view?.bounds === bounds || onMove) && (
          <Button aria-label="Fit the whole network" onClick={refit}>
            Fit
          </Button>
        )}
      </div>
      {props.children}
      {props.table !== false && (
        <TextEquivalent
          summary="Map as a table"
          headings={[
            "From",
            "To",
            "km",
            ...(risks ? ["Risk groups"] : []),
            ...(linkNote ? ["Now"] : []),
          ]}
          total={links.length}
          row={row}
        />
      )}
    </div>
  );
}
