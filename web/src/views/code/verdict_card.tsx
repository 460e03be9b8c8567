import type { ComponentChildren } from "preact";
import { messageOf } from "../../engine/messages";
import type { Catalogue } from "../../engine/setup";
import type { Point } from "../../engine/study";
import { networkText, settingText } from "../../setup/wording";
import { Button, Notice, Scroller } from "../../ui/controls";
import { count, counted, rounded } from "../../ui/format";
import { Table } from "../../ui/table";
import { type Bout, Foul } from "./referee";
import { scoreOf } from "./score";
import type { Trial } from "./trial";
import type { Verdict } from "./use_verdict";

const WORDS = {
  lower: { word: "Better", class: "accepted" },
  higher: { word: "Worse", class: "blocked" },
  equal: { word: "The same", class: "" },
  unclear: { word: "Cannot tell apart", class: "" },
};

const blocking = (point: Point) => point.metrics.bandwidth_blocking?.estimate;
const mean = (point: Point) => rounded(point.metrics.bandwidth_blocking?.mean ?? 0, 2);
const microseconds = (point: Point) => `${rounded(point.metrics.decision_us?.mean ?? 0, 2)} µs`;

/** Undefined where the script protects as well as the rival does. */
function lesserProtection({ dedicated, script, rival }: Trial): string | undefined {
  if (dedicated) return undefined;
  const survival = script.metrics.survival?.mean ?? 1;
  const lack =
    survival < 1
      ? `only ${count(Math.floor(100 * survival))}% of the connections that a cut hits would carry on`
      : "it shares backups, or now and then leaves one out";
  return `${script.label} gives less protection: ${lack}. ${rival.label} gives each connection a backup of its own, which takes more spectrum.`;
}

function TrialReport({ trial }: { trial: Trial }) {
  const { script, rival, difference, checked } = trial;
  const caveat = lesserProtection(trial);
  const unfair = caveat && difference.verdict === "lower";
  const look = unfair ? { word: "Not a fair win", class: "" } : WORDS[difference.verdict];
  return (
    <>
      <p>
        <b class={`headline ${look.class}`}>{look.word}.</b> {difference.text}
      </p>
      {caveat && <p class="notice warning">{caveat}</p>}
      <Table
        label="Trial"
        rows={[script, rival]}
        columns={[
          { heading: "Algorithm", heads: true, cell: ({ label }) => label },
          { heading: "Bandwidth blocking", class: "number", cell: blocking },
          { heading: "A decision", class: "number", cell: microseconds },
        ]}
      />
      <p>
        Yours minus {rival.label}'s, run by run: <b class="number">{difference.estimate}</b>
      </p>
      <p class="help">
        {networkText(checked.experiment)} at {script.load} Erlang,{" "}
        {counted(script.run_count, "run")} of the same requests for both. Each ± is a 95% interval.
        Run tells more.
      </p>
    </>
  );
}

const DEMANDS = {
  any: "no backup required",
  shared: "backups required, and may be shared",
  dedicated: "dedicated backups required",
};

/** All that a link could have changed in its own favour, for whoever checks a score. */
function termsOf(catalogue: Catalogue, { checked }: Bout): string {
  const own = catalogue.fields.filter(
    ({ key, sampling }) => key in checked.settings && !sampling && key !== "topology",
  );
  return [
    DEMANDS[checked.algorithms[0].script?.protection ?? "any"],
    `seed ${checked.experiment.seed}`,
    ...own.map(({ key }) => settingText(catalogue, key, checked.settings[key])),
  ].join(" · ");
}

function ScoreReport(props: { bouts: Bout[]; planned: number; catalogue: Catalogue }) {
  const { bouts, planned } = props;
  if (bouts.length === 0) return null;
  const { won, better, worse } = scoreOf(bouts);
  const [{ script, rival }] = bouts;
  const [warning] = bouts.flatMap(({ warnings }) => warnings);
  const level = bouts.length - better - worse;
  const others = `${worse > 0 ? `, more on ${worse}` : ""}${level > 0 ? `, and cannot be told from it on ${level}` : ""}`;
  const where = ({ checked, script }: Bout) => (
    <>
      {networkText(checked.experiment)} <span class="help">{script.load} Erlang</span>
    </>
  );
  const gap = ({ difference, script, rival }: Bout) => (
    <>
      {difference.estimate}{" "}
      <span class="help">
        {mean(script)} against {mean(rival)}
      </span>
    </>
  );
  const outcome = ({ difference }: Bout) => (
    <b class={WORDS[difference.verdict].class}>{WORDS[difference.verdict].word}</b>
  );
  return (
    <>
      {bouts.length < planned ? (
        <p>
          {bouts.length} of {counted(planned, "network")} done.
        </p>
      ) : (
        <p>
          <b class={`headline ${won ? "accepted" : ""}`}>{won ? "Challenge won" : "Not yet"}.</b>{" "}
          {script.label} blocks less than {rival.label} on {better} of {counted(planned, "network")}
          {others}.
        </p>
      )}
      <p>
        <b>Terms:</b> {termsOf(props.catalogue, bouts[0])}
      </p>
      {warning && <p class="notice warning">{warning}</p>}
      <Scroller label="Score by network">
        <Table
          label="Score"
          rows={bouts}
          columns={[
            { heading: "Network", heads: true, cell: where },
            { heading: "Difference", class: "number", cell: gap },
            { heading: "Verdict", cell: outcome },
          ]}
        />
      </Scroller>
      <p class="help">
        Bandwidth blocking, yours minus {rival.label}'s, over {counted(script.run_count, "run")} of
        the same requests. A network counts only if the whole 95% interval is below zero. Code that
        is tuned to these requests may do worse under another seed.
      </p>
    </>
  );
}

interface Props {
  verdict: Verdict;
  catalogue: Catalogue;
  stale: boolean;
  onLine(line: number): void;
  /** Absent where the link's locks keep Watch from showing it. */
  onFoul?(foul: Foul): void;
  /** Goes under a verdict that was reached. */
  children: ComponentChildren;
}

export function VerdictCard({ verdict, catalogue, stale, onLine, onFoul, children }: Props) {
  const { trial, score, error } = verdict;
  if (!trial && !score?.bouts.length && !error) return null;
  const foul = error instanceof Foul ? error : undefined;
  const line = foul?.fault.line;
  return (
    <section class="card stack verdict-card" aria-label="Verdict">
      {stale && <p class="changed-since">The code or the settings have changed since this.</p>}
      {trial && <TrialReport trial={trial} />}
      {score && <ScoreReport {...score} catalogue={catalogue} />}
      {error ? (
        <Notice kind="error">
          {messageOf(error)}{" "}
          {foul?.fault.place && `The network was ${foul.checked.experiment.network || "your own"}.`}
        </Notice>
      ) : (
        children
      )}
      {foul && !stale && (
        <div class="row">
          {line && <Button onClick={() => onLine(line)}>Go to line {line}</Button>}
          {foul.fault.place && onFoul && (
            <Button onClick={() => onFoul(foul)}>Open this request in Watch</Button>
          )}
        </div>
      )}
    </section>
  );
}
