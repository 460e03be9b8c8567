import { draw, keep, outcome, ownPath } from "./course_helpers.js";
import { expect, expectAccessible, test } from "./helpers.js";
import {
  expectRequest,
  mapCanvas,
  openTab,
  panel,
  pose,
  press,
  side,
  spectrumCanvas,
} from "./watch_helpers.js";

const says = (page, text) => expect(outcome(page)).toContainText(text);

test("each broken rule is named, and a legal route stands beside the algorithm's", async ({
  page,
  open,
}) => {
  await open("preset=by-hand");
  await says(page, "Draw the working path");
  await expect(side(page, "BB_Cost")).toHaveCount(0);
  await draw(page, "working path", "BC");
  await says(page, "Slot 0 is taken on A → B");
  await draw(page, "working path", "", 10);
  await says(page, "window runs off the spectrum");
  await press(page, "Lower slots for the working path");
  await says(page, "Draw the backup");
  await draw(page, "backup", "BDC");
  await says(page, "Not disjoint: both paths use the link A – B");
  await expect(page.getByRole("button", { name: "Keep this connection" })).toBeDisabled();
  await expectAccessible(page);
  for (let hop = 0; hop < 3; hop++) await press(page, "Undo a hop of the backup");
  await draw(page, "backup", "DC", 8);
  await says(page, "Your route breaks no rule: cost 3,000");
  await expect(side(page, "Yours")).toContainText("slots 9–11");
  await expect(side(page, "BB_Cost")).toContainText("slots 3–5");

  await open("preset=by-hand&modulations=QPSK:4:500&watch.at=1&watch.hand=0.2:0,4.6:0");
  await says(page, /Out of reach: the backup is 600.km long/);
  await open(
    "view=watch&topology=nsfnet&disjoint=node&watch.panel=hand&watch.hand=0.1:0,:0&watch.from=x",
  );
  await says(page, /does not join up|has a loop/);
});

test("risk groups are named where they stand in the way", async ({ page, open }) => {
  const links = ["AB", "AC", "CB", "AD", "DB"].map(([from, to]) => ({ from, to, km: 100 }));
  const risks = [
    { name: "Duct", links: [0, 1] },
    { name: "Bridge", links: [3, 4] },
  ];
  const topology = JSON.stringify({ nodes: [..."ABCD"].map((name) => ({ name })), links, risks });
  const network = `topology=${encodeURIComponent(topology)}&disjoint=risk&algorithms=bb-slots`;
  await open(`${network}&view=watch&watch.from=A&watch.to=B&watch.panel=hand&watch.hand=0:0,2.4:0`);
  await says(page, "Not disjoint: both paths use the risk group “Duct”");
  await open(`${network}&view=watch&watch.from=A&watch.to=D`);
  await expect(panel(page)).toContainText(
    "Every route from A to D crosses the risk group “Bridge”",
  );
  await openTab(page, "Side by side");
  await page.getByLabel("Also ask the algorithms").check();
  await expect(panel(page)).toContainText("Not applicable: MCMF and Mixed");
  await open(`${network}&view=network`);
  await expect(page.getByRole("region", { name: "Survey" })).toContainText(
    "3 node pairs (50%) cannot be protected against risk groups",
  );
});

test("a kept connection changes the run, travels in the link, and can be given back", async ({
  page,
  open,
}) => {
  await open("preset=by-hand");
  await draw(page, "working path", "BC", 3);
  await draw(page, "backup", "DC", 6); // It leaves A → D two gaps of 2.
  await keep(page);
  await openTab(page, "Decision");
  await expect(panel(page)).toContainText("You routed it by hand");
  await press(page, "Step");
  await says(page, /Request 3.*cost 1,800/);

  await page.reload();
  await says(page, /Request 3.*cost 1,800/);
  await press(page, "Step back");
  await openTab(page, "Side by side");
  await side(page, "BB_Cost").getByRole("button").click();
  await says(page, "BB_Cost accepts it");
  await side(page, "Yours").getByRole("button").click();
  await says(page, "Your route serves it");
  await openTab(page, "By hand");
  await press(page, "Leave it to BB_Cost");
  await says(page, "Draw the working path");
  await openTab(page, "Decision");
  await press(page, "Step");
  await says(page, /Request 3.*cost 1,200/);
});

test("a posed request is kept too, and a route that no longer fits says so", async ({
  page,
  open,
}) => {
  await open("preset=by-hand&watch.at=1&watch.kept=2,100,0.2:3,4.6:4");
  await expectRequest(page, 1);
  await pose(page, { gbps: 200 });
  await draw(page, "working path", "BC");
  await draw(page, "backup", "DC");
  await keep(page);
  await says(page, /Request 1: A → C, 200/);
  await press(page, "Step");
  await expect(page.getByText("What you kept for request 2 now breaks a rule")).toBeVisible();

  await open("preset=by-hand&watch.kept=2,100,99:0,:0&watch.hand=what");
  await expect(page.getByText(/"watch.(kept|hand)" cannot be/)).toHaveCount(2);
  await expectRequest(page, 2);
});

test("a backup shares slots where that is safe, and is told why not elsewhere", async ({
  page,
  open,
}) => {
  await open("preset=sharing&watch.panel=hand");
  await draw(page, "working path", "F");
  await draw(page, "backup", "CDF", 13);
  await says(page, "Slot 13 is taken on C → D");
  await page.getByLabel("Share the backup's slots").check();
  await expect(side(page, "Yours")).toContainText("shares 3");
  await keep(page);
  await press(page, "Step");
  await expectRequest(page, 3);
  await expect(page.locator(".tally")).toContainText("1 by hand");
  await draw(page, "working path", "B", 3);
  await draw(page, "backup", "CDB", 13);
  await page.getByLabel("Share the backup's slots").check();
  await says(page, "Slot 13 of A → C cannot be shared");
  await expect(panel(page)).toContainText("It is reserved for #1.");
});

test("what is kept belongs to one run", async ({ page, open }) => {
  await open("view=watch&topology=nsfnet&algorithms=ksp&watch.kept=1,100,0:0,:0");
  await says(page, "Your route serves it");
  await page.locator(".run-picker > summary").click();
  await page.getByLabel("Run to watch").fill("2");
  await page.keyboard.press("Enter");
  await says(page, "KSP accepts it");
});

test("hops can be chosen on the map, and windows in the spectrum", async ({ page, open }) => {
  await open("preset=by-hand");
  await says(page, "Draw the working path");
  // From A to the nearest thing above it, which is the link to B.
  for (const key of ["ArrowRight", "ArrowUp", "Enter"]) await mapCanvas(page).press(key);
  await expect(ownPath(page, "working path").getByRole("heading")).toContainText("A → B");
  await draw(page, "working path", "C");
  const box = await spectrumCanvas(page).boundingBox();
  await page.mouse.click(box.x + box.width - 8, box.y + 24);
  await expect(ownPath(page, "working path").getByLabel("First slot")).toHaveValue("11");
});
