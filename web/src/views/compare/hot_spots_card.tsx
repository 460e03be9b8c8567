// One point's links and node pairs, on the map and as tables.

import type { ComponentChildren } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { HotPair, HotSpot, HotSpots, PairSpot } from "../../engine/traffic";
import { NetworkMap } from "../../map/network_map";
import { nameOf } from "../../setup/network_choices";
import type { ViewProps } from "../../state/view";
import { Button, Scroller } from "../../ui/controls";
import { count, rounded } from "../../ui/format";
import { usePanel } from "../../ui/panel";
import { type Column, Table } from "../../ui/table";

/** As many rows as stand beside the map, and as many pairs as it draws. */
const WORST = 10;

const BY_LUCK = "Worst first, though where intervals overlap the order may be luck.";

const LISTS = {
  links: {
    label: "Utilisation by link",
    help: "Fullest first: the share of a link's slots that are taken, both ways together.",
  },
  pairs: { label: "Blocking by node pair", help: `${BY_LUCK} Counts are of all runs.` },
  downtimes: { label: "Downtime by node pair", help: BY_LUCK },
};
type List = keyof typeof LISTS;

/** `heat` runs from 0 to 1. Width tells it too, for a picture in grey. */
function strokeOf(heat: number) {
  // Few different colours, because each is looked up once.
  const share = 10 * Math.round(10 * heat ** 2);
  const color = `color-mix(in srgb, var(--bad) ${share}%, var(--line-strong))`;
  return { color, width: 1 + 5 * heat };
}

function Scale({ label, most }: { label: string; most: number }) {
  return (
    <p class="help heat-scale">
      {label}
      {[0.25, 0.5, 1].map((heat) => {
        const { color, width } = strokeOf(heat);
        return (
          <span key={heat}>
            <i style={{ background: color, height: `${width}px` }} /> {rounded(heat * most, 2)}
          </span>
        );
      })}
    </p>
  );
}

function Ranking<Row>(props: { label: string; columns: Column<Row>[]; rows: Row[] }) {
  const [wanted, setWanted] = useState(WORST);
  const left = props.rows.length - wanted;
  return (
    <>
      <Scroller label={props.label}>
        <Table {...props} rows={props.rows.slice(0, wanted)} />
      </Scroller>
      {left > 0 && (
        <Button class="quiet small unpictured" onClick={() => setWanted(10 * wanted)}>
          Show more ({count(left)} left)
        </Button>
      )}
    </>
  );
}

const columnsOf = (place: string, measure: string): Column<HotSpot>[] => [
  { heading: place, heads: true, cell: ({ name }) => name },
  { heading: measure, class: "number", cell: ({ estimate }) => estimate },
];

const COUNTS: Column<HotPair> = {
  heading: "Blocked",
  class: "number",
  cell: ({ blocked, asked, doubtful }) =>
    `${count(blocked)} of ${count(asked)}${doubtful ? "*" : ""}`,
};

interface Props extends ViewProps {
  spots: HotSpots;
  /** Says which point they are of. */
  about: string;
  selects: ComponentChildren;
}

export function HotSpotsCard({ spots, about, selects, access }: Props) {
  const { links, pairs, downtimes } = spots;
  // A new object would make the map forget its zoom at each choice of a point.
  const topology = useMemo(() => spots.topology, [JSON.stringify(spots.topology)]);
  const [wanted, setWanted] = useState<List>("downtimes");
  const list = spots[wanted].length > 0 ? wanted : "links";
  const byPair = list !== "links";
  const { label, help } = LISTS[list];
  const panel = usePanel({
    name: "where the network hurts",
    file: access("export") === "open" && list,
    caption: `${label}, with 95% intervals: ${nameOf(topology)} · ${about}`,
  });

  const ofLink = new Map(links.map((spot) => [spot.link, spot]));
  const ranked: PairSpot[] = list === "pairs" ? pairs.filter((pair) => !pair.doubtful) : downtimes;
  const drawn = ranked.filter(({ mean }) => mean > 0).slice(0, WORST);
  const most = (byPair ? drawn : links).at(0)?.mean ?? 0;
  const marks = byPair
    ? {
        chords: drawn.map(({ source, target, mean }) => ({
          source,
          target,
          ...strokeOf(mean / most),
        })),
        nodeStyle: (node: number) => ({
          strong: drawn.some(({ source, target }) => node === source || node === target),
        }),
      }
    : { linkStyle: (link: number) => strokeOf((ofLink.get(link)?.mean ?? 0) / (most || 1)) };

  const tab = (text: string, name: List) => (
    <Button class="small" aria-pressed={name === list} onClick={() => setWanted(name)}>
      {text}
    </Button>
  );
  return (
    <section class="card stack hot-spots" aria-label="Where the network hurts" {...panel.card}>
      <div class="row">
        <h2>Where the network hurts</h2>
        {panel.tools}
      </div>
      <div class="row picks unpictured">
        {pairs.length > 0 && (
          <div class="row">
            {tab("Links", "links")}
            {tab("Node pairs", "pairs")}
            {downtimes.length > 0 && tab("Downtime by pair", "downtimes")}
          </div>
        )}
        {selects}
      </div>
      <div class="map-and-ranking">
        <NetworkMap
          topology={topology}
          {...marks}
          linkNote={(link) => `utilisation ${ofLink.get(link)?.estimate ?? "unknown"}`}
          table={false}
        >
          {most > 0 && (
            <Scale label={byPair ? `The worst ${drawn.length}:` : "Utilisation:"} most={most} />
          )}
          {list === "pairs" && most === 0 && (
            <p class="help">No pair was blocked often enough to draw.</p>
          )}
        </NetworkMap>
        <div class="stack">
          {list === "pairs" ? (
            <Ranking<HotPair>
              key={label}
              label={label}
              columns={[...columnsOf("Pair", "Blocking"), COUNTS]}
              rows={pairs}
            />
          ) : (
            <Ranking<HotSpot>
              key={label}
              label={label}
              columns={
                byPair ? columnsOf("Pair", "Minutes a year") : columnsOf("Link", "Utilisation")
              }
              rows={spots[list]}
            />
          )}
          <p class="help">
            {help}{" "}
            {list === "pairs" &&
              pairs.some(({ doubtful }) => doubtful) &&
              `Pairs with under ${spots.least_blocked} blocked requests (*) come later and are not drawn: that few is mostly chance.`}
          </p>
        </div>
      </div>
    </section>
  );
}
