import type { Results } from "../../engine/study";
import { pageOf } from "../../link/saved_page";
import { saveExperiment } from "../../setup/notices";
import type { ViewProps } from "../../state/view";
import { useAttempt } from "../../ui/attempt";
import { Button } from "../../ui/controls";
import { saveFile } from "../../ui/transfer";

/** Saves the results that are shown, or the experiment that is in the controls. */
export function Saves(props: ViewProps & { results?: Results }) {
  const { engine, results } = props;
  const { attempt, refusal } = useAttempt();
  if (props.access("export") !== "open") return null;

  async function save(what: "csv" | "json" | "experiment") {
    if (what === "experiment") return saveExperiment(props);
    const page = pageOf(props.link);
    const text = await engine.call("export_results", { file: results?.file, format: what, page });
    saveFile(`eonlab-results.${what}`, text);
  }
  const button = (what: Parameters<typeof save>[0], label: string, able: unknown) => (
    <Button
      class="quiet small"
      disabled={!able}
      onClick={() => attempt(() => save(what), "Nothing was saved. ")}
    >
      {label}
    </Button>
  );
  return (
    <>
      <fieldset class="row saves" aria-label="Save">
        <span class="help">Save</span>
        {button("csv", "CSV", results?.file)}
        {button("json", "JSON", results?.file)}
        {button("experiment", "Experiment", props.checked && !props.problem)}
      </fieldset>
      {refusal}
    </>
  );
}
