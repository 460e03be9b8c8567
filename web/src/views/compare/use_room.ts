import { useLayoutEffect, useRef } from "preact/hooks";

/**
 * Tells the style sheet how much of the window is left under whatever stands above the view,
 * which CSS cannot find out: `--settings-room` as the page is scrolled now, and `--chart-room`
 * for the first chart. With `atTop`, that is for a view that is scrolled to the window's top.
 */
export function useRoom(atTop: boolean) {
  const view = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    let frame = 0;
    function measure() {
      const element = view.current;
      if (!element?.offsetParent) return;
      const { clientHeight } = document.documentElement;
      const { top } = element.getBoundingClientRect();
      const chartsTop = element.querySelector(".charts")?.getBoundingClientRect().top ?? top;
      const aboveCharts = chartsTop + (atTop ? -top : scrollY);
      const set = (name: string, taken: number) =>
        element.style.setProperty(name, `${Math.round(clientHeight - taken)}px`);
      set("--settings-room", Math.max(0, top));
      set("--chart-room", aboveCharts);
    }
    // Changing a size from within an observer's own call is an error.
    function measureSoon() {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(measure);
    }
    measureSoon();
    const observer = new ResizeObserver(measureSoon);
    observer.observe(document.body);
    addEventListener("scroll", measureSoon);
    addEventListener("resize", measureSoon);
    return () => {
      cancelAnimationFrame(frame);
      observer.disconnect();
      removeEventListener("scroll", measureSoon);
      removeEventListener("resize", measureSoon);
    };
  }, [atTop]);

  // `scrollIntoView` would also move the course page around a frame.
  useLayoutEffect(() => {
    const top = view.current?.getBoundingClientRect().top ?? 0;
    if (atTop && top > 0) scrollBy(0, top);
  }, [atTop]);

  return view;
}
