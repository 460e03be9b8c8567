import { type LinkStyle, type MapTarget, NetworkMap } from "../../map/network_map";
import { Legend } from "./legend";
import { BAD, endStyle, loadOf, loadStyle, obstacleLinks, shownPaths } from "./map_marks";
import { km, percent } from "./names";
import type { PartProps } from "./part";
import { pointingAt } from "./pointing";

/** Up to this many links, each is labelled with its length. */
const LABELLED_LINKS = 16;

export function WatchMap(props: PartProps & { onPick(target: MapTarget | null): void }) {
  const { frame, pointing, anchor, access, onPoint, onPick } = props;
  const { run, moment, question } = frame;
  const { shown, cuts, request } = moment;
  const crossed = cuts ? [question.cut] : obstacleLinks(shown);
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
    if (!cuts && shown.obstacle?.cut_nodes.includes(node)) return { color: BAD, strong: true };
    return ends.map((end) => endStyle(end, node)).find(Boolean);
  }
  const lossNote = (link: number) => {
    const [hit, switched] = cuts?.links[link] ?? [0, 0];
    return hit > 0 ? ` · a cut loses ${hit - switched} of ${hit}` : "";
  };
  const linkNote = (link: number) =>
    `${[0, 1].map((way) => percent(moment.taken[2 * link + way], run.slots)).join(" and ")} full${lossNote(link)}`;

  const { protects } = run.algorithms[shown.algorithm];
  const wanted = !cuts && shown.obstacle ? "that it wanted" : "";
  const trapped = !cuts && Boolean(shown.obstacle?.trap.length);
  const hasPaths = !cuts && !trapped && Boolean(shown.paths ?? shown.obstacle?.wanted);
  const oneCut = Boolean(cuts) && question.cut !== -1;
  return (
    <section class="card watch-map" aria-label="Map">
      <NetworkMap
        topology={run.topology}
        linkStyle={linkStyle}
        nodeStyle={nodeStyle}
        paths={pointing?.paths ?? shownPaths(frame)}
        linkNote={linkNote}
        table={access("table") !== "hidden"}
        onHover={(target) => onPoint(target && pointingAt(frame, target))}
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
              : Boolean(cuts) &&
                (oneCut ? ["Lost", "connection"] : ["Link", "whose cut loses traffic"]),
            "line dashed good": question.cut === -1 && ["Link", "whose cut loses nothing"],
            cross:
              crossed.some((link) => link !== undefined && link >= 0) &&
              (cuts ? ["Cut", "link"] : ["Link", "in the way"]),
            "line load": question.cut !== -1 && ["Link", "thicker when fuller"],
          }}
        />
      </NetworkMap>
    </section>
  );
}
