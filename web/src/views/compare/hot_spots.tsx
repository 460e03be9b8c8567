// Where the network hurts: the offer to measure it, and the choice of the point that is shown.

import "./hot_spots.css";
import { useEffect, useState } from "preact/hooks";
import type { CheckedSettings } from "../../engine/setup";
import type { Point, Results } from "../../engine/study";
import type { HotSpots } from "../../engine/traffic";
import { sweepLabel } from "../../setup/wording";
import type { ViewProps } from "../../state/view";
import { useAttempt } from "../../ui/attempt";
import { Button, SelectField } from "../../ui/controls";
import { counted } from "../../ui/format";
import { HotSpotsCard } from "./hot_spots_card";

interface Props extends ViewProps {
  shown: CheckedSettings;
  results?: Results;
  stale: boolean;
  onRun(): void;
}

function Offer({ engine, settings, change, onRun }: Props) {
  const { attempt, refusal } = useAttempt(settings);
  async function ask() {
    const fitting = async (by_place: string) => {
      await engine.call("check_settings", { settings: { ...settings, by_place } });
      return by_place;
    };
    change({ by_place: await fitting("all").catch(() => fitting("links")) });
    onRun();
  }
  return (
    <>
      <div class="row">
        <Button class="small" onClick={() => attempt(ask)}>
          Show where the network hurts
        </Button>
        <span class="help">Runs again, and measures each link and each pair of nodes.</span>
      </div>
      {refusal}
    </>
  );
}

/** One of the points that have run, and a select for each way in which they differ. */
function usePoint({ catalogue, shown }: Props, points: Point[]) {
  const facets = [
    { label: "Algorithm", of: (point: Point) => point.label },
    { label: "Load", of: (point: Point) => (shown.experiment.loads ? `${point.load} Erlang` : "") },
    {
      label: sweepLabel(catalogue, shown),
      of: (point: Point) => `${point.sweep_value ?? ""}`,
    },
  ];
  const [chosen, setChosen] = useState<Record<string, string>>({});
  let left = points.filter(({ run_count }) => run_count > 0);
  const selects = facets.map(({ label, of }) => {
    const values = [...new Set(left.map(of))];
    // The last load is as a rule the highest, where most is blocked.
    const usual = values.at(label === "Load" ? -1 : 0) ?? "";
    const value = values.includes(chosen[label]) ? chosen[label] : usual;
    left = left.filter((point) => of(point) === value);
    return (
      values.length > 1 && (
        <SelectField
          key={label}
          label={label}
          value={value}
          choices={values.map((one) => ({ value: one, label: one }))}
          onChange={(next) => setChosen({ ...chosen, [label]: next })}
        />
      )
    );
  });
  const point = left.at(0);
  const [algorithm, load, swept] = facets.map(({ of }) => (point ? of(point) : ""));
  const about = [
    shown.kept.length > 0 && "The present study",
    algorithm,
    load,
    swept && `${facets[2].label}: ${swept}`,
  ];
  return {
    index: point ? points.indexOf(point) : -1,
    about: [...about, counted(point?.run_count ?? 0, "run")].filter(Boolean).join(" · "),
    selects,
  };
}

function Measured(props: Props & { results: Results }) {
  const { engine, results } = props;
  const { index, about, selects } = usePoint(props, results.points);
  const [read, setRead] = useState<{ spots: HotSpots; about: string }>();
  const { attempt, refusal } = useAttempt();
  useEffect(() => {
    if (index < 0) return;
    // The other points may run to many megabytes.
    const { experiment, points } = results.file as { experiment: unknown; points: unknown[] };
    const file = { experiment, points: points.map((one, i) => (i === index ? one : null)) };
    attempt(async () => {
      setRead({ spots: await engine.call("hot_spots", { file, point: index }), about });
    });
  }, [results, index]);
  return refusal || (read && <HotSpotsCard {...props} {...read} selects={selects} />) || null;
}

export function HotSpotsPanel(props: Props) {
  const { shown, results, stale } = props;
  if (!results?.file) return null;
  if (shown.settings.by_place) return <Measured {...props} results={results} />;
  return props.access("settings") === "open" && !stale ? <Offer {...props} /> : null;
}
