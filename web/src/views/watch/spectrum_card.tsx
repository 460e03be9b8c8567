import { useState } from "preact/hooks";
import type { WatchedRun, Window } from "../../engine/watch";
import { TextEquivalent } from "../../map/text_equivalent";
import { Button, Checkbox } from "../../ui/controls";
import { count, counted } from "../../ui/format";
import { usePanel } from "../../ui/panel";
import { chosenLayer, LayerPicker } from "./layer_picker";
import { bandOf, inPlace, layerCount, layerKinds, layerName } from "./layers";
import { Legend } from "./legend";
import { shownPaths } from "./map_marks";
import { capitalised, fibreName, lightpathName, linkName, ROLES, requestName } from "./names";
import { captionOf } from "./outcome";
import type { PartProps } from "./part";
import type { Row } from "./spectrum_draw";
import { SpectrumPicture } from "./spectrum_picture";
import type { LayerChoice } from "./watch_keys";

/** Up to this many fibres all have room for their names. Past the second, they no longer fit. */
const FEW_FIBRES = 20;
const MANY_FIBRES = 200;

const HEADINGS = ["Connection", "Request", "Working path", "Backup"];

/** On a filled screen: the bar above the card, and all that the card holds besides the rows. */
const FILLED_CHROME = 250;

/** What the choice of layer takes from the rows. */
const pickerHeight = ({ bands, cores }: WatchedRun) => 35 + 25 * (cores > 1 ? bands.length : 1);

/** The zoom at which slots and rows are both large enough to read, on the narrowest screen. */
const fullZoom = (slots: number, fibres: number) =>
  Math.max(Math.ceil(Math.log2(slots / 40)), fibres > FEW_FIBRES ? 2 : 0);

