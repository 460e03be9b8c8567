import { useEffect, useState } from "preact/hooks";
import type { CheckedSettings } from "../../engine/setup";
import type { MapTarget } from "../../map/network_map";
import type { ViewProps } from "../../state/view";
import { Button } from "../../ui/controls";
import { usePanel } from "../../ui/panel";
import { arrange, type Space } from "./arrangement";
import { CutPanel } from "./cut_panel";
import { DecisionPanel } from "./decision_panel";
import { useFailing } from "./failing";
import { handOf } from "./hand";
import { HandPanel } from "./hand_panel";
import { nodeName } from "./names";
import { captionOf } from "./outcome";
import { PanelTabs } from "./panel_tabs";
import type { PartProps } from "./part";
import type { Frame } from "./player";
import type { Pointing } from "./pointing";
import { RequestHeader } from "./request_header";
import { SidesPanel } from "./sides_panel";
import { SpectrumCard } from "./spectrum_card";
import { TreePanel } from "./tree_panel";
import type { Watch } from "./use_watch";
import { algorithmKeys, controlOf, PANELS } from "./watch_keys";
import { WatchMap } from "./watch_map";

const PANEL_VIEWS = {
  decision: DecisionPanel,
  sides: SidesPanel,
  tree: TreePanel,
  hand: HandPanel,
  cut: CutPanel,
};

/** One moment: the map, the spectrum and the panels, lit together. Key it by the run's network. */
export function Stage(
  props: ViewProps & { checked: CheckedSettings; watch: Watch; frame: Frame; space: Space },
) {
  const { frame, watch, change, access } = props;
  const { run, moment } = frame;
  const [pointing, onPoint] = useState<Pointing | null>(null);
  const [anchor, setAnchor] = useState<number | null>(null);
  const [misstep, setMisstep] = useState("");
  useEffect(() => setMisstep(""), [frame]);
  useEffect(() => {
    onPoint(null);
    setAnchor(null);
  }, [watch.panel, props.link["watch.cut"]]);

  const hand = handOf(props, frame);
  const failing = useFailing(props, frame);
  const cutting = watch.panel === "cut";
  const card = usePanel({
    name: "the request",
    file: access("export") === "open" && `request-${moment.number}`,
    caption: captionOf(frame),
  });

  function pose(source: number, target: number, gbps = `${moment.request.gbps}`) {
    watch.player.play(false);
    change({
      "watch.from": nodeName(run, source),
      "watch.to": nodeName(run, target),
      "watch.gbps": gbps,
      ...((source !== moment.request.source || target !== moment.request.target) && {
        "watch.hand": null,
      }),
    });
  }
  function pick(target: MapTarget | null) {
    if (hand) return setMisstep((target && hand.pickOnMap(target)) ?? "");
    if (
      target &&
      cutting &&
      access("cut") === "open" &&
      (failing.several || target.kind === "link")
    ) {
      return failing.pickOnMap(target);
    }
    const node = target?.kind === "node" && access("pose") === "open" ? target.index : null;
    if (node !== null && anchor !== null && node !== anchor) pose(anchor, node);
    setAnchor(anchor === null ? node : null);
  }
  const driver = frame.start.algorithm;
  const keptHere = moment.kept !== null;
  const onShow = (algorithm?: number) =>
    change({
      "watch.shown":
        algorithm === undefined || (algorithm === driver && !keptHere)
          ? null
          : algorithmKeys(props.checked, run)[algorithm],
    });

  const { layout, map, room } = arrange(
    run,
    props.space,
    access("spectrum") !== "hidden",
    watch.panel,
  );
  const shown = run.algorithms[moment.shown.algorithm];
  const standIn = (moment.shown.algorithm !== driver || (keptHere && !moment.by_hand)) && (
    <p class="notice row spread stand-in">
      <span>
        You are seeing what {shown.label} would do here.{" "}
        {keptHere
          ? "The run keeps your route."
          : `${run.algorithms[driver].label} runs the network.`}
      </span>
      <Button class="small" disabled={access("sides") === "locked"} onClick={() => onShow()}>
        {keptHere ? "Show yours" : `Show ${run.algorithms[driver].label}'s`}
      </Button>
    </p>
  );
  const part: PartProps = { ...props, pointing, onPoint, anchor, hand, failing, onShow };
  const Panel = PANEL_VIEWS[watch.panel];

  return (
    <div class={`columns stage ${layout}`} data-request={moment.number}>
      <WatchMap {...part} height={map} cutting={cutting} onPick={pick} />
      {access("spectrum") !== "hidden" && (
        <SpectrumCard {...part} room={room} choice={watch.layer} />
      )}
      <section class="card stack watch-panel" aria-label="Request" {...card.card}>
        <RequestHeader {...part} tools={card.tools} onPose={pose} />
        <PanelTabs
          panels={PANELS.filter(
            (panel) => panel === "decision" || access(controlOf(panel)) !== "hidden",
          )}
          panel={watch.panel}
          onChoose={(panel) => change({ "watch.panel": panel === "decision" ? null : panel })}
        >
          {(watch.panel === "decision" || cutting) && standIn}
          <Panel {...part} />
        </PanelTabs>
      </section>
      {misstep && (
        <p class="notice floating" role="status">
          {misstep}
        </p>
      )}
    </div>
  );
}
