import { useEffect, useState } from "preact/hooks";
import type { CheckedSettings } from "../../engine/setup";
import type { MapTarget } from "../../map/network_map";
import type { ViewProps } from "../../state/view";
import { seriesStyles } from "../../ui/series";
import { useArrangement } from "./arrangement";
import { CutPanel } from "./cut_panel";
import { DecisionPanel } from "./decision_panel";
import { nodeName } from "./names";
import { PanelTabs } from "./panel_tabs";
import type { Frame } from "./player";
import type { Pointing } from "./pointing";
import { RequestHeader } from "./request_header";
import { SidesPanel } from "./sides_panel";
import { SpectrumCard } from "./spectrum_card";
import { TreePanel } from "./tree_panel";
import type { Watch } from "./use_watch";
import { algorithmKeys, PANELS } from "./watch_keys";
import { WatchMap } from "./watch_map";

/** One moment: the map, the spectrum and the panels, lit together. Key it by the run's network. */
export function Stage(props: ViewProps & { checked: CheckedSettings; watch: Watch; frame: Frame }) {
  const { frame, watch, change, access, catalogue } = props;
  const { run, moment, question } = frame;
  const [pointing, onPoint] = useState<Pointing | null>(null);
  const [anchor, setAnchor] = useState<number | null>(null);
  useEffect(() => {
    onPoint(null);
    setAnchor(null);
  }, [watch.panel, question.cut]);

  function pose(source: number, target: number, gbps = `${moment.request.gbps}`) {
    watch.player.play(false);
    change({
      "watch.from": nodeName(run, source),
      "watch.to": nodeName(run, target),
      "watch.gbps": gbps,
    });
  }
  function pick(target: MapTarget | null) {
    const node = target?.kind === "node" && access("pose") === "open" ? target.index : null;
    if (node !== null && anchor !== null && node !== anchor) pose(anchor, node);
    setAnchor(anchor === null ? node : null);
    if (target?.kind === "link" && watch.panel === "cut" && access("cut") === "open") {
      change({ "watch.cut": target.index === question.cut ? null : `${target.index}` });
    }
  }
  const driver = frame.start.algorithm;
  const show = (algorithm: number) =>
    change({
      "watch.shown": algorithm === driver ? null : algorithmKeys(props.checked, run)[algorithm],
    });

  const arrangement = useArrangement(run, access("spectrum") !== "hidden", watch.panel);
  const shown = run.algorithms[moment.shown.algorithm];
  const ids = run.algorithms.map(({ id }) => id);
  const table = access("table") !== "hidden";
  const standIn = moment.shown.algorithm !== driver && (
    <p class="notice stand-in">
      <span>
        You are seeing what {shown.label} would do here. {run.algorithms[driver].label} runs the
        network.
      </span>
      <button
        type="button"
        class="small"
        disabled={access("sides") === "locked"}
        onClick={() => show(driver)}
      >
        Show its choice
      </button>
    </p>
  );
  const panels = {
    decision: () => (
      <DecisionPanel
        frame={frame}
        summary={catalogue.algorithms.find(({ id }) => id === shown.id)?.summary ?? ""}
        onPoint={onPoint}
      />
    ),
    sides: () =>
      question.compare && (
        <SidesPanel
          frame={frame}
          series={seriesStyles(catalogue, ids)}
          locked={access("sides") === "locked"}
          onShow={show}
          onOthers={(included) => change({ "watch.others": included ? "1" : null })}
        />
      ),
    tree: () =>
      moment.tree && (
        <TreePanel
          frame={frame}
          algorithms={catalogue.algorithms}
          tree={moment.tree}
          locked={access("tree") === "locked"}
          onObjective={(objective) => change({ "watch.tree": objective })}
          onPoint={onPoint}
        />
      ),
    cut: () => (
      <CutPanel
        frame={frame}
        locked={access("cut") === "locked"}
        onCut={(cut) => change({ "watch.cut": cut })}
        onPoint={onPoint}
      />
    ),
  };

  return (
    <div class={`stage ${arrangement.classes}`} data-request={moment.number}>
      <WatchMap
        frame={frame}
        pointing={pointing}
        anchor={anchor}
        table={table}
        onPoint={onPoint}
        onPick={pick}
      />
      <section class="card stack watch-panel" aria-label="Request">
        <RequestHeader {...props} anchor={anchor} onPose={pose} />
        <PanelTabs
          panels={PANELS.filter((panel) => panel === "decision" || access(panel) !== "hidden")}
          panel={watch.panel}
          onChoose={(panel) => change({ "watch.panel": panel === "decision" ? null : panel })}
        >
          {(watch.panel === "decision" || watch.panel === "cut") && standIn}
          {panels[watch.panel]()}
        </PanelTabs>
      </section>
      {access("spectrum") !== "hidden" && (
        <SpectrumCard
          frame={frame}
          pointing={pointing}
          table={table}
          room={arrangement.room}
          onPoint={onPoint}
        />
      )}
    </div>
  );
}
