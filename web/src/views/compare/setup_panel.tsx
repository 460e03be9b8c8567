import { useEffect, useMemo, useState } from "preact/hooks";
import { NetworkMap } from "../../map/network_map";
import { AlgorithmPicker, FurtherSettings, NetworkPicker, SettingField } from "../../setup";
import type { ViewProps } from "../../state/view";
import { Scroller } from "../../ui/controls";

const PARTS = ["network", "map", "algorithms", "loads", "settings"] as const;

export function hasSetup({ access }: ViewProps): boolean {
  return PARTS.some((part) => access(part) !== "hidden");
}

/** The core's warnings about node pairs that cannot be protected. */
export function useNetworkWarnings({ engine, topology }: ViewProps): string[] {
  const [survey, setSurvey] = useState({ topology, warnings: [] as string[] });
  useEffect(() => {
    engine.call("survey_topology", { topology }).then(
      ({ warnings }) => setSurvey({ topology, warnings }),
      () => {}, // The check of the settings reports the same fault.
    );
  }, [topology]);
  return survey.topology === topology ? survey.warnings : [];
}

/** The experiment's controls, which scroll by themselves. */
export function SetupPanel(props: ViewProps & { narrow: boolean }) {
  const { topology, theme, narrow } = props;
  const drawn = useMemo(() => <NetworkMap topology={topology} />, [topology, theme]);
  const map = props.access("map") === "open" && drawn;
  return (
    <Scroller label="Experiment" class="card setup">
      <div class="stack">
        <NetworkPicker {...props} />
        {!narrow && map}
        <SettingField {...props} name="loads" />
        <AlgorithmPicker {...props} />
        <FurtherSettings {...props} />
        {/* It would fill the little room that a narrow screen has for the controls. */}
        {narrow && map}
      </div>
    </Scroller>
  );
}
