// How much less `priced` blocks than `bb-cost`, and how much more it carries. Nothing is timed.

import { commandResults } from "./platforms.mjs";
import { figure, heading, row, target } from "./report.mjs";

/** In Erlang: where `bb-cost` blocks about 1% of the requests. */
const LOADS = {
  euro28: 91,
  us26: 96,
  nsfnet: 99,
  cost239: 427,
  usnet24: 130,
  germany17: 192,
  germany50: 496,
  poland12: 236,
  japan48: 144,
  coronet75: 88,
};

const interval = ({ mean, ci95 }, scale, digits) =>
  `${(scale * mean).toFixed(digits)} ± ${Math.abs(scale * ci95).toFixed(digits)}`;

export function gain() {
  heading(
    "Network",
    "Erlang",
    "Blocked, `bb-cost`",
    "Blocked, `priced`",
    "Ratio",
    "Carried, `bb-cost`",
    "More with `priced`",
  );
  const ratios = Object.entries(LOADS).map(([topology, load]) => {
    const { points, capacity } = commandResults({
      topology,
      algorithms: ["bb-cost", "priced"],
      loads: [load],
      requests: 40_000,
      warmup: "auto",
      target_blocking: 0.01,
      target_metric: "bandwidth_blocking",
    });
    if (points.some(({ unproven }) => unproven.mean > 0)) console.log(`Unproven on ${topology}.`);
    const [exact, priced] = points.map((one) => one.bandwidth_blocking);
    const carried = capacity.points[0].capacity;
    const fewer = capacity.differences[0].capacity;
    row(
      topology,
      load,
      interval(exact, 100, 2),
      interval(priced, 100, 3),
      figure(Number((priced.mean / exact.mean).toPrecision(2))),
      interval(carried, 1, 1),
      `${interval(fewer, -1, 1)} (${((-100 * fewer.mean) / carried.mean).toFixed(0)}%)`,
    );
    return priced.mean / exact.mean;
  });
  ratios.sort((a, b) => a - b);
  target("priced's blocking over bb-cost's, worst", ratios.at(-1), "×", "≤", 0.5, 0.25);
  const median = (ratios[ratios.length / 2 - 1] + ratios[ratios.length / 2]) / 2;
  target("priced's blocking over bb-cost's, median", median, "×", "≤", 0.2, 0.05);
}
