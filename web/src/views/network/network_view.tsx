import "./network.css";
import { useMemo, useState } from "preact/hooks";
import { fragmentOf } from "../../link/resolve";
import type { MapTarget } from "../../map/network_map";
import { LongLinkNotice, ProblemNotice } from "../../setup/notices";
import type { ViewProps } from "../../state/view";
import { NODE_NAMES } from "./cells";
import { ChoiceCard } from "./choice_card";
import { ImportCard } from "./import_card";
import { type CardProps, MapCard } from "./map_card";
import { marksOf } from "./marks";
import { RiskCard } from "./risk_card";
import { SourceCard } from "./source_card";
import { SurveyStrip } from "./survey_strip";
import { TableCard } from "./table_card";
import { type Editor, useEditor, type Version } from "./use_editor";
import { type Importer, useImport } from "./use_import";
import { useRisks } from "./use_risks";
import { useShortcuts } from "./use_shortcuts";

/** An index means another thing after a removal or a new network, so the selection then ends. */
function useSelection({ topology, frame }: Version) {
  const [held, hold] = useState<{ target: MapTarget; frame: object; among: number } | null>(null);
  const list = (kind: MapTarget["kind"]) => topology[`${kind}s`];
  const size = held ? list(held.target.kind).length : 0;
  const stands = held?.frame === frame && size >= held.among && held.target.index < size;
  return {
    selected: stands ? held.target : null,
    select: (target: MapTarget | null) =>
      hold(
        target && { target, frame, among: Math.max(list(target.kind).length, target.index + 1) },
      ),
  };
}

function Workbench(props: ViewProps & { editor: Editor; version: Version; importer: Importer }) {
  const { editor, version, importer } = props;
  const { topology, report } = version;
  const locked = props.access("network") !== "open";
  const marks = useMemo(() => marksOf(version), [version]);
  const risks = useRisks(version, props.engine);
  const card: CardProps = {
    editor,
    version,
    importer,
    marks,
    risks,
    locked,
    ...useSelection(version),
  };
  const fragment = useMemo(() => fragmentOf(props.link), [props.link]);
  const names = useMemo(
    () => (
      <datalist id={NODE_NAMES}>
        {topology.nodes.map(({ name }) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    ),
    [topology.nodes],
  );
  return (
    // Whatever an edit can resize comes after the map, which must stay still under the pointer.
    <div class="network-view">
      <ChoiceCard {...props} />
      <div class="stack network-map">
        <MapCard {...card} savable={props.access("export") === "open"} />
        <ProblemNotice {...props} underMap />
        <RiskCard {...card} view={props} />
        <SurveyStrip version={version} inUse={props.topology.name} />
        {props.access("export") === "open" && (
          <LongLinkNotice {...props} fragment={fragment} underMap />
        )}
      </div>
      <div class="stack network-source">
        <SourceCard {...props} />
        {!locked && (
          <ImportCard
            importer={importer}
            report={report}
            edited={report?.result.topology !== topology}
          />
        )}
      </div>
      <div class="network-tables columns">
        <TableCard {...card} kind="link" />
        <TableCard {...card} kind="node" />
      </div>
      {names}
    </div>
  );
}

/** Built-in networks, import, and the editor. */
export function NetworkView(props: ViewProps) {
  const editor = useEditor(props);
  const importer = useImport(props, editor);
  useShortcuts(props.visible && props.access("network") === "open", editor, importer);
  const { version } = editor;
  return version && <Workbench {...props} editor={editor} version={version} importer={importer} />;
}
