import { useLayoutEffect, useRef } from "preact/hooks";
import type { FieldInfo } from "../engine/study";
import type { ViewProps } from "../state/view";
import { SettingField } from "./fields";
import { SweepField } from "./sweep_field";

const TITLES = {
  spectrum: "Spectrum and protection",
  traffic: "Traffic",
  statistics: "Runs and sweeps",
};

const groupOf = ({ key, group }: FieldInfo) => (key === "sweep" ? "statistics" : group);

function Group(props: ViewProps & { group: string; title: string }) {
  const details = useRef<HTMLDetailsElement>(null);
  const keys = props.catalogue.fields.filter((f) => groupOf(f) === props.group).map((f) => f.key);
  const changed = keys.filter((key) => key in props.settings).length;
  const faulty = keys.includes(props.problem?.field ?? "");
  useLayoutEffect(() => {
    if (faulty && details.current) details.current.open = true;
  }, [faulty]);
  return (
    <details ref={details} class="settings-group">
      <summary>
        {props.title} {changed > 0 && <span class="help">{changed} changed</span>}
      </summary>
      <div class="stack">
        {keys.map((key) => key !== "sweep" && <SettingField key={key} {...props} name={key} />)}
        {keys.includes("sweep") && <SweepField {...props} />}
      </div>
    </details>
  );
}

/** Every setting but the network, algorithms and loads, folded away. */
export function FurtherSettings(props: ViewProps) {
  if (props.access("settings") === "hidden") return null;
  return (
    <div>
      {Object.entries(TITLES).map(([group, title]) => (
        <Group key={group} {...props} group={group} title={title} />
      ))}
    </div>
  );
}
