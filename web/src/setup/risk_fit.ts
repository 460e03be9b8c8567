import { algorithmsText } from "../link/scripts";
import type { ViewProps } from "../state/view";
import { entryOf } from "./entries";

/** Takes the place of a list that would be left empty. */
const STAND_IN = "bb-cost";

/** The chosen algorithms that cannot honour risk groups, and the setting without them. */
export function riskFit({ reading, catalogue }: ViewProps) {
  const chosen = reading.algorithms ?? [];
  const unfit = catalogue.algorithms.filter(
    ({ id, takes_risks }) => !takes_risks && chosen.some((one) => one.id === id),
  );
  const fit = chosen.filter((one) => !unfit.some(({ id }) => id === one.id));
  const standIn = fit.length === 0 && catalogue.algorithms.find(({ id }) => id === STAND_IN);
  return {
    unfit: unfit.map(({ label }) => label),
    standIn: standIn ? standIn.label : "",
    algorithms: standIn ? STAND_IN : algorithmsText(fit.map((one) => entryOf(catalogue, one))),
  };
}
