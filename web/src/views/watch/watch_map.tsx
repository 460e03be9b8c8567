import { type LinkStyle, type MapTarget, NetworkMap } from "../../map/network_map";
import { usePanel } from "../../ui/panel";
import { layerCount, layerKinds } from "./layers";
import { Legend } from "./legend";
import {
  BAD,
  endStyle,
  loadOf,
  loadStyle,
  obstacleLinks,
  priceNote,
  priceStyles,
  shownPaths,
} from "./map_marks";
import { effectiveKm, km, percent } from "./names";
import { captionOf } from "./outcome";
import type { PartProps } from "./part";
import { pointingAt } from "./pointing";

/** Up to this many links, each is labelled with its length. */
const LABELLED_LINKS = 16;
/**
 * Up to this many risk groups are named while a failure is being chosen. More are drawn faintly,
 * so that the paths still stand out.
 */
const BOLD_GROUPS = 6;
const FAINT_GROUP = "color-mix(in srgb, var(--map-risk) 50%, var(--surface))";

export function WatchMap(
  props: PartProps & { height: number; cutting: boolean; onPick(target: MapTarget | null): void },
) {
  const { frame, pointing, anchor, hand, failing, cutting, access, onPoint, onPick } = props;
  const { run, moment, question } = frame;
  const { shown, cuts, ranking, draft, request } = moment;
  const panel = usePanel({
    name: "the map",
    file: access("export") === "open" && `map-${moment.number}`,
    caption: captionOf(frame),
  });
  // While a route is made by hand, no algorithm's answer may show through.
  const obstacle = cuts || draft ? null : shown.obstacle;
  const breached = draft?.breach && draft.breach.fibre >= 0 ? [draft.breach.fibre >> 1] : [];
  const crossed = new Set(cuts ? cuts.down : draft ? breached : obstacleLinks(run, shown));
  const pointed = new Set(pointing?.connections);
  const lit = moment.connections.filter(({ number }) => pointed.has(number));
  const ends = pointing?.paths && lit.length > 0 ? lit : cuts ? [] : [request];

  const prices = cuts || ranking || draft ? null : shown.prices;
  const priceStyle = prices && priceStyles(prices);

  const tolls = ranking?.links ?? [];
  const worstLoss = Math.max(1, ...tolls.map(([, lost]) => lost));

  function linkStyle(link: number): LinkStyle {
    const { links } = run.topology;
    const style = {
      ...loadStyle(loadOf(frame, link)),
      label: links.length <= LABELLED_LINKS ? km(links[link].km) : undefined,
      cross: crossed.has(link) ? BAD : undefined,
      ...priceStyle?.(link),
    };
    if (!tolls[link]) return style;
    const [hit, lost] = tolls[link];
    if (hit === 0) return { ...style, label: undefined };
    return lost > 0
      ? {
          color: BAD,
          width: 2 + (6 * lost) / worstLoss,
          label: style.label && `${lost} of ${hit} lost`,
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
    if ((obstacle?.cut_nodes ?? question.cut?.nodes)?.includes(node))
      return { color: BAD, strong: true };
    return ends.map((end) => endStyle(end, node)).find(Boolean);
  }
  const groups = run.topology.risks?.length ?? 0;
  function riskStyle(group: number) {
    if ((obstacle?.cut_groups ?? question.cut?.groups)?.includes(group))
      return { color: BAD, strong: true };
    return groups > BOLD_GROUPS ? { color: FAINT_GROUP } : { strong: cutting && !cuts };
  }
  const lossNote = (link: number) => {
    const [hit, lost] = tolls[link] ?? [0, 0];
    return hit > 0 ? ` · a cut loses ${lost} of ${hit}` : "";
  };
  function linkNote(link: number) {
    const length = run.noise ? `${effectiveKm(run, run.noise.effective_km[link])} · ` : "";
    const fills = [0, 1].map((way) => percent(moment.taken[2 * link + way], run.slots));
    const over = layerCount(run) > 1 ? ` over every ${layerKinds(run, "and")}` : "";
    return `${length}${fills.join(" and ")} full${over}${prices ? priceNote(prices, link) : lossNote(link)}`;
  }

  const { protects } = run.algorithms[shown.algorithm];
  const wanted = obstacle || (shown.refused && !draft) ? "that it wanted" : "";
  const trapped = Boolean(obstacle?.trap.length);
  const hasPaths =
    !cuts && !trapped && Boolean(draft ?? shown.paths ?? shown.refused ?? obstacle?.wanted);
  const eachLink = question.rank === "link";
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
        riskStyle={riskStyle}
        disc={cutting ? failing.disc : undefined}
        onDisc={access("cut") === "open" ? failing.moveDisc : undefined}
        paths={pointing?.paths ?? shownPaths(frame)}
        linkNote={linkNote}
        table={access("table") !== "hidden"}
        onHover={(target) => onPoint(target && !hand ? pointingAt(frame, target) : null)}
        onPick={onPick}
      >
        <Legend
          entries={{
            "line working": hasPaths && ["Working path", wanted || "carries the traffic"],
            "line dashed backup": cuts?.switched
              ? ["Backup", "now in use"]
              : hasPaths && protects && ["Backup", wanted || "takes over after a cut"],
            "line bad": trapped
              ? [run.noise ? "Quietest path" : "Shortest path", "leaves no backup"]
              : eachLink
                ? ["Cut loses traffic", ""]
                : Boolean(cuts?.lost) && ["Lost", "connection"],
            "line good": Boolean(cuts?.restored) && ["Restored", "on a new path"],
            "line dashed good": eachLink && ["Cut loses nothing", ""],
            cross: crossed.size > 0 && (cuts ? ["Cut", "link"] : ["In the way", ""]),
            risk: groups > 0 && ["Risk group", "fails as one"],
            "line price": Boolean(prices) && [
              "Price against an empty fibre",
              "in the fuller direction",
            ],
            "line load": !eachLink && ["Link", "thicker when fuller"],
          }}
        />
      </NetworkMap>
    </section>
  );
}
