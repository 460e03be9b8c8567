import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { useMedia } from "../ui/media";

export interface Size {
  width: number;
  height: number;
}

/** A cleared canvas, scaled so that drawing is in CSS pixels. */
export interface Surface extends Size {
  context: CanvasRenderingContext2D;
  /** Resolves any CSS colour, `var(--token)` included, for the theme in force. */
  color(css: string): string;
  font(pixels: number, weight?: number): string;
}

/**
 * A canvas whose size is set by CSS. Draw it at each render: a new size or screen density causes
 * one, as a new theme does. `size` is zero, and `surface()` null, while the canvas is hidden.
 */
export function useCanvas() {
  const ref = useRef<HTMLCanvasElement>(null);
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  const colors = useMemo(() => new Map<string, string>(), [document.documentElement.dataset.theme]);
  useMedia(`(resolution: ${devicePixelRatio}dppx)`);

  useLayoutEffect(() => {
    const canvas = ref.current;
    if (!canvas) return;
    const measure = () => {
      const { clientWidth: width, clientHeight: height } = canvas;
      setSize((old) => (old.width === width && old.height === height ? old : { width, height }));
    };
    const observer = new ResizeObserver(measure);
    observer.observe(canvas);
    measure();
    return () => observer.disconnect();
  }, []);

  function surface(): Surface | null {
    const canvas = ref.current;
    const context = canvas?.getContext("2d");
    if (!canvas || !context || size.width === 0 || size.height === 0) return null;
    // A panel that fills the screen is scaled up, as is one that is being saved, and must stay sharp.
    const scale = Math.round((20 * canvas.getBoundingClientRect().width) / size.width) / 20;
    const pictured = canvas.closest<HTMLElement>("[data-density]")?.dataset.density;
    const density = Math.max(Number(pictured ?? 0), devicePixelRatio * Math.max(1, scale));
    const width = Math.round(size.width * density);
    const height = Math.round(size.height * density);
    if (canvas.width !== width) canvas.width = width;
    if (canvas.height !== height) canvas.height = height;
    context.setTransform(width / size.width, 0, 0, height / size.height, 0, 0);
    context.clearRect(0, 0, size.width, size.height);
    const family = getComputedStyle(canvas).fontFamily;
    const color = (css: string) => {
      let known = colors.get(css);
      if (known === undefined) {
        canvas.style.color = css;
        known = getComputedStyle(canvas).color;
        colors.set(css, known);
      }
      return known;
    };
    const font = (pixels: number, weight = 400) => `${weight} ${pixels}px ${family}`;
    return { ...size, context, color, font };
  }

  return { ref, size, surface };
}
