import type { CheckedSettings } from "../../engine/setup";
import { AlgorithmPicker, FurtherSettings, NetworkPicker, SettingField } from "../../setup";
import { networkText, sweepLabel, valueText } from "../../setup/wording";
import type { ViewProps } from "../../state/view";
import { SelectField } from "../../ui/controls";
import { count, counted } from "../../ui/format";
import { NumberField } from "../../ui/number_field";
import { percent } from "./names";
import type { Frame } from "./player";
import type { Watch } from "./use_watch";
import { NO_POSE } from "./watch_keys";

type Props = ViewProps & { checked: CheckedSettings; watch: Watch };

const choicesOf = (values: (number | string)[]) =>
  values.map((v) => ({ value: `${v}`, label: valueText(v) }));

function tally({ start, run, moment }: Frame): string {
  const taken = moment.taken.reduce((sum, slots) => sum + slots, 0);
  const facts = [
    counted(moment.connections.length, "connection"),
    `${percent(taken, moment.taken.length * run.slots)} of slots taken`,
  ];
  if (moment.counted > 0) {
    facts.push(`${count(moment.blocked)} of ${count(moment.counted)} blocked so far`);
  }
  const byHand = start.kept?.filter(
    ({ number }) => number <= moment.number && !moment.lapsed.includes(number),
  );
  if (byHand?.length) facts.push(`${count(byHand.length)} by hand`);
  return facts.join(" · ");
}

export function ExperimentFields(props: ViewProps) {
  return (
    <>
      <AlgorithmPicker {...props} />
      <div class="stack">
        <NetworkPicker {...props} />
        <SettingField {...props} name="loads" />
        <FurtherSettings {...props} />
      </div>
    </>
  );
}

/** Says which run is being watched and how it stands, and unfolds to choose another. */
export function RunPicker(props: Props) {
  const { checked, change, watch } = props;
  const { algorithm, load, sweep, run } = watch.point;
  const { experiment, algorithms } = checked;
  const access = props.access("setup");
  const disabled = access === "locked";
  const swept = experiment.sweep?.values[sweep];
  const networks = experiment.sweep?.topologies;
  const facts = [
    networks ? swept : networkText(experiment),
    experiment.loads && `at ${valueText(experiment.loads[load])} Erlang`,
    swept !== undefined &&
      !networks &&
      `with ${sweepLabel(props.catalogue, checked)} = ${valueText(swept)}`,
  ];
  const title = `${facts.filter(Boolean).join(" ")}, run by ${algorithms[algorithm].label}`;
  const standing = watch.frame && <span class="help tally">{tally(watch.frame)}</span>;
  if (access === "hidden") {
    return (
      <p class="run-title">
        <b>{title}</b> {standing}
      </p>
    );
  }
  return (
    <details class="run-picker" open={props.problem ? true : undefined}>
      <summary>
        {title} <span class="change">Change</span> {standing}
      </summary>
      <div class="run-fields">
        <div class="stack">
          <SelectField
            label="Run by"
            help="Its decisions fill the network. The others are only asked what they would do."
            value={algorithms[algorithm].text}
            choices={algorithms.map(({ text, label }) => ({ value: text, label }))}
            disabled={disabled}
            onChange={(text) => change({ "watch.driver": text, "watch.shown": null })}
          />
          {experiment.loads && (
            <SelectField
              label="Load to watch"
              help="In Erlang: how many connections there would be, on average, if none were blocked."
              value={`${experiment.loads[load]}`}
              choices={choicesOf(experiment.loads)}
              disabled={disabled}
              onChange={(value) => change({ "watch.load": value })}
            />
          )}
          {experiment.sweep && (
            <SelectField
              label={`${sweepLabel(props.catalogue, checked)} to watch`}
              value={`${swept}`}
              choices={choicesOf(experiment.sweep.values)}
              disabled={disabled}
              onChange={(value) =>
                change({
                  "watch.sweep": value,
                  ...(networks && { ...NO_POSE, "watch.cut": null }),
                })
              }
            />
          )}
          {experiment.most_runs > 1 && (
            <NumberField
              engine={props.engine}
              range={[1, experiment.most_runs]}
              label="Run to watch"
              help="Each run has its own requests, the same as in Compare."
              value={`${run + 1}`}
              disabled={disabled}
              onChange={(text) => change({ "watch.run": text })}
            />
          )}
        </div>
        <ExperimentFields {...props} />
      </div>
    </details>
  );
}