/** `room` is the height that the picture may take, in CSS pixels. */
export function SpectrumCard(props: PartProps & { room: number; choice: LayerChoice }) {
  const { frame, pointing, access, hand, choice, onPoint } = props;
  const { run, moment } = frame;
  const { draft } = moment;
  const panel = usePanel({
    name: "the spectrum",
    file: access("export") === "open" && `spectrum-${moment.number}`,
    caption: captionOf(frame),
  });
  const [zoom, setZoom] = useState(0);
  const fibres = moment.taken.length;
  const layered = layerCount(run) > 1;
  const layer = pointing?.layer ?? chosenLayer(frame, choice);
  const band = bandOf(run, layer);
  const room = panel.filledHeight ? panel.filledHeight - FILLED_CHROME : props.room;
  const maxZoom = fullZoom(band.slots, fibres);
  const [wantsFew, setWantsFew] = useState<boolean | null>(null);
  const few = fibres > FEW_FIBRES && (wantsFew ?? (fibres > MANY_FIBRES || hand !== undefined));
  const involved = [...new Set(shownPaths(frame).flatMap((path) => path.fibres))];
  const narrowed = few && involved.length > 0;

  const casualties = moment.cuts?.casualties.map(({ connection }) => connection);
  const lit = new Set(
    pointing?.connections.length ? pointing.connections : (casualties ?? [moment.number]),
  );
  const drawn = pointing?.paths ?? (moment.cuts ? [] : shownPaths(frame));
  const pairs = draft ? [draft] : moment.connections.filter(({ number }) => lit.has(number));
  const litPaths = pairs.flatMap((pair) =>
    ROLES.flatMap((role) => (pair[role] ? { ...pair[role], role } : [])),
  );
  // A path that lies in another layer has nothing to show on its fibres.
  const away = new Set(litPaths.flatMap((path) => (path.layer === layer ? [] : `${path.fibres}`)));
  const named = new Set(drawn.flatMap(({ fibres }) => (away.has(`${fibres}`) ? [] : fibres)));
  const breach = draft?.breach;
  const shortages = moment.shown.obstacle?.shortages.filter(
    (shortage) => bandOf(run, shortage.layer) === band,
  );
  const elsewhere = breach?.rule === "free_window" && draft?.[breach.role]?.layer !== layer;
  const short = new Set(
    draft ? [!elsewhere && breach?.fibre] : shortages?.map(({ fibre }) => fibre),
  );
  // A route that breaks no rule is among the connections.
  const proposed = litPaths.filter(({ role }) => breach && hand?.isWhole(role));
  const own = ROLES.map((role) => (draft ?? moment.shown.paths)?.[role]).find(
    (path) => path?.layer === layer,
  );
  const down = new Set(moment.cuts?.down);
  function row(fibre: number): Row {
    const bad = moment.cuts ? down.has(fibre >> 1) : short.has(fibre);
    const plain = named.has(fibre) || fibre >> 1 === pointing?.link;
    const mark = bad ? "bad" : plain ? "plain" : undefined;
    return { label: fibreName(run, fibre), fibres: [fibre], layer, mark };
  }

  const describe = (path: Window | null) => (path ? lightpathName(run, path) : "none");
  const restores = Boolean(moment.cuts?.restored);
  const hit = new Map(moment.cuts?.casualties.map((one) => [one.connection, one]));
  // Sorted only for an open table: the card is drawn again whenever the pointer moves.
  let hitFirst: typeof moment.connections | undefined;
  function tableRow(index: number) {
    hitFirst ??= moment.connections.toSorted(
      (a, b) => Number(hit.has(b.number)) - Number(hit.has(a.number)),
    );
    const connection = hitFirst[index];
    const { number, working, backup } = connection;
    const paths = restores ? [working, backup, hit.get(number)?.path ?? null] : [working, backup];
    return [`#${number}`, requestName(run, connection), ...paths.map(describe)];
  }
  function hint(): string {
    if (pointing && pointing.connections.length > 0 && !pointing.paths) {
      const [first] = pointing.connections;
      const which =
        pointing.connections.length === 1
          ? `connection #${first}`
          : counted(pointing.connections.length, "connection");
      const on = pointing.link === undefined ? "" : ` on ${linkName(run, pointing.link)}`;
      return `Outlined: ${which}${on}${layered ? `, where in ${layerName(run, layer)}` : ""}.`;
    }
    if (draft) return "Choose a slot on one of your path's fibres to start its window there.";
    const outlined = casualties?.length
      ? "Outlined: the connections that the cut hits. "
      : !casualties && moment.shown.paths
        ? "Outlined: this request. "
        : "";
    return `${outlined}Point at or tap a block to see its paths.`;
  }

  return (
    <section class="card watch-spectrum" aria-label="Spectrum" {...panel.card}>
      <div class="with-button">
        <h2>
          Spectrum <span class="help">{layered ? layerName(run, layer) : "a row per fibre"}</span>
        </h2>
        {maxZoom > 0 && (
          <div class="row spectrum-zoom unpictured">
            <Button
              class="small"
              aria-label="Smaller"
              disabled={zoom === 0}
              onClick={() => setZoom(zoom - 1)}
            >
              −
            </Button>
            <Button
              class="small"
              aria-label="Larger"
              disabled={zoom >= maxZoom}
              onClick={() => setZoom(zoom + 1)}
            >
              +
            </Button>
          </div>
        )}
        {panel.tools}
      </div>
      {layered && <LayerPicker {...props} layer={layer} lit={litPaths} />}
      <SpectrumPicture
        frame={frame}
        label={`Spectrum of ${count(fibres)} fibres, ${count(band.slots)} slots each${inPlace(layerName(run, layer))}`}
        slots={band.slots}
        rowCount={narrowed ? involved.length : fibres}
        row={(index) => row(narrowed ? involved[index] : index)}
        focus={{
          row: narrowed ? 0 : (own?.fibres[0] ?? involved[0] ?? 0),
          slot: own?.first_slot ?? 0,
        }}
        lit={lit}
        proposed={proposed}
        room={layered ? Math.max(0.7 * room, room - pickerHeight(run)) : room}
        zoom={zoom}
        hint={hint()}
        onPoint={(at) => onPoint(hand ? null : at)}
        onPick={hand && ((fibre, slot) => hand.pickSlot(fibre, layer, slot))}
      />
      <Legend
        entries={{
          working: ["Working", ""],
          backup:
            run.algorithms.some(({ chosen, protects }) => chosen && protects) ||
            moment.shown.paths?.backup
              ? ["Backup", "reserved"]
              : false,
          good: restores && ["Restored", ""],
          shared: moment.shared.length > 0 && ["Shared", "by several backups"],
          guard: run.guard > 0 && ["Guard", "keeps signals apart"],
          free: ["Free", ""],
          layer: layered && [capitalised(layerKinds(run, "and")), "shaded as far as it is full"],
        }}
      />
      {fibres > FEW_FIBRES && (
        <Checkbox checked={few} onChange={setWantsFew}>
          Only the fibres of the paths on the map
        </Checkbox>
      )}
      {access("table") !== "hidden" && (
        <TextEquivalent
          summary={`Spectrum as a table${layered ? `, for every ${layerKinds(run, "and")}` : ""}`}
          headings={restores ? [...HEADINGS, "Restored path"] : HEADINGS}
          total={moment.connections.length}
          row={tableRow}
        />
      )}
    </section>
  );
}
