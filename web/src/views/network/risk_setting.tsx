import { algorithmsText } from "../../link/scripts";
import { entryOf } from "../../setup/entries";
import type { ViewProps } from "../../state/view";
import { Button } from "../../ui/controls";

/** Whether the experiment's algorithms respect the risk groups, and a way to make them. */
export function RiskSetting({ reading, catalogue, access, change }: ViewProps) {
  const chosen = reading.algorithms ?? [];
  const unfit = catalogue.algorithms.filter(
    ({ id, takes_risks }) => !takes_risks && chosen.some((one) => one.id === id),
  );
  if (reading.texts.disjoint === "risk" && unfit.length === 0) {
    return (
      <p role="status">Disjointness is “risk”: no backup shares a group with its working path.</p>
    );
  }
  const fit = chosen.filter((one) => !unfit.some(({ id }) => id === one.id));
  const drops = unfit.length > 0 && fit.length > 0;
  const allowed = access("settings") === "open" && (!drops || access("algorithms") === "open");
  const algorithms = algorithmsText(fit.map((one) => entryOf(catalogue, one)));
  return (
    <p>
      Algorithms respect the groups only where Disjointness is “risk”.{" "}
      {unfit.length > 0 &&
        `That leaves out ${unfit.map(({ label }) => label).join(", ")}, which cannot. `}
      {allowed && (
        <Button
          class="small"
          onClick={() => change({ disjoint: "risk", ...(drops && { algorithms }) })}
        >
          Set it to risk
        </Button>
      )}
    </p>
  );
}
