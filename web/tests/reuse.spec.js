// No finished run is done twice, and the numbers are those of a fresh study.

import {
  button,
  enter,
  nativeResults,
  openFile,
  QUICK,
  QUICK_EXPERIMENT,
  savedResults,
  status,
  untimed,
} from "./compare_helpers.js";
import { expect, expectStatus, test } from "./helpers.js";

test("a load or more runs are added to what is done", async ({ page, open }) => {
  await open(`${QUICK}&run=1`);
  const first = await savedResults(page);
  await enter(page, "Loads", "200, 250, 300");
  await button(page, "Run").click();
  await expect(status(page)).toHaveText(/^Done: 12 runs in .*, 8 of them from before$/);
  const second = await savedResults(page);
  expect(second.points[0]).toEqual(first.points[0]);
  const fresh = nativeResults({ ...QUICK_EXPERIMENT, loads: [200, 250, 300] });
  expect(untimed(second)).toEqual(untimed(fresh));

  await button(page, "Run").click();
  await expect(status(page)).toHaveText("Done: 12 runs, all from before");
});

test("an opened file's runs are built on, and checked if it is run as it stands", async ({
  page,
  open,
}) => {
  const file = JSON.stringify(nativeResults(QUICK_EXPERIMENT));
  for (const [loads, done] of [
    ["200, 300", /^Done: 8 runs in [^,]*$/],
    ["200, 300, 400", /^Done: 12 runs in .*, 8 of them from before$/],
  ]) {
    await open("topology=nsfnet");
    await openFile(page, "results.json", file);
    await expect(status(page)).toContainText("Opened");
    await enter(page, "Loads", loads);
    await button(page, "Run").click();
    await expect(status(page)).toHaveText(done);
  }
});

test("Run carries on from where Stop left off", async ({ page, open }) => {
  const study = "topology=nsfnet&algorithms=ksp&loads=600&requests=20000";
  await open(`${study}&runs=50000&run=1`);
  await expect(status(page)).toHaveText(/^Running: [1-9]\d+/);
  await button(page, "Stop").click();
  await expect(status(page)).toContainText("Run carries on");
  const done = Number((await status(page).innerText()).replace(/\D/g, ""));

  // Runs end out of turn, so those that are done may reach a little past their count.
  const runs = done + 100;
  await page.evaluate(
    (hash) => Object.assign(location, { hash }) && 0,
    `${study}&runs=${runs}&run=1`,
  );
  await expect(status(page)).toContainText(`${done.toLocaleString("en")} of them from before`);
  await expectStatus(page, "done");
  const experiment = { topology: "nsfnet", algorithms: "ksp", loads: 600, requests: 20_000, runs };
  expect(untimed(await savedResults(page))).toEqual(untimed(nativeResults(experiment)));
});
