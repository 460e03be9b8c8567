import { Chart } from "chart.js";
import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { chartConfig, type PlotConfig } from "./chart_config";
import type { Plot } from "./plot";

/** A plot on a canvas that fills its box. Each render redraws it, in the theme's colours. */
export function ChartCanvas({ plot, children }: { plot: Plot; children?: ComponentChildren }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const chart = useRef<Chart<"lineWithErrorBars", PlotConfig["data"]["datasets"][0]["data"]>>(null);

  useEffect(() => {
    if (!canvas.current) return;
    const config = chartConfig(plot, Number.parseFloat(getComputedStyle(canvas.current).fontSize));
    if (chart.current) {
      Object.assign(chart.current, { data: config.data, options: config.options }).update();
    } else {
      chart.current = new Chart(canvas.current, config);
    }
  });
  useEffect(() => () => chart.current?.destroy(), []);

  return (
    <div class="chart-canvas">
      <canvas
        ref={canvas}
        role="img"
        aria-label={`Chart of ${plot.title} against ${plot.xLabel}. The tables give its numbers.`}
      />
      {plot.curves.every(({ samples }) => samples.length === 0) && (
        <p class="help chart-empty">No results yet</p>
      )}
      {children}
    </div>
  );
}
