import { useLayoutEffect, useRef } from "preact/hooks";
import type { ViewProps } from "../../state/view";
import { Button } from "../../ui/controls";
import { Outcome } from "./outcome";
import { TITLES } from "./panel_tabs";
import type { Frame } from "./player";
import { Transport } from "./transport";
import type { Watch } from "./use_watch";

/** The buttons that step through the run, and the verdict. It stays in sight as the page scrolls. */
export function Bar(props: ViewProps & { watch: Watch; frame: Frame }) {
  const { watch, frame } = props;
  const access = props.access("transport");
  const ref = useRef<HTMLDivElement>(null);

  // A panel that fills the screen starts under the bar.
  useLayoutEffect(() => {
    const bar = ref.current as HTMLElement;
    const observer = new ResizeObserver(() =>
      bar.parentElement?.style.setProperty("--kept", `${bar.offsetHeight - 1}px`),
    );
    observer.observe(bar);
    return () => observer.disconnect();
  }, []);

  const toNoise = watch.panel === "decision" && frame.run.noise && frame.moment.shown.paths;

  /** Brings up the panel, under as much of the pictures as it needs. */
  function showPanel() {
    const bar = ref.current as HTMLElement;
    const pictures = watch.panel === "hand" ? ".watch-map" : ".watch-spectrum, .watch-panel";
    const first = bar.parentElement?.querySelector(toNoise ? ".noise" : pictures);
    // `scrollIntoView` would also move the course page around a frame.
    scrollBy(0, (first?.getBoundingClientRect().top ?? 0) - bar.offsetHeight);
  }
  return (
    <div ref={ref} class="card watch-bar" data-kept>
      {access !== "hidden" && <Transport {...props} locked={access === "locked"} />}
      <Outcome frame={frame} playing={watch.playing} />
      <Button class="quiet small to-panel" onClick={showPanel}>
        {toNoise ? "Noise" : TITLES[watch.panel]} ↓
      </Button>
    </div>
  );
}
