import "./compare.css";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { viewOf } from "../../link/keys";
import { ProblemNotice, saveExperiment } from "../../setup/notices";
import { shelved } from "../../state/shelf";
import { sameSettings } from "../../state/use_experiment";
import { useStudy } from "../../state/use_study";
import type { ViewProps } from "../../state/view";
import { useAttempt } from "../../ui/attempt";
import { Notice } from "../../ui/controls";
import { saveFile } from "../../ui/transfer";
import { ResultsPanel } from "./results_panel";
import { expectedSeconds, RunBar, type Saved, workOf } from "./run_bar";
import { hasSetup, SetupPanel, useNetworkWarnings } from "./setup_panel";

/** A link that asks for more work than this waits for a click. */
const UNASKED_SECONDS = 900;

/** Starts, restores or holds back the study, as each link opened and each click on Run asks. */
function useRequests(props: ViewProps) {
  const { link, visit, checked, checking, problem, settings } = props;
  const { study, start, show, clear, stop } = useStudy(props.engine);
  const [clicked, setClicked] = useState(false);
  const [heldBack, setHeldBack] = useState<object>();
  const [handled, setHandled] = useState(-1);
  const autorun = link.run === "1" && viewOf(link) === "compare";

  // A click on Run may come before the field that it left has been checked.
  useLayoutEffect(() => {
    if (checking || (handled === visit && !clicked)) return;
    setHandled(visit);
    setClicked(false);
    setHeldBack(undefined);
    if (!checked || problem) return clicked ? undefined : clear();
    const kept = shelved(checked.settings);
    if (clicked) {
      props.change({ run: "1" }, "replace");
      start(checked);
    } else if (kept && (kept.results.complete || !autorun)) {
      show(checked, kept);
    } else if (
      study?.phase === "running" &&
      sameSettings(study.checked.settings, checked.settings)
    ) {
      // The new link differs only in how it shows the study that is under way.
    } else if (autorun && expectedSeconds(checked) <= UNASKED_SECONDS) {
      start(checked);
    } else {
      clear();
      if (autorun) setHeldBack(settings);
    }
  });

  return {
    study,
    stop,
    run: () => setClicked(true),
    starting: clicked || (handled !== visit && autorun),
    waiting: heldBack === settings,
  };
}

/** This view also keeps `<html data-status>`, so it is mounted even before it is shown. */
export function CompareView(props: ViewProps) {
  const { checked, checking, problem, engine, link, theme } = props;
  const { study, stop, run, starting, waiting } = useRequests(props);
  const { attempt, refusal } = useAttempt();
  const warnings = useNetworkWarnings(props);
  const stale = Boolean(
    study && checked && !sameSettings(study.checked.settings, checked.settings),
  );

  let status = study?.phase === "done" && !stale ? "done" : "idle";
  if ((problem && !checking) || study?.phase === "failed") status = "error";
  if (starting || study?.phase === "running") status = "running";
  useLayoutEffect(() => {
    document.documentElement.dataset.status = status;
  }, [status]);

  async function save(what: Saved) {
    if (what === "experiment") return saveExperiment(props);
    if (!study?.results) return;
    const text = await engine.call("export_results", { file: study.results.file, format: what });
    saveFile(`eonlab-results.${what}`, text);
  }
  const onSave = (what: Saved) => attempt(() => save(what), "Nothing was saved. ");

  function autoWarmup() {
    props.change({ warmup: "auto" });
    run();
  }

  // Progress ticks several times a second, and must redraw neither the charts nor the controls.
  const shown = study?.checked ?? checked;
  const everShown = useRef(false);
  everShown.current ||= viewOf(link) === "compare";
  const setup = useMemo(
    () => hasSetup(props) && <SetupPanel {...props} />,
    [link, props.reading, problem, theme],
  );
  const panel = useMemo(
    () =>
      shown && (
        <ResultsPanel {...props} shown={shown} results={study?.results} onAutoWarmup={autoWarmup} />
      ),
    [shown, study?.results, link.charts, link.table, link.preset, link.hide, link.lock, theme],
  );
  if (!everShown.current) return null;

  return (
    <div class={setup ? "compare columns with-sidebar" : "compare columns"}>
      {setup}
      <div class="stack">
        <RunBar
          study={study}
          next={problem ? null : checked}
          stale={stale}
          onRun={run}
          onStop={stop}
          onSave={props.access("export") === "open" ? onSave : undefined}
        />
        {viewOf(link) === "compare" && <ProblemNotice {...props} />}
        {waiting && checked && (
          <Notice kind="warning">
            This link asks for a lot of work: {workOf(checked)} on this machine. Press Run to start
            it.
          </Notice>
        )}
        {study?.failure && (
          <Notice kind="error">{study.failure} The finished runs are kept.</Notice>
        )}
        {refusal}
        {!problem && checked?.notes.map((note) => <Notice key={note}>{note}</Notice>)}
        {/* Finished results say for themselves what the network has cost them. */}
        {warnings.length > 0 && (stale || !study?.results?.file) && (
          <Notice kind="warning">{warnings.join(" ")}</Notice>
        )}
        {panel}
      </div>
    </div>
  );
}
