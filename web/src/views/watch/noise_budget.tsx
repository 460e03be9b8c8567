import { useLayoutEffect } from "preact/hooks";
import type { Budget, NoiseParts, Role, Route, WatchedRun } from "../../engine/watch";
import { useCanvas } from "../../map/canvas";
import { Scroller } from "../../ui/controls";
import { amount, rounded } from "../../ui/format";
import { Table } from "../../ui/table";
import { Legend } from "./legend";
import { capitalised, decibels, fibreEnds, nodeName, percent, ROLE_NAMES, ROLES } from "./names";
import { drawNoiseChart, type Noise } from "./noise_chart";

const SOURCES: [keyof NoiseParts, string][] = [
  ["amplifiers", "Amplifiers"],
  ["nonlinear", "Nonlinear"],
  ["crosstalk", "Crosstalk"],
  ["other_bands", "Other bands"],
];

interface Path {
  role: Role;
  fibres: number[];
  budget: Budget;
}

const total = (parts: NoiseParts) => SOURCES.reduce((sum, [key]) => sum + parts[key], 0);

function shares(parts: NoiseParts) {
  return SOURCES.flatMap(([key, name]) =>
    parts[key] > 0 ? { key, name, share: percent(parts[key], total(parts)) } : [],
  );
}

/** A bar as long as the column stands for `most` noise. */
function Links({ run, path, most }: { run: WatchedRun; path: Path; most: number }) {
  const { role, fibres, budget } = path;
  const title = `Noise of the ${ROLE_NAMES[role]}, link by link`;
  function bar(parts: NoiseParts) {
    const own = shares(parts);
    const text = own.map(({ name, share }) => `${name} ${share}`).join(", ");
    return (
      <div class="noise-bar" role="img" aria-label={text} title={text}>
        {own.map(({ key }) => (
          <i key={key} class={key} style={{ width: `${(100 * parts[key]) / most}%` }} />
        ))}
      </div>
    );
  }
  return (
    <div class={`route ${role}`}>
      <Scroller label={title}>
        <Table
          rows={budget.links.map((link, i) => ({ ...link, to: fibreEnds(run, fibres[i])[1] }))}
          columns={[
            {
              heading: capitalised(role),
              heads: true,
              cell: ({ to }) => `→\u00a0${nodeName(run, to)}`,
            },
            { heading: "km", class: "number", cell: (link) => amount(link.km) },
            { heading: "Spans", class: "number", cell: ({ spans }) => spans },
            { heading: "Noise added", class: "added", cell: (link) => bar(link) },
            { heading: "GSNR", class: "number", cell: ({ gsnr_db }) => decibels(gsnr_db) },
            {
              heading: "Allows",
              class: "number",
              cell: ({ modulation }) =>
                run.modulations[modulation]?.name ?? <span class="blocked">none</span>,
            },
          ]}
        />
      </Scroller>
      <Legend
        entries={Object.fromEntries(
          shares(budget.whole).map(({ key, name, share }) => [key, [`${name} ${share}`, ""]]),
        )}
      />
    </div>
  );
}

function Chart({ run, noise, paths }: { run: WatchedRun; noise: Noise; paths: Path[] }) {
  const { ref, surface } = useCanvas();
  useLayoutEffect(() => {
    const target = surface();
    if (target) drawNoiseChart(target, run, noise, paths);
  });
  const needs = noise.needed_db.map((db, i) => `${run.modulations[i].name} ${decibels(db)}`);
  const label = `GSNR along each path, against what a modulation needs: ${needs.join(", ")}`;
  return <canvas ref={ref} role="img" aria-label={label} />;
}

/** How GSNR falls along each path, and why. Nothing where noise is not modelled. */
export function NoiseBudget(props: { run: WatchedRun; pair: Record<Role, Route | null> }) {
  const { run, pair } = props;
  const paths = ROLES.flatMap((role) => {
    const route = pair[role];
    return route?.budget ? { role, fibres: route.fibres, budget: route.budget } : [];
  });
  if (!run.noise || paths.length === 0) return null;
  const most = Math.max(...paths.flatMap(({ budget }) => budget.links.map(total)));
  return (
    <section class="stack noise" aria-label="Noise budget">
      <h4>Noise budget, at {rounded(run.noise.dbm_per_slot, 6)}&nbsp;dBm per slot</h4>
      <Chart run={run} noise={run.noise} paths={paths} />
      <p class="help">
        GSNR falls with every span, and a dot marks each node. A path may use a modulation if it
        ends above that one's line. The shade under a line is the margin of{" "}
        {decibels(run.noise.margin_db)}.
      </p>
      {paths.map((path) => (
        <Links key={path.role} run={run} path={path} most={most} />
      ))}
    </section>
  );
}
