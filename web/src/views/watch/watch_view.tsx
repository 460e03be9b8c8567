import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { CheckedSettings } from "../../engine/setup";
import { FaultNotice } from "../../setup/fault_notice";
import { ScriptConsent } from "../../setup/script_consent";
import { useUnallowed } from "../../state/consent";
import type { ViewProps } from "../../state/view";
import { Button, Notice } from "../../ui/controls";
import { count, duration, listed } from "../../ui/format";
import { useWindowSize } from "../../ui/media";
import { Bar } from "./bar";
import { factsOf } from "./outcome";
import type { Start } from "./player";
import { ExperimentFields, RunPicker } from "./run_picker";
import { Stage } from "./stage";
import { useWatch, type Watch } from "./use_watch";
import "./watch.css";
import "./stage.css";
import "./panels.css";
import "./fibre.css";

const MISSING = {
  blocked: "No later request in this run is blocked.",
  disagreement: "From here to the end of this run, the algorithms accept and block alike.",
};

function Notices(props: ViewProps & { checked: CheckedSettings; watch: Watch }) {
  const { checked, watch } = props;
  const { player, problems, error, missing, held, seeking, frame } = watch;
  const shown = frame?.moment.shown;
  const fault = error ? watch.fault : shown?.fault;
  const stops = !error && shown?.algorithm === frame?.start.algorithm && !frame?.question.pose;
  const lapsed = frame?.moment.lapsed ?? [];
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
      {!props.problem && checked.notes.map((note) => <Notice key={note}>{note}</Notice>)}
      {watch.current &&
        frame?.run.warnings.map((warning) => (
          <Notice key={warning} kind="warning">
            {warning}
          </Notice>
        ))}
      {fault && (
        <FaultNotice {...props} fault={fault}>
          {stops && "The run stops here."}
        </FaultNotice>
      )}
      {error && !fault && (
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
      {lapsed.length > 0 && (
        <Notice kind="warning">
          What you kept for request {listed(lapsed.map(count))} now breaks a rule, so the algorithm
          decides there.
        </Notice>
      )}
      {missing && <Notice>{MISSING[missing]}</Notice>}
      {seeking !== null && (
        <p class="notice floating seeking">
          Simulating… now at request {count(seeking)}. {action("Stop", () => player.interrupt())}
        </p>
      )}
    </>
  );
}

/** A lesson's height changes with each answer. The pictures allow for it once, and stay put. */
const LESSON_HEIGHT = 260;

function useSpace({ lessonAbove }: ViewProps) {
  const ref = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const size = useWindowSize();
  useLayoutEffect(() => {
    const observer = new ResizeObserver(
      ([{ target }]) => target.clientWidth && setWidth(target.clientWidth),
    );
    observer.observe(ref.current as Element);
    return () => observer.disconnect();
  }, []);
  return { ref, space: { width, height: size.height - 60 - (lessonAbove ? LESSON_HEIGHT : 0) } };
}

/** Changes whenever the network may have. */
function networkKey({ settings, sweep }: Start): string {
  return settings.sweep?.includes("topology") ? `${sweep} ${settings.sweep}` : settings.topology;
}

function Watching(props: ViewProps & { checked: CheckedSettings }) {
  const watch = useWatch(props, props.checked);
  const { frame, current } = watch;
  const { ref, space } = useSpace(props);
  useEffect(() => {
    props.report(
      frame && current && props.visible ? factsOf(frame, props.checked, watch.playing) : null,
    );
  }, [frame, current, props.visible, watch.playing]);

  const size = space.width < 600 ? "narrow" : space.width < 1150 ? "medium" : "wide";
  return (
    <div
      ref={ref}
      data-panel={watch.panel}
      class={`watch stack ${size}${props.lessonAbove ? " under-lesson" : ""}`}
    >
      <RunPicker {...props} watch={watch} />
      {frame && <Bar {...props} watch={watch} frame={frame} />}
      <Notices {...props} watch={watch} />
      {frame && (
        <Stage key={networkKey(frame.start)} {...props} watch={watch} frame={frame} space={space} />
      )}
    </div>
  );
}

/** One run, request by request. */
export function WatchView(props: ViewProps) {
  const { checked } = props;
  const unallowed = useUnallowed(checked?.algorithms);
  if (unallowed.length > 0) return <ScriptConsent scripts={unallowed} />;
  if (checked) return <Watching {...props} checked={checked} />;
  // The frame says what is wrong with the experiment. Here are the fields that can cure it.
  return (
    <div class="card run-fields">
      <ExperimentFields {...props} />
    </div>
  );
}
