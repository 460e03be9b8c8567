// What the parts of the benchmark share: how they repeat a measure, and how they print it.

export const figure = (value) =>
  Number(value.toPrecision(3)).toLocaleString("en", { maximumFractionDigits: 4 });
export const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
export const point = (topology, load, algorithm, rest) => ({
  topology,
  algorithms: [algorithm],
  loads: [load],
  ...rest,
});

export function heading(...cells) {
  console.log();
  row(...cells);
  row(...cells.map(() => "---"));
}

/** Other work on a machine only ever adds time, so each case keeps its quickest of `tries`. */
export async function quickest(tries, cases, timeOf) {
  const best = [];
  for (let attempt = 0; attempt < tries; attempt++) {
    for (const [i, measure] of cases.entries()) {
      const found = await measure();
      if (attempt === 0 || timeOf(found) < timeOf(best[i])) best[i] = found;
    }
  }
  return best;
}

export const total = (figures) => figures.total;
const targets = [];

/** `relation` is "≥" or "≤". A target without a `must` is only reported. */
export function target(name, value, unit, relation, must, aim) {
  const meets = (limit) => (relation === "≥" ? value >= limit : value <= limit);
  const goal = (limit) =>
    limit === undefined
      ? ""
      : `${relation} ${figure(limit)}${unit}: ${meets(limit) ? "met" : "MISSED"}`;
  targets.push([name, `${figure(value)}${unit}`, goal(must), goal(aim)]);
}

export function printTargets() {
  if (targets.length > 0) heading("Measure", "Found", "Must", "Aim");
  for (const cells of targets) row(...cells);
}
