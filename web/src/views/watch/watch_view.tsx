import type { CheckedSettings } from "../../engine/setup";
import type { ViewProps } from "../../state/view";
import { Button, Notice } from "../../ui/controls";
import { count, duration } from "../../ui/format";
import { requestName } from "./names";
import type { Frame } from "./player";
import { reasonTitle } from "./reasons";
import { ExperimentFields, RunPicker } from "./run_picker";
import { Stage } from "./stage";
import { Transport } from "./transport";
import { useWatch, type Watch } from "./use_watch";
import "./watch.css";
import "./panels.css";

const MISSING = {
  blocked: "No later request in this run is blocked.",
  disagreement: "From here to the end of this run, the algorithms accept and block alike.",
};

function announcement({ run, moment }: Frame): string {
  const { algorithm, obstacle } = moment.shown;
  const outcome = obstacle
    ? `Blocked: ${reasonTitle(obstacle.reason, run.algorithms[algorithm].protects)}`
    : "Accepted";
  return `Request ${count(moment.number)}: ${requestName(run, moment.request)}. ${outcome}.`;
}

function Notices({ watch }: { watch: Watch }) {
  const { player, problems, error, missing, held, seeking } = watch;
  const action = (label: string, onClick: () => void) => (
    <Button class="small" onClick={onClick}>
      {label}
    </Button>
  );
  return (
    <>
      {problems.map(({ field, message }) => (
        <Notice key={field} kind="warning">
          {message}
        </Notice>
      ))}
      {error && (
        <Notice kind="error">
          {error} {action("Try again", () => player.retry())}
        </Notice>
      )}
      {held && (
        <Notice kind="warning">
          Reaching request {count(held.number)} takes about {duration(held.seconds)}.{" "}
          {action("Go there", () => watch.release(held.number))}{" "}
          {action("Start at the first", () => watch.release(1))}
        </Notice>
      )}
      {missing && <Notice>{MISSING[missing]}</Notice>}
      {seeking !== null && (
        <p class="notice seeking">
          Simulating… now at request {count(seeking)}. {action("Stop", () => player.interrupt())}
        </p>
      )}
    </>
  );
}

function Watching(props: ViewProps & { checked: CheckedSettings }) {
  const watch = useWatch(props, props.checked);
  const { frame } = watch;
  const transport = props.access("transport");
  return (
    <div class="watch stack">
      <div class="card watch-controls">
        <RunPicker {...props} watch={watch} />
        {frame && transport !== "hidden" && (
          <Transport {...props} watch={watch} frame={frame} locked={transport === "locked"} />
        )}
      </div>
      <Notices watch={watch} />
      {frame && (
        <Stage key={frame.start.settings.topology} {...props} watch={watch} frame={frame} />
      )}
      <p class="visually-hidden" aria-live="polite">
        {frame && !watch.playing && announcement(frame)}
      </p>
    </div>
  );
}

/** One run, request by request. */
export function WatchView(props: ViewProps) {
  const { checked } = props;
  if (checked) return <Watching {...props} checked={checked} />;
  // The frame says what is wrong with the experiment. Here are the fields that can cure it.
  return (
    <div class="card run-fields">
      <ExperimentFields {...props} />
    </div>
  );
}
