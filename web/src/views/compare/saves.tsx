import type { Results } from "../../engine/study";
import { pageOf } from "../../link/saved_page";
import { saveExperiment } from "../../setup/notices";
import type { ViewProps } from "../../state/view";
import { useAttempt } from "../../ui/attempt";
import { Button } from "../../ui/controls";
import { saveFile } from "../../ui/transfer";

const FILES = {
  csv: "results.csv",
  json: "results.json",
  runs: "runs.csv",
  differences: "differences.csv",
};

type SavesProps = ViewProps & { results?: Results };
type Offer = Partial<Record<keyof typeof FILES | "experiment", string>>;

/** A button for each of `offer`. Results are those shown; the experiment is that in the controls. */
function SaveButtons(props: SavesProps & { label: string; offer: Offer }) {
  const { engine, results } = props;
  const { attempt, refusal } = useAttempt();
  if (props.access("export") !== "open") return null;

  async function save(format: keyof Offer) {
    if (format === "experiment") return saveExperiment(props);
    const args = { file: results?.file, format, page: pageOf(props.link) };
    saveFile(`eonlab-${FILES[format]}`, await engine.call("export_results", args));
  }
  return (
    <>
      <fieldset class="row saves unpictured" aria-label={props.label}>
        <span class="help">{props.label}</span>
        {(Object.keys(props.offer) as (keyof Offer)[]).map((what) => (
          <Button
            key={what}
            class="quiet small"
            disabled={what === "experiment" ? !props.checked || !!props.problem : !results?.file}
            onClick={() => attempt(() => save(what), "Nothing was saved. ")}
          >
            {props.offer[what]}
          </Button>
        ))}
      </fieldset>
      {refusal}
    </>
  );
}

export const Saves = (props: SavesProps) => (
  <SaveButtons
    {...props}
    label="Save"
    offer={{ csv: "CSV", json: "JSON", experiment: "Experiment" }}
  />
);

export const TableSaves = (props: SavesProps) => (
  <SaveButtons
    {...props}
    label="Save as CSV"
    offer={{ runs: "Each run", differences: "All differences" }}
  />
);
