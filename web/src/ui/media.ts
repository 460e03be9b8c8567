import { useEffect, useState } from "preact/hooks";
import { useEvent } from "../state/use_event";

/** Follows a media query, such as "(prefers-reduced-motion: reduce)". */
export function useMedia(query: string): boolean {
  const [matches, setMatches] = useState(() => matchMedia(query).matches);
  useEffect(() => {
    const media = matchMedia(query);
    const update = () => setMatches(media.matches);
    update();
    media.addEventListener("change", update);
    return () => media.removeEventListener("change", update);
  }, [query]);
  return matches;
}

/** A phone's bars and keyboard come and go, so a change of height alone is not followed there. */
export function useWindowSize() {
  const now = () => ({ width: innerWidth, height: innerHeight });
  const [size, setSize] = useState(now);
  const touch = useMedia("(pointer: coarse)");
  useEvent("resize", () => (!touch || innerWidth !== size.width) && setSize(now));
  return size;
}
