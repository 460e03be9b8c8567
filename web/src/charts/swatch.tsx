import type { SeriesStyle } from "../ui/series";
import { SWATCH_WIDTH, type SwatchKind, swatch } from "./marks";

/** How a curve or a bar looks, for a legend in the page. */
export function Swatch({ style, kind }: { style: SeriesStyle; kind: SwatchKind }) {
  return (
    <svg class="marker wide" viewBox={`0 -8 ${SWATCH_WIDTH} 16`} aria-hidden="true">
      {swatch(style, kind, 0, 0, 1).map(({ path, stroke, fill, width, dash, place }) => (
        <path
          key={path}
          d={path}
          transform={place && `translate(${place.x} ${place.y}) scale(${place.size})`}
          stroke-width={width / (place?.size ?? 1)}
          stroke-dasharray={dash?.join(" ")}
          style={{ fill: fill ? `var(${fill})` : "none", stroke: `var(${stroke})` }}
        />
      ))}
    </svg>
  );
}
