import { useLayoutEffect, useRef } from "preact/hooks";
import type { FieldInfo } from "../engine/setup";
import type { ViewProps } from "../state/view";
import { SettingField } from "./fields";
import { SweepField } from "./sweep_field";
import { isDormant, textOf } from "./values";

const TITLES = {
  spectrum: "Spectrum and protection",
  fibre: "Cores, bands and noise",
  traffic: "Traffic",
  failures: "Failures and restoration",
  statistics: "Runs and sweeps",
};

const groupOf = ({ key, group }: FieldInfo) => (key === "sweep" ? "statistics" : group);

function Group(props: ViewProps & { group: string; title: string }) {
  const details = useRef<HTMLDetailsElement>(null);
  const fields = props.catalogue.fields.filter(
    (field) => groupOf(field) === props.group && !isDormant(props, field),
  );
  const keys = fields.map(({ key }) => key);
  const changed = fields.filter(
    ({ key, initial }) => key in props.reading.spellings && textOf(props, key) !== initial,
  ).length;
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
        {keys.includes("sweep") && <SweepField {...props} />}
        {keys.map((key) => key !== "sweep" && <SettingField key={key} {...props} name={key} />)}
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
