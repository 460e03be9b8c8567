import { useEffect, useMemo, useState } from "preact/hooks";
import { NetworkMap } from "../../map/network_map";
import { AlgorithmPicker, FurtherSettings, NetworkPicker, SettingField } from "../../setup";
import type { ViewProps } from "../../state/view";
import { counted } from "../../ui/format";
import { useMedia } from "../../ui/theme";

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

/** The experiment's controls. On a narrow screen they fold away, so that the charts come first. */
export function SetupPanel(props: ViewProps) {
  const { topology, checked, theme } = props;
  const narrow = useMedia("(max-width: 860px)");
  const map = useMemo(() => <NetworkMap topology={topology} />, [topology, theme]);
  const controls = (
    <div class="stack">
      <NetworkPicker {...props} />
      {props.access("map") === "open" && map}
      <SettingField {...props} name="loads" />
      <AlgorithmPicker {...props} />
      <FurtherSettings {...props} />
    </div>
  );
  return (
    <section class="card setup" aria-label="Experiment">
      {narrow ? (
        <details>
          <summary>
            Settings{" "}
            <span class="help">
              {[topology.name, checked && counted(checked.algorithms.length, "algorithm")]
                .filter(Boolean)
                .join(", ")}
            </span>
          </summary>
          {controls}
        </details>
      ) : (
        controls
      )}
    </section>
  );
}
