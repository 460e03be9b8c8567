import "./compare.css";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { viewOf } from "../../link/keys";
import { pageOf } from "../../link/saved_page";
import { FaultNotice } from "../../setup/fault_notice";
import { ProblemNotice } from "../../setup/notices";
import { ScriptConsent } from "../../setup/script_consent";
import type { ViewProps } from "../../state/view";
import { Button, Notice } from "../../ui/controls";
import { useMedia } from "../../ui/media";
import { LargeStudy } from "./large_study";
import { ResultsPanel } from "./results_panel";
import { RunBar } from "./run_bar";
import { Saves } from "./saves";
import { hasSetup, SetupPanel, useNetworkWarnings } from "./setup_panel";
import { useChoices } from "./use_choices";
import { useRoom } from "./use_room";
import { useRun } from "./use_run";
import { WarningsButton } from "./warnings";

/** This view also keeps `<html data-status>`, so it is mounted even before it is shown. */
export function CompareView(props: ViewProps) {
  const { checked, checking, problem, link, theme } = props;
  const { study, stale, stop, run, starting, waiting, unallowed, pleas, watchFault } =
    useRun(props);
  const { choices, problems } = useChoices(props);
  const warnings = useNetworkWarnings(props);
  // A phone on its side has no height for settings above a chart.
  const narrow = useMedia("(max-width: 860px) and (min-height: 481px), (max-width: 639px)");
  const [unfolded, setUnfolded] = useState(false);
  const open = narrow && unfolded && hasSetup(props);
  const view = useRoom(open);

  const consent = useRef<HTMLElement>(null);
  useEffect(() => {
    if (pleas === 0) return;
    setUnfolded(false);
    consent.current?.querySelector("button")?.focus();
  }, [pleas]);

  let status = study?.phase === "done" && !stale ? "done" : "idle";
  if ((problem && !checking) || study?.phase === "failed") status = "error";
  if (starting || study?.phase === "running") status = "running";
  useLayoutEffect(() => {
    document.documentElement.dataset.status = status;
  }, [status]);

  function autoWarmup() {
    props.change({ warmup: "auto" });
    run();
  }

  // Progress ticks several times a second, and must redraw neither the charts nor the controls.
  const shown = study?.checked ?? checked;
  const everShown = useRef(false);
  everShown.current ||= viewOf(link) === "compare";
  const results = study?.results;
  const saves = <Saves {...props} results={results} />;
  const setup = useMemo(
    () => hasSetup(props) && <SetupPanel {...props} narrow={narrow} />,
    [link, props.reading, problem, theme, narrow],
  );
  // Watch changes the link several times a second too, so this follows only the keys that it shows.
  const looks = JSON.stringify([pageOf(link), link.hide, link.lock, theme, narrow]);
  const latest = useRef(link);
  latest.current = link;
  const panel = useMemo(
    () =>
      shown && (
        <ResultsPanel
          {...props}
          {...{ shown, results, stale, choices }}
          opened={Boolean(study?.file)}
          saves={narrow && saves}
          onAutoWarmup={autoWarmup}
          onRun={run}
          latestLink={() => latest.current}
        />
      ),
    [shown, results, stale, checked, problem, props.settings, looks],
  );
  if (!everShown.current) return null;

  const layout = open ? "settings-open" : setup && !narrow ? "with-sidebar" : "";
  return (
    <div ref={view} class={`compare columns ${layout}`}>
      {!narrow && setup}
      <div class="stack">
        <div class="dock">
          <RunBar
            study={study}
            next={problem ? null : checked}
            stale={stale}
            asking={unallowed.length > 0}
            onRun={run}
            onStop={stop}
          >
            {results && !stale && <WarningsButton results={results} />}
            {!narrow && saves}
            {narrow && setup && (
              <Button class="unfold" aria-expanded={open} onClick={() => setUnfolded(!open)}>
                Settings
              </Button>
            )}
          </RunBar>
          {narrow && <div hidden={!open}>{setup}</div>}
        </div>
        {viewOf(link) === "compare" && <ProblemNotice {...props} />}
        {waiting && checked && <LargeStudy {...props} study={checked} onRun={run} />}
        {unallowed.length > 0 && (
          <ScriptConsent scripts={unallowed} onAllow={run} cardRef={consent} />
        )}
        {study?.fault && !stale && (
          <FaultNotice {...props} fault={study.fault}>
            {watchFault && (
              <Button class="small" onClick={watchFault}>
                Open this request in Watch
              </Button>
            )}
          </FaultNotice>
        )}
        {study?.failure && !study.fault && (
          <Notice kind="error">{study.failure} The finished runs are kept.</Notice>
        )}
        {problems.map(({ field, message }) => (
          <Notice key={field} kind="warning">
            {message}
          </Notice>
        ))}
        {!problem && checked?.notes.map((note) => <Notice key={note}>{note}</Notice>)}
        {/* Finished results say for themselves what the network has cost them. */}
        {warnings.length > 0 && (stale || !results?.file) && (
          <Notice kind="warning">{warnings.join(" ")}</Notice>
        )}
        {panel}
      </div>
    </div>
  );
}
