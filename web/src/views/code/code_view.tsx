import "./code.css";
import { useEffect, useMemo, useState } from "preact/hooks";
import { altersPreset, challengeOf } from "../../link/challenge";
import { viewOf } from "../../link/keys";
import { checkScript } from "../../script/check";
import { ProblemNotice } from "../../setup/notices";
import { allowScript } from "../../state/consent";
import type { Change, ViewProps } from "../../state/view";
import { Button, Notice } from "../../ui/controls";
import { canShowFoul, toCompare, toFoul, toWatch } from "./departures";
import { EditorCard } from "./editor_card";
import { Foul } from "./referee";
import { Reference } from "./reference";
import { ScriptBar } from "./script_bar";
import { useScript } from "./use_script";
import { useVerdict } from "./use_verdict";
import { VerdictCard } from "./verdict_card";

export function CodeView(props: ViewProps) {
  const { link, change, access, problem } = props;
  const workpiece = useScript(props);
  const { script } = workpiece;
  const { verdict, stale, progress, ...judge } = useVerdict(props, workpiece);
  const challenge = challengeOf(link);
  const shown = viewOf(link) === "code";

  const [wanted, setWanted] = useState<{ line: number }>();
  useEffect(() => {
    if (!shown || !link["code.line"]) return;
    const line = Number.parseInt(link["code.line"], 10);
    if (line > 0) setWanted({ line });
    change({ "code.line": null }, "replace");
  }, [shown, link["code.line"]]);

  /** The code is on show, so the click that starts it is also the consent to run it. */
  const starting = (action: () => unknown) => async () => {
    workpiece.flush();
    const mistake = checkScript(script.source).find(({ severity }) => severity === "error");
    try {
      if (mistake) {
        setWanted({ line: mistake.line });
        throw new Error(`Line ${mistake.line}: ${mistake.message}`);
      }
      allowScript(script.source);
      await action();
    } catch (error) {
      judge.refuse(error);
    }
  };
  function leave(changes: Parameters<Change>[0]) {
    judge.stop();
    change(changes);
    props.revisit();
  }
  const run = starting(async () => leave(await toCompare(props, workpiece)));
  const watch = starting(async () => leave(await toWatch(props, workpiece)));
  const trial = starting(judge.trial);
  const score = challenge && starting(() => judge.score(challenge));

  const free = access("views") === "open";
  const busy = progress !== undefined;
  const actions = [
    score && { label: "Score", does: "tests it on each network of the challenge", onClick: score },
    free && { label: "Run", does: "compares it with the others", onClick: run },
    { label: "Quick trial", does: "gives a verdict in seconds", onClick: trial },
    free && { label: "Watch", does: "shows each decision", onClick: watch },
  ].filter((action) => !!action);

  const foul = verdict?.script.source === script.source && verdict.error;
  const line = foul instanceof Foul && foul.fault.line;
  const reference = useMemo(() => <Reference />, []);
  return (
    <div class="code-view">
      <div class="card row code-actions">
        {actions.map(({ label, does, onClick }, i) => (
          <Button
            key={label}
            class={i === 0 ? "primary" : ""}
            title={`${label} ${does}`}
            onClick={onClick}
          >
            {label === "Watch" ? "Watch it" : label}
          </Button>
        ))}
        {busy && <Button onClick={judge.stop}>Stop</Button>}
        <p class="help" role="status">
          {busy
            ? "Running…"
            : actions
                .slice(0, 2)
                .map(({ label, does }) => `${label} ${does}.`)
                .join(" ")}
        </p>
        {busy && <progress aria-label="Progress" value={progress} />}
      </div>
      <div class="stack">
        <EditorCard
          source={script.source}
          readOnly={access("code") !== "open"}
          fault={line ? { line, message: foul.message } : undefined}
          wanted={wanted}
          onEdit={workpiece.edit}
          onBlur={workpiece.flush}
          onSubmit={trial}
        >
          <ScriptBar {...props} workpiece={workpiece} />
        </EditorCard>
        {/* Under the editor, which must not move as one types. The usual cure would drop the code. */}
        {shown &&
          (problem?.field === "algorithms" && workpiece.scripts.length > 0 ? (
            <Notice kind="error">{problem.message}</Notice>
          ) : (
            <ProblemNotice {...props} />
          ))}
      </div>
      <div class="stack code-side">
        <div class="verdict-place" aria-live="polite">
          {altersPreset(link) && (
            <Notice kind="warning">
              This link has changed the challenge's networks, rival or protection, so its score is
              not that of the preset.
            </Notice>
          )}
          {verdict && (
            <VerdictCard
              verdict={verdict}
              catalogue={props.catalogue}
              stale={stale}
              onLine={(line) => setWanted({ line })}
              onFoul={
                canShowFoul(props) ? (one) => leave(toFoul(props, workpiece, one)) : undefined
              }
            >
              {free && script.source.includes("console.log") && (
                <Button class="small" onClick={watch}>
                  See what it logs, in Watch
                </Button>
              )}
            </VerdictCard>
          )}
        </div>
        {reference}
      </div>
    </div>
  );
}
