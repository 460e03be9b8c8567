// Native times side by side: one algorithm, input or build over another.

import { parallel } from "./networks.mjs";
import { measureNatively } from "./platforms.mjs";
import { point, quickest, target, total } from "./report.mjs";

const euro28 = (algorithm, rest) => point("euro28", 80, algorithm, rest);

/** The first case's time over the second's. A case is the arguments of `measureNatively`. */
async function ratio(measure, ...cases) {
  const tries = cases.map((given) => () => measureNatively(...given));
  const [first, second] = await quickest(3, tries, total);
  return first[measure] / second[measure];
}

export async function ratios() {
  for (const [id, must, aim] of [
    ["priced", 8, 2],
    ["bb-slots", 5, 1.5],
    ["swp", 10, 3],
  ]) {
    const found = await ratio("mean", [euro28(id)], [euro28("bb-cost")]);
    target(`${id} over bb-cost`, found, "×", "≤", must, aim);
  }
  for (const id of ["bb-cost", "bb-length"]) {
    const found = await ratio("mean", [euro28(id), "release"], [euro28(id)]);
    target(`${id} in the first release over today`, found, "×", "≥", 1.3, 3);
  }
  for (const id of ["ksp", "two-step", "pf-mbl", "mcmf"]) {
    const study = euro28(id, { runs: id === "ksp" ? 100 : 10 });
    const found = await ratio("total", [study], [study, "release"]);
    target(`A study of ${id} over the first release's`, found, "×", "≤");
  }

  const noisy = await ratio("mean", [euro28("bb-cost", { noise: {} })], [euro28("bb-cost")]);
  target("bb-cost with noise over without", noisy, "×", "≤", 1.3);
  const seven = point("euro28", 7 * 80, "bb-cost", { cores: 7 });
  const cored = await ratio("mean", [seven], [euro28("bb-cost")]);
  target("bb-cost with seven cores and loads over one", cored, "×", "≤", 7, 3);

  const long = (k) => [point("coronet75", 100, `pf-mbl:k=${k}`)];
  const deeper = await ratio("mean", long(12), long(5));
  target("pf-mbl on coronet75, k = 12 over k = 5", deeper, "×", "≤", 5, 2.5);

  const wide = (links) => [point(parallel(links), 1000, "mcmf", { requests: 5000, runs: 1 })];
  const wider = await ratio("mean", wide(1000), wide(250));
  target("mcmf with 1,000 parallel links over 250", wider, "×", "≤", 20, 5);

  const failing = await ratio("total", [euro28("bb-cost", { failures: {} })], [euro28("bb-cost")]);
  target("A study of bb-cost with failures over one without", failing, "×", "≤", 2);
}
