import { useEffect, useState } from "preact/hooks";
import type { CheckedSettings } from "../../engine/setup";
import type { MapTarget } from "../../map/network_map";
import type { ViewProps } from "../../state/view";
import { Button } from "../../ui/controls";
import { useArrangement } from "./arrangement";
import { CutPanel } from "./cut_panel";
import { DecisionPanel } from "./decision_panel";
import { nodeName } from "./names";
import { PanelTabs } from "./panel_tabs";
import type { PartProps } from "./part";
import type { Frame } from "./player";
import type { Pointing } from "./pointing";
import { RequestHeader } from "./request_header";
import { SidesPanel } from "./sides_panel";
import { SpectrumCard } from "./spectrum_card";
import { TreePanel } from "./tree_panel";
import type { Watch } from "./use_watch";
import { algorithmKeys, PANELS } from "./watch_keys";
import { WatchMap } from "./watch_map";

const PANEL_VIEWS = { decision: DecisionPanel, sides: SidesPanel, tree: TreePanel, cut: CutPanel };

/** One moment: the map, the spectrum and the panels, lit together. Key it by the run's network. */
export function Stage(props: ViewProps & { checked: CheckedSettings; watch: Watch; frame: Frame }) {
  const { frame, watch, change, access } = props;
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
  const onShow = (algorithm: number) =>
    change({
      "watch.shown": algorithm === driver ? null : algorithmKeys(props.checked, run)[algorithm],
    });

  const arrangement = useArrangement(run, access("spectrum") !== "hidden", watch.panel);
  const shown = run.algorithms[moment.shown.algorithm];
  const standIn = moment.shown.algorithm !== driver && (
    <p class="notice row spread stand-in">
      <span>
        You are seeing what {shown.label} would do here. {run.algorithms[driver].label} runs the
        network.
      </span>
      <Button class="small" disabled={access("sides") === "locked"} onClick={() => onShow(driver)}>
        Show its choice
      </Button>
    </p>
  );
  const part: PartProps = { ...props, pointing, onPoint, anchor, onShow };
  const Panel = PANEL_VIEWS[watch.panel];

  return (
    <div class={`columns stage ${arrangement.classes}`} data-request={moment.number}>
      <WatchMap {...part} onPick={pick} />
      <section class="card stack watch-panel" aria-label="Request">
        <RequestHeader {...part} onPose={pose} />
        <PanelTabs
          panels={PANELS.filter((panel) => panel === "decision" || access(panel) !== "hidden")}
          panel={watch.panel}
          onChoose={(panel) => change({ "watch.panel": panel === "decision" ? null : panel })}
        >
          {(watch.panel === "decision" || watch.panel === "cut") && standIn}
          <Panel {...part} />
        </PanelTabs>
      </section>
      {access("spectrum") !== "hidden" && <SpectrumCard {...part} room={arrangement.room} />}
    </div>
  );
}
