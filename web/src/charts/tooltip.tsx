import { useRef, useState } from "preact/hooks";
import { useEvent } from "../state/use_event";
import { Button } from "../ui/controls";
import { rounded } from "../ui/format";
import type { Spot } from "./data_shapes";
import { swatchKindOf } from "./legend";
import type { Plot } from "./plot";
import { Swatch } from "./swatch";

interface Pointing {
  x: number;
  y: number;
  touch: boolean;
}

/** More would cover the chart. */
const MOST_ROWS = 8;

/** The spots at the nearest x, the nearest of them first, and whether the pointer is on that. */
function pointedAt(spots: Spot[], { x, y }: Pointing) {
  const across = ({ box }: Spot) => Math.max(0, box.left - x, x - box.right);
  const away = (spot: Spot) =>
    Math.hypot(across(spot), Math.max(0, spot.box.top - y, y - spot.box.bottom));
  const offCentre = ({ box }: Spot) => Math.abs(box.top + box.bottom - 2 * y);
  const column = spots.toSorted((a, b) => across(a) - across(b)).at(0)?.sample.x;
  const near = spots
    .filter(({ sample }) => sample.x === column)
    .sort((a, b) => away(a) - away(b) || offCentre(a) - offCentre(b))
    .slice(0, MOST_ROWS);
  return { near, on: near.length > 0 && away(near[0]) === 0 };
}

/** Covers a chart, and reads it out. A click opens a run; a finger gets a button for that. */
export function Tooltip({ plot, spots }: { plot: Plot; spots(): Spot[] }) {
  const cover = useRef<HTMLDivElement>(null);
  const [pointing, setPointing] = useState<Pointing>();
  const { near, on } = pointing ? pointedAt(spots(), pointing) : { near: [], on: false };
  const nearest = near.at(0);
  const watch = (on || pointing?.touch) && nearest?.sample.watch;

  function point(event: PointerEvent) {
    if (event.target !== cover.current) return;
    setPointing({ x: event.offsetX, y: event.offsetY, touch: event.pointerType === "touch" });
  }
  useEvent("pointerdown", ({ target }) => {
    if (!cover.current?.contains(target as Node)) setPointing(undefined);
  });
  function open() {
    setPointing(undefined);
    if (watch) watch();
  }

  const side = (at = 0, size = 0) => (at > size / 2 ? "start" : "end");
  const x = nearest?.sample.x ?? 0;
  return (
    // biome-ignore lint/a11y: the table has the same numbers and buttons, for the keyboard.
    <div
      ref={cover}
      class="chart-cover"
      style={{
        cursor: watch ? "pointer" : "",
        justifyContent: side(pointing?.x, cover.current?.clientWidth),
        alignItems: side(pointing?.y, cover.current?.clientHeight),
      }}
      onPointerMove={point}
      onPointerDown={point}
      onPointerLeave={() => pointing?.touch || setPointing(undefined)}
      onClick={() => watch && !pointing?.touch && open()}
    >
      {nearest && (
        <div class="chart-tooltip">
          <strong>
            {[plot.x.label, plot.categories?.[x] ?? rounded(x, 6)].filter(Boolean).join(": ")}
          </strong>
          {spots()
            .filter((spot) => near.includes(spot))
            .map((spot, i) => (
              <p key={i} class={spot === nearest ? "nearest" : ""}>
                <Swatch
                  style={spot.curve.style}
                  kind={spot.curve.published ? "published" : swatchKindOf(plot)}
                />{" "}
                {spot.curve.label}: {spot.sample.estimate}
              </p>
            ))}
          {watch &&
            (pointing?.touch ? (
              <Button class="small" onClick={open}>
                Watch {nearest.curve.label}
              </Button>
            ) : (
              <p class="help">Click to watch this run.</p>
            ))}
        </div>
      )}
    </div>
  );
}
