import { useEffect, useState } from "preact/hooks";

/** Reports whether the page can be seen, now and at each change. Returns a way to stop. */
function watchSight(report: (seen: boolean) => void): () => void {
  let onScreen = window.parent === window;
  const update = () => report(onScreen && !document.hidden);
  // A frame that is not displayed has no size, yet may count as intersecting.
  const observer = new IntersectionObserver((entries) => {
    onScreen = entries[entries.length - 1].isIntersecting && innerWidth > 0 && innerHeight > 0;
    update();
  });
  const look = () => {
    observer.disconnect();
    observer.observe(document.documentElement);
  };
  look();
  addEventListener("resize", look);
  document.addEventListener("visibilitychange", update);
  return () => {
    observer.disconnect();
    removeEventListener("resize", look);
    document.removeEventListener("visibilitychange", update);
  };
}

export function useSight(): boolean {
  const [seen, setSeen] = useState(true);
  useEffect(() => watchSight(setSeen), []);
  return seen;
}

/** Resolves once a frame is first seen. A page of its own does not wait. */
export function firstSight(): Promise<void> {
  return new Promise((resolve) => {
    if (window.parent === window) return resolve();
    const stop = watchSight((seen) => {
      if (!seen) return;
      stop();
      resolve();
    });
  });
}
