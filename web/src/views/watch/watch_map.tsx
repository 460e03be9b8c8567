import { type LinkStyle, type MapTarget, NetworkMap } from "../../map/network_map";
import { usePanel } from "../../ui/panel";
import { Legend } from "./legend";
import { BAD, endStyle, loadOf, loadStyle, obstacleLinks, shownPaths } from "./map_marks";
import { km, percent } from "./names";
import { captionOf } from "./outcome";
import type { PartProps } from "./part";
import { pointingAt } from "./pointing";

/** Up to this many links, each is labelled with its length. */
const LABELLED_LINKS = 16;

export function WatchMap(
  props: PartProps & { height: number; onPick(target: MapTarget | null): void },
) {
  const { frame, pointing, anchor, hand, access, onPoint, onPick } = props;
  const { run, moment, question } = frame;
  const { shown, cuts, draft, request } = moment;
  const panel = usePanel({
    name: "the map",
    file: access("export") === "open" && `map-${moment.number}`,
    caption: captionOf(frame),
  });
  // While a route is made by hand, no algorithm's answer may show through.
  const obstacle = cuts || draft ? null : shown.obstacle;
  const breached = draft?.breach && draft.breach.fibre >= 0 ? [draft.breach.fibre >> 1] : [];
  const crossed = cuts ? [question.cut] : draft ? breached : obstacleLinks(run, shown);
  const lit = moment.connections.filter(({ number }) => pointing?.connections.includes(number));
  const ends = pointing?.paths && lit.length > 0 ? lit : cuts ? [] : [request];

  const worstLoss = Math.max(1, ...(cuts?.links.map(([hit, switched]) => hit - switched) ?? []));

  function linkStyle(link: number): LinkStyle {
    const { links } = run.topology;
    const style = {
      ...loadStyle(loadOf(frame, link)),
      label: links.length <= LABELLED_LINKS ? km(links[link].km) : undefined,
      cross: crossed.includes(link) ? BAD : undefined,
    };
    if (question.cut !== -1 || !cuts) return style;
    const [hit, switched] = cuts.links[link];
    if (hit === 0) return { ...style, label: undefined };
    return switched < hit
      ? {
          color: BAD,
          width: 2 + (6 * (hit - switched)) / worstLoss,
          label: style.label && `${hit - switched} of ${hit} lost`,
        }
      : {
          color: "var(--good)",
          width: 2.5,
          dashed: true,
          label: style.label && `${hit} of ${hit} saved`,
        };
  }
  function nodeStyle(node: number) {
    if (anchor !== null) return node === anchor ? { color: "var(--accent)", strong: true } : {};
    if (node === hand?.at) return { color: "var(--accent)", strong: true };
    if (obstacle?.cut_nodes.includes(node)) return { color: BAD, strong: true };
    return ends.map((end) => endStyle(end, node)).find(Boolean);
  }
  const lossNote = (link: number) => {
    const [hit, switched] = cuts?.links[link] ?? [0, 0];
    return hit > 0 ? ` · a cut loses ${hit - switched} of ${hit}` : "";
  };
  const linkNote = (link: number) =>
    `${[0, 1].map((way) => percent(moment.taken[2 * link + way], run.slots)).join(" and ")} full${lossNote(link)}`;

  const { protects } = run.algorithms[shown.algorithm];
  const wanted = obstacle || (shown.refused && !draft) ? "that it wanted" : "";
  const trapped = Boolean(obstacle?.trap.length);
  const hasPaths =
    !cuts && !trapped && Boolean(draft ?? shown.paths ?? shown.refused ?? obstacle?.wanted);
  const oneCut = Boolean(cuts) && question.cut !== -1;
  return (
    <section
      class="card watch-map"
      aria-label="Map"
      style={{ "--map-height": `${props.height}px` }}
      {...panel.card}
    >
      {panel.tools}
      <NetworkMap
        topology={run.topology}
        linkStyle={linkStyle}
        nodeStyle={nodeStyle}
        paths={pointing?.paths ?? shownPaths(frame)}
        linkNote={linkNote}
        table={access("table") !== "hidden"}
        onHover={(target) => onPoint(target && !hand ? pointingAt(frame, target) : null)}
        onPick={onPick}
      >
        <Legend
          entries={{
            "line working": hasPaths && ["Working path", wanted || "carries the traffic"],
            "line dashed backup": oneCut
              ? ["Backup", "now in use"]
              : hasPaths && protects && ["Backup", wanted || "takes over after a cut"],
            "line bad": trapped
              ? ["Shortest path", "leaves no backup"]
              : Boolean(cuts) && (oneCut ? ["Lost", "connection"] : ["Cut loses traffic", ""]),
            "line dashed good": question.cut === -1 && ["Cut loses nothing", ""],
            cross:
              crossed.some((link) => link !== undefined && link >= 0) &&
              (cuts ? ["Cut", "link"] : ["In the way", ""]),
            "line load": question.cut !== -1 && ["Link", "thicker when fuller"],
          }}
        />
      </NetworkMap>
    </section>
  );
}
