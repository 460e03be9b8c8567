import type { CheckedSettings } from "../../engine/setup";
import { saveExperiment } from "../../setup/notices";
import type { ViewProps } from "../../state/view";
import { Button, Notice } from "../../ui/controls";
import { workOf } from "./run_bar";

/** Stands in the way of a long study, until the user has seen what it will take. */
export function LargeStudy(props: ViewProps & { study: CheckedSettings; onRun(): void }) {
  return (
    <Notice kind="warning">
      <p>
        This study asks for a lot of work: {workOf(props.study)} on this machine, less any runs that
        are done already. Closing the page would lose it. The command{" "}
        <code>eonlab run eonlab-experiment.json</code> gives the same numbers, and can resume or
        share the work between machines.
      </p>
      <div class="row">
        <Button class="small" onClick={props.onRun}>
          Start it here anyway
        </Button>
        {props.access("export") === "open" && (
          <Button class="small" onClick={() => saveExperiment(props)}>
            Save the experiment
          </Button>
        )}
      </div>
    </Notice>
  );
}
