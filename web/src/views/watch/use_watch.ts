import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { CheckedSettings } from "../../engine/setup";
import type { WatchedRun } from "../../engine/watch";
import type { ViewProps } from "../../state/view";
import { useMedia } from "../../ui/media";
import { FIRST_STATE, Player } from "./player";
import { controlOf, WatchKeys } from "./watch_keys";

/** A link whose moment lies further off than this waits for a click. */
const LONG_SEEK_SECONDS = 60;
/** Browsers limit how often the address may change. */
const ADDRESS_GAP_MS = 400;

/** Writes the request's number to the link: at once if it can, and always in the end. */
function useAddress(props: ViewProps) {
  const latest = useRef(props);
  latest.current = props;
  return useMemo(() => {
    let timer = 0;
    let lastWrite = -Infinity;
    const address = {
      /** The link's number when the view last read or wrote it. */
      known: 1,
      cancel: () => clearTimeout(timer),
      write(number: number, jump: boolean) {
        address.cancel();
        if (number === address.known) return;
        const now = () => {
          lastWrite = performance.now();
          address.known = number;
          const text = number === 1 ? null : String(number);
          latest.current.change({ "watch.at": text }, jump ? "push" : "replace");
        };
        const wait = lastWrite + ADDRESS_GAP_MS - performance.now();
        if (jump || wait <= 0) now();
        else timer = setTimeout(now, wait);
      },
    };
    return address;
  }, []);
}

/** Runs a `Player` for the link, and keeps the link at the moment that it shows. */
export function useWatch(props: ViewProps, checked: CheckedSettings) {
  const { link, visible, checking } = props;
  const [state, setState] = useState(FIRST_STATE);
  const [held, setHeld] = useState<{ number: number; seconds: number } | null>(null);
  const address = useAddress(props);
  const player = useMemo(() => new Player(setState, address.write), [address]);
  useEffect(() => () => player.close(), [player]);

  const keys = new WatchKeys(link, checked, props.topology);
  const point = keys.point();
  const number = keys.number();
  const wanted = keys.panel();
  const panel =
    wanted !== "decision" && props.access(controlOf(wanted)) === "hidden" ? "decision" : wanted;
  const start = useMemo(
    () => ({ settings: checked.settings, ...point }),
    [checked, JSON.stringify(point)],
  );
  // Until the new run's first frame comes, names cannot be checked against it.
  const current = state.frame?.start === start && !checking;
  if (state.frame && current) keys.question(state.frame.run, panel, point.algorithm, number);
  const layer = state.frame ? keys.layer(state.frame.run) : "working";

  useLayoutEffect(() => {
    if (checking) return;
    const { seconds, requests } = checked.estimate;
    if (number === address.known) return;
    address.cancel();
    address.known = number;
    const cost = { number, seconds: (number * seconds) / requests };
    setHeld(cost.seconds > LONG_SEEK_SECONDS ? cost : null);
    if (cost.seconds <= LONG_SEEK_SECONDS) player.go(number);
  }, [number, checking]);

  useLayoutEffect(() => {
    const ask = (run: WatchedRun, at: number) =>
      new WatchKeys(link, checked, run.topology).question(run, panel, point.algorithm, at);
    player.wish({
      start,
      algorithms: checked.algorithms,
      ask,
      seen: visible && !checking && !held,
    });
  }, [start, link, visible, checking, held]);

  const calm = useMedia("(prefers-reduced-motion: reduce)");
  const autoplay = link.run === "1" && link.view === "watch" && !calm && !checking;
  useEffect(() => {
    if (autoplay) player.play(true);
  }, [autoplay]);

  // An edit of the experiment can leave keys behind that no longer fit. That is nobody's mistake.
  const sound = useRef<{ checked: CheckedSettings; link: typeof link } | null>(null);
  const outdated = ({ field }: { field: string }) =>
    sound.current && sound.current.checked !== checked && sound.current.link[field] === link[field];
  const leftBehind = current ? keys.problems.filter(outdated) : [];
  useEffect(() => {
    if (current && keys.problems.length === 0) sound.current = { checked, link };
    if (leftBehind.length === 0) return;
    props.change(Object.fromEntries(leftBehind.map(({ field }) => [field, null])), "replace");
  });

  return {
    ...state,
    player,
    /** Whether the frame is of the run that the link asks for. */
    current,
    point,
    panel,
    layer,
    problems: current && leftBehind.length === 0 ? keys.problems : [],
    held,
    release(to: number) {
      setHeld(null);
      player.go(to);
    },
  };
}

export type Watch = ReturnType<typeof useWatch>;
