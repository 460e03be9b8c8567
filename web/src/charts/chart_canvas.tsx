import "./charts.css";
import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { token } from "../ui/theme";
import type { Spot } from "./data_shapes";
import { drawingOf } from "./drawing";
import { paint } from "./paint";
import type { Plot } from "./plot";
import { Tooltip } from "./tooltip";

function draw(canvas: HTMLCanvasElement, plot: Plot): Spot[] {
  const { clientWidth: width, clientHeight: height } = canvas;
  if (width === 0) return [];
  canvas.width = Math.round(width * devicePixelRatio);
  canvas.height = Math.round(height * devicePixelRatio);
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  const fontPx = Number.parseFloat(getComputedStyle(canvas).fontSize);
  context.scale(devicePixelRatio, devicePixelRatio);
  context.font = `${fontPx}px ${token("--font")}`;
  const box = { left: 0, top: 0, right: width, bottom: height };
  const { shapes, spots } = drawingOf(plot, box, { ruler: context, fontPx });
  paint(context, shapes);
  return spots;
}

/** A plot on a canvas that fills its box. Each render redraws it, in the theme's colours. */
export function ChartCanvas({ plot, children }: { plot: Plot; children?: ComponentChildren }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const spots = useRef<Spot[]>([]);
  const [, redraw] = useState({});

  useEffect(() => {
    if (canvas.current) spots.current = draw(canvas.current, plot);
  });
  useEffect(() => {
    const observer = new ResizeObserver(() => redraw({}));
    observer.observe(canvas.current as HTMLCanvasElement);
    return () => observer.disconnect();
  }, []);

  const samples = plot.curves.flatMap((curve) => curve.samples);
  const lack = samples.length > 0 ? "No run has a value" : "No results yet";
  const against = plot.x.label && ` against ${plot.x.label}`;
  return (
    <div class="chart-canvas">
      <canvas
        ref={canvas}
        role="img"
        aria-label={`Chart of ${plot.title}${against}. The tables give its numbers.`}
      />
      <Tooltip plot={plot} spots={() => spots.current} />
      {samples.every(({ mean }) => mean === null) && (
        <p class="help chart-empty">{plot.hidden ? "Nothing to show: see the legend" : lack}</p>
      )}
      {children}
    </div>
  );
}
