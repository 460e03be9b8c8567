import { useLayoutEffect, useRef, useState } from "preact/hooks";
import {
  allAlgorithms,
  type CheckedSettings,
  type Settings,
  sameSettings,
} from "../../engine/setup";
import { viewOf } from "../../link/keys";
import { useUnallowed } from "../../state/consent";
import { watchKeysOf } from "../../state/faults";
import { shelved } from "../../state/shelf";
import { useStudy } from "../../state/use_study";
import type { ViewProps } from "../../state/view";
import { expectedSeconds } from "./run_bar";

/** A study of more work than this shows its estimate first, and waits for another click. */
const UNASKED_SECONDS = 900;

/** Starts, restores or holds back the study, as each link opened and each click on Run asks. */
export function useRun(props: ViewProps) {
  const { link, visit, checked, checking, problem, settings } = props;
  const { study, start, show, clear, stop } = useStudy(props.engine);
  const [clicked, setClicked] = useState(false);
  const [heldBack, setHeldBack] = useState<object>();
  /** The last settings whose estimate was shown. */
  const warned = useRef<Settings>({});
  const [handled, setHandled] = useState(-1);
  const unallowed = useUnallowed(checked ? allAlgorithms(checked) : []);
  /** Counts the clicks on Run that had to wait for the code to be allowed. */
  const [pleas, setPleas] = useState(0);
  const byClick = useRef(false);
  const autorun = link.run === "1" && viewOf(link) === "compare";

  // A click on Run may come before the field that it left has been checked.
  useLayoutEffect(() => {
    if (checking || (handled === visit && !clicked)) return;
    setHandled(visit);
    setClicked(false);
    setHeldBack(undefined);
    if (!checked || problem) return clicked ? undefined : clear();
    const kept = shelved(checked.settings);
    const large = expectedSeconds(checked) > UNASKED_SECONDS;
    function holdBack({ settings: shortest }: CheckedSettings) {
      warned.current = shortest;
      setHeldBack(settings);
    }
    byClick.current = clicked;
    if (clicked && unallowed.length > 0) {
      setPleas(pleas + 1);
    } else if (clicked && large && !sameSettings(warned.current, checked.settings)) {
      holdBack(checked);
    } else if (clicked) {
      props.change({ run: "1" }, "replace");
      start(checked);
    } else if (kept && (kept.results.complete || !autorun)) {
      show(checked, kept);
    } else if (
      study?.phase === "running" &&
      sameSettings(study.checked.settings, checked.settings)
    ) {
      // The new link differs only in how it shows the study that is under way.
    } else if (unallowed.length > 0) {
      clear();
    } else if (autorun && !large) {
      start(checked);
    } else {
      clear();
      if (autorun) holdBack(checked);
    }
  });

  const stale = Boolean(
    study && (problem || !checked || !sameSettings(study.checked.settings, checked.settings)),
  );

  // A link to charts that are on screen must draw them. Only a new visit acts on the key.
  const live = study?.phase === "running" || study?.phase === "done";
  const current = live && !stale && !checking && handled === visit;
  useLayoutEffect(() => {
    if (current && viewOf(link) === "compare" && !autorun) props.change({ run: "1" }, "replace");
  });

  const faultKeys = study?.fault && !stale && watchKeysOf(study.fault, study.checked, link);
  const watchFault =
    faultKeys && props.access("views") === "open" && (() => props.change(faultKeys));
  // Only after a click, or Back would lead straight to Watch again. An error has its line to go by.
  useLayoutEffect(() => {
    if (watchFault && byClick.current && !study.fault?.line && viewOf(link) === "compare")
      watchFault();
  }, [study?.fault]);

  return {
    study,
    /** Code to show and ask about. Results that came with it need no asking, until Run. */
    unallowed: !problem && (!study || stale || pleas > 0) ? unallowed : [],
    pleas,
    watchFault,
    stale,
    stop,
    run: () => setClicked(true),
    starting: clicked || (handled !== visit && autorun),
    waiting: heldBack === settings,
  };
}
