import type { ComponentChildren } from "preact";
import type { CheckedSettings } from "../../engine/setup";
import { POOL_SIZE } from "../../state/study_run";
import type { Study } from "../../state/use_study";
import { Button } from "../../ui/controls";
import { count, counted, duration } from "../../ui/format";

/** The core's estimate, on this machine's workers. */
export function expectedSeconds({ estimate }: CheckedSettings): number {
  return estimate.seconds / Math.min(POOL_SIZE, estimate.runs);
}

export function workOf(checked: CheckedSettings): string {
  const { runs, requests } = checked.estimate;
  const bound = checked.experiment.may_stop_early ? "up to " : "";
  const time = duration(expectedSeconds(checked));
  return `${bound}${counted(runs, "run")}, ${counted(requests, "request")}, about ${time}`;
}

function statusOf({
  checked,
  phase,
  progress,
  results,
  seconds = 0,
  file,
  runs: all,
}: Study): string {
  if (phase === "running") {
    if (!progress) return "Starting…";
    const { finished, planned, fraction } = progress;
    const left = seconds > 3 && fraction > 0.01 ? seconds / fraction - seconds : 0;
    // With a precision, runs are added as points turn out to need them.
    const bound = checked.experiment.may_stop_early ? "at least " : "";
    const runs = `Running: ${count(finished)} of ${bound}${counted(planned, "run")}`;
    return left > 1 && !bound ? `${runs}, about ${duration(left)} left` : runs;
  }
  const runs = counted(
    all?.finished ?? results?.points.reduce((sum, p) => sum + p.run_count, 0) ?? 0,
    "run",
  );
  if (file) return `Opened ${file}: ${runs}${results?.complete ? "" : ", unfinished"}`;
  if (phase === "stopped") return `Stopped after ${runs}. Run carries on from there.`;
  if (phase === "failed") return `Stopped after ${runs}`;
  if (all?.reused === all?.finished && all) return `Done: ${runs}, all from before`;
  return `Done: ${runs} in ${duration(seconds)}${all?.reused ? `, ${count(all.reused)} of them from before` : ""}`;
}

interface RunBarProps {
  study: Study | null;
  /** The experiment that Run would start, unless the settings are at fault. */
  next: CheckedSettings | null;
  /** Whether the settings have changed since the study began. */
  stale: boolean;
  /** Whether its code waits to be allowed. */
  asking: boolean;
  onRun(): void;
  onStop(): void;
  children: ComponentChildren;
}

export function RunBar({ study, next, stale, asking, onRun, onStop, children }: RunBarProps) {
  const running = study?.phase === "running";
  let status = next ? `Ready: ${workOf(next)}` : "Correct the settings to run.";
  if (asking) status = "Read the code below, and press “Run this code”.";
  else if (study && next && stale) status = "The settings have changed. Run to update the charts.";
  else if (study && (next || running)) status = statusOf(study);
  // One button in one place, so that the keyboard's focus stays as Run turns into Stop.
  const stops = running && !(stale && next);
  return (
    <div class="card row run-bar">
      <Button class="primary" onClick={stops ? onStop : onRun}>
        {stops ? "Stop" : "Run"}
      </Button>
      {running && !stops && <Button onClick={onStop}>Stop</Button>}
      <p class={`run-status ${stale ? "stale" : ""}`} role="status" aria-busy={running}>
        {status}
      </p>
      {children}
      {running && <progress aria-label="Progress" value={study.progress?.fraction ?? 0} />}
    </div>
  );
}
