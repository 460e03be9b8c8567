// Scripts in Compare and Watch. The Code view has its own tests.

import { button, openFile, resultRows, savedResults } from "./compare_helpers.js";
import { expect, expectAccessible, expectStatus, native, test } from "./helpers.js";
import { example, script } from "./script_core.js";

const linkTo = (algorithms, keys) =>
  String(
    new URLSearchParams({
      ...{ topology: "nsfnet", loads: "200,300", requests: "1000", warmup: "100", runs: "2" },
      algorithms: JSON.stringify(algorithms),
      ...keys,
    }),
  );
const allow = (page) => button(page, "Run this code").click();
const sandboxes = (page) => page.locator("iframe[sandbox]");

test("a link's code is shown, and runs beside the others only after a click", async ({
  page,
  open,
}) => {
  const source = example("two-step");
  await open(linkTo(["bb-cost", script(source, { name: "<i>Mine</i>" })], { run: "1" }));
  await expect(page.getByRole("region", { name: "Code to run" })).toContainText(source);
  await expectAccessible(page);
  await button(page, "Run").click();
  await expect(button(page, "Run this code")).toBeFocused();
  await expect(sandboxes(page)).toHaveCount(0);

  await allow(page);
  const results = await savedResults(page);
  await expect(resultRows(page).last()).toContainText("<i>Mine</i>");
  expect(results.experiment.algorithms[1]).toEqual({ id: "script", name: "<i>Mine</i>", source });
  expect(results.differences).toHaveLength(2);
  expect(native(["merge", "-"], JSON.stringify(results))).toContain("<i>Mine</i>");

  // Results need no consent to be shown, but their code needs it again to be watched.
  await open("topology=nsfnet");
  await openFile(page, "results.json", JSON.stringify(results));
  await expect(resultRows(page)).toHaveCount(4);
  await expect(button(page, "Run this code")).toBeHidden();
  await button(page, "Watch").click();
  await expect(button(page, "Run this code")).toBeVisible();
  await expect(sandboxes(page)).toHaveCount(0);
});

test("an illegal answer stops the study, and opens its request in Watch", async ({
  page,
  open,
}) => {
  const source = `function route({ source, target, gbps }, net) {
    const [working] = net.paths(source, target, 1);
    console.log("<b>km</b>", working.km, net.fits(working, gbps));
    return { working };
  }`;
  await open(linkTo(["bb-cost", script(source)], { loads: "300", slots: "40", runs: "1" }));
  await allow(page);
  const alert = page.getByRole("alert").filter({ visible: true });
  await expect(alert).toContainText(/"Mine" chose a path that has no free window.*run stops here/);
  await expect(page.locator(".outcome")).toContainText("Mine breaks a rule");
  await expect(page.getByRole("figure", { name: "It logged" })).toContainText(
    /<b>km<\/b> \d+ false/,
  );
  await expectAccessible(page);
  const number = await page.locator(".stage").getAttribute("data-request");

  await button(page, "Compare").click();
  await expectStatus(page, "error");
  await expect(alert).toContainText(`This was request ${number} of run 1, at 300 Erlang.`);
  await button(page, "Open this request in Watch").click();
  await page.evaluate(() => {
    location.hash = location.hash.replace(/watch\.at=\d+/, "watch.at=999");
  });
  await expect(page).toHaveURL(new RegExp(`watch.at=${number}(&|$)`));
});

test("Watch asks a script beside the algorithm that runs the network", async ({ page, open }) => {
  const failing = script("function route() {\n  console.log('here');\n  null.km;\n}");
  await open(
    linkTo(["bb-cost", failing], { view: "watch", "watch.panel": "sides", "watch.at": "9" }),
  );
  await allow(page);
  await expect(page.locator(".outcome")).toContainText("BB_Cost accepts it");
  const side = page.getByRole("listitem", { name: "Mine" });
  await expect(side).toContainText('Line 3 of the script "Mine"');
  await expect(side).toContainText("here");
});
