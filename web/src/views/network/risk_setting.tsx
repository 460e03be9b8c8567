import { useState } from "preact/hooks";
import { riskFit } from "../../setup/risk_fit";
import { typedText } from "../../setup/values";
import type { ViewProps } from "../../state/view";
import { Button } from "../../ui/controls";

type Keys = Record<string, string>;

/** Whether the experiment's algorithms respect the risk groups, and a way to make them. */
export function RiskSetting(props: ViewProps) {
  const { reading, access, change } = props;
  const [done, setDone] = useState<{ before: Keys; after: Keys; news: string }>();
  const { unfit, standIn, algorithms } = riskFit(props);
  const drops = unfit.length > 0;
  const names = unfit.join(", ");
  if (reading.texts.disjoint === "risk" && !drops) {
    const stands =
      done && Object.entries(done.after).every(([key, text]) => typedText(props, key) === text);
    return (
      <p role="status">
        Disjointness is “risk”: no backup shares a group with its working path.{" "}
        {stands && (
          <>
            {done.news} Undo is only for the network.{" "}
            <Button class="small" onClick={() => change(done.before)}>
              Put the settings back
            </Button>
          </>
        )}
      </p>
    );
  }
  function setToRisk() {
    const after = { disjoint: "risk", ...(drops && { algorithms }) };
    const before = Object.fromEntries(
      Object.keys(after).map((key) => [key, typedText(props, key)]),
    );
    const news = standIn ? `${standIn} has replaced ${names}.` : `That left out ${names}.`;
    setDone({ before, after, news: drops ? news : "" });
    change(after);
  }
  const allowed = access("settings") === "open" && (!drops || access("algorithms") === "open");
  return (
    <p>
      Algorithms respect the groups only where Disjointness is “risk”.{" "}
      {drops &&
        `That leaves out ${names}, which cannot${standIn && `, and runs ${standIn} instead`}. `}
      {allowed && (
        <Button class="small" onClick={setToRisk}>
          Set it to risk
        </Button>
      )}
    </p>
  );
}
