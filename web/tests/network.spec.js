import { readdirSync, readFileSync } from "node:fs";
import { button } from "./compare_helpers.js";
import { expect, expectAccessible, expectStatus, native, test } from "./helpers.js";
import { region, saved, type } from "./network_helpers.js";

const FIXTURES = new URL("../../tests/topology/fixtures/", import.meta.url);
const fixture = (name) => readFileSync(new URL(name, FIXTURES));

const field = (page, card, name) => region(page, card).getByLabel(name, { exact: true });
const fact = (page, term) => region(page, "Survey").locator(`dt:text-is("${term}") + dd`);
const canvas = (page) => region(page, "Map").locator("canvas");
const picker = (page) => page.getByRole("combobox", { name: "Network", exact: true });

async function expectSize(page, nodes, links) {
  await expect(fact(page, "Nodes")).toHaveText(nodes.toLocaleString("en"));
  await expect(fact(page, "Links")).toHaveText(links.toLocaleString("en"));
}

function choose(page, name, content) {
  return region(page, "Import")
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
}

async function openStarter(page, open) {
  await open("view=network");
  await button(page, "New").click();
  await expectSize(page, 3, 3);
}

test("a built-in network shows its size, source and lengths", async ({ page, open }) => {
  await open("view=network");
  await expectSize(page, 28, 41);
  await picker(page).selectOption("nsfnet");
  await expectSize(page, 14, 22);
  await expect(fact(page, "Protectable")).toHaveText("100%");
  await expect(region(page, "This network")).toContainText("DeepRMSA");
  await expect(field(page, "Links", "km of WA – CA1")).toHaveValue("1050");
  await expect(page).toHaveURL(/topology=nsfnet/);
  await page.goBack();
  await expectSize(page, 28, 41);
});

test("every format gives in the page what it gives on the command line", async ({ page, open }) => {
  await open("view=network");
  for (const folder of readdirSync(FIXTURES)) {
    const files = readdirSync(new URL(folder, FIXTURES));
    const name = `${folder}/${files.find((file) => file.startsWith("north."))}`;
    await choose(page, `${folder}.dat`, fixture(name));
    await expect(region(page, "What was read")).toContainText(`${folder}.dat: 4 nodes and 4 links`);
    const { nodes, links } = JSON.parse(native(["topology", "-"], fixture(name)));
    expect(JSON.parse(await saved(page))).toMatchObject({ nodes, links });
  }
});

test("a file dropped on another view is read, with its notes and bridges", async ({
  page,
  open,
}) => {
  await open("algorithms=bb-cost&loads=5&requests=2000&runs=1");
  const bytes = [...Buffer.from("\ufefffrom;to;km\r\nA;B;5,5\r\nB;A;7\r\nB;C;9\r\n", "utf16le")];
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(content)], "line.csv"));
    return transfer;
  }, bytes);
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(region(page, "What was read")).toContainText("A – B (5.5 and 7 km)");
  await expect(region(page, "What was read")).toContainText("1 one-way arc: B → C");
  await expect(region(page, "Survey")).toContainText("3 node pairs (100%) cannot be protected");
  await expect(region(page, "Links").getByText("bridge", { exact: true })).toHaveCount(2);
});

test("the factor and the default length apply to the file just read", async ({ page, open }) => {
  await open("view=network");
  await button(page, "Paste text").click();
  await page
    .getByLabel("The network's text")
    .fill("from,to,from_lon,from_lat,to_lon,to_lat\nP,Q,10,0,11,0\nQ,R\n");
  await button(page, "Import").click();
  await expect(field(page, "Links", "km of P – Q")).toHaveValue("111.195");
  await type(page.getByLabel("Length factor"), "1,5");
  await expect(field(page, "Links", "km of P – Q")).toHaveValue("166.793");
  await type(page.getByLabel("Default, in km"), "70");
  await expect(field(page, "Links", "km of Q – R")).toHaveValue("70");
  await expect(region(page, "What was read")).toContainText(/default of 70 km .*: Q – R/);
  await type(page.getByLabel("Length factor"), "0");
  await expect(region(page, "Import")).toContainText("The length factor is 0");
  await expect(field(page, "Links", "km of P – Q")).toHaveValue("166.793");
});

test("a failed import names the line and changes nothing", async ({ page, open }) => {
  await open("view=network&topology=nsfnet&seed=7");
  await expectSize(page, 14, 22);
  const address = page.url();
  await choose(page, "bad.csv", "from,to,km\nA,B,5\nB,C,far\n");
  await expect(page.getByRole("alert")).toContainText('Line 3: the length is "far"');
  await expectSize(page, 14, 22);
  expect(page.url()).toBe(address);
});

test("the tables edit, refuse what is bad, scale and undo", async ({ page, open }) => {
  await openStarter(page, open);
  await type(field(page, "Nodes", "Name of A"), "Aix");
  await type(field(page, "Links", "km of Aix – B"), "12,5");
  await type(field(page, "Nodes", "Name of a new node"), "Die");
  await expect(fact(page, "Protectable")).toHaveText("50%");
  await field(page, "Links", "From of a new link").fill("Die");
  await type(field(page, "Links", "To of a new link"), "C");
  await expect(fact(page, "Bridges")).toHaveText("1");

  await type(field(page, "Nodes", "Name of B"), "C");
  await expect(region(page, "Nodes").getByRole("alert")).toContainText('both named "C"');
  await type(field(page, "Links", "km of B – C"), "1,200");
  await expect(region(page, "Links").getByRole("alert")).toContainText(
    '"1,200" could have thousands',
  );

  await button(page, "Scale lengths").click();
  await type(page.getByLabel("Multiply by"), "3");
  await expect(field(page, "Links", "km of B – C")).toHaveValue("300");
  await region(page, "Nodes").getByRole("button", { name: "Remove C", exact: true }).click();
  await expectSize(page, 3, 1);
  expect(await saved(page, "CSV")).toBe("from,to,km\nAix,B,37.5\n");

  await button(page, "Undo").click();
  await expectSize(page, 4, 4);
  await page.keyboard.press("Control+z");
  await expect(field(page, "Links", "km of Aix – B")).toHaveValue("12.5");
  await button(page, "Redo").click();
  await expect(field(page, "Links", "km of Aix – B")).toHaveValue("37.5");
});

test("edits in quick succession are each one step to undo", async ({ page, open }) => {
  await open("view=network&topology=nsfnet");
  await expectSize(page, 14, 22);
  for (let added = 0; added < 5; added++)
    await button(page, "Add the new node").dispatchEvent("click");
  await expectSize(page, 19, 22);
  for (let undone = 0; undone < 5; undone++) await button(page, "Undo").dispatchEvent("click");
  await expectSize(page, 14, 22);
  await expect(button(page, "Undo")).toBeDisabled();
  await expect(page).toHaveURL(/topology=nsfnet/);
});

test("the map adds, joins, moves and removes by pointer", async ({ page, open }) => {
  await openStarter(page, open);
  await button(page, "Add node").click();
  const [west, east] = [40, 140].map((x) => ({ position: { x, y: 90 } }));
  await canvas(page).click(west);
  await expectSize(page, 4, 3);
  await canvas(page).click(east);
  await expectSize(page, 5, 3);
  await button(page, "Add link").click();
  await canvas(page).click(west);
  await expect(region(page, "Map")).toContainText("the node that D is to be joined to");
  await canvas(page).click(east);
  await expect(field(page, "Map", "km of D – E")).toHaveValue("100");

  await button(page, "Select").click();
  const place = field(page, "Nodes", "x, y of D");
  const before = await place.inputValue();
  const targetPosition = { x: 40, y: 190 };
  await canvas(page).dragTo(canvas(page), { sourcePosition: west.position, targetPosition });
  await expect(place).not.toHaveValue(before);
  await canvas(page).click({ position: targetPosition });
  await region(page, "Map").getByRole("button", { name: "Remove D" }).click();
  await expectSize(page, 4, 3);
});

/** Adds D and E to the starter network, and takes up the tool for links. Gives their places. */
async function readyToJoin(page, open) {
  await openStarter(page, open);
  await button(page, "Add node").click();
  const places = [30, 90].map((x) => ({ x, y: 60 }));
  for (const [i, position] of places.entries()) {
    await canvas(page).click({ position });
    await expectSize(page, 4 + i, 3);
  }
  await button(page, "Add link").click();
  const box = await canvas(page).boundingBox();
  return places.map(({ x, y }) => ({ x: box.x + x, y: box.y + y }));
}

test("in Add link, a drag draws a link and moves no node", async ({ page, open }) => {
  const [d, e] = await readyToJoin(page, open);
  const place = await field(page, "Nodes", "x, y of D").inputValue();
  const clip = { x: d.x - 10, y: d.y + 40, width: 20, height: 30 };
  const bare = await page.screenshot({ clip });
  await page.mouse.move(d.x, d.y);
  await page.mouse.down();
  await page.mouse.move(d.x, d.y + 120, { steps: 3 });
  await expect.poll(async () => bare.equals(await page.screenshot({ clip }))).toBe(false);
  await page.mouse.up();
  await expect.poll(async () => bare.equals(await page.screenshot({ clip }))).toBe(true);

  await page.mouse.move(d.x, d.y);
  await page.mouse.down();
  await page.mouse.move(e.x + 8, e.y + 8, { steps: 3 });
  await page.mouse.up();
  await expect(field(page, "Map", "km of D – E")).toHaveValue("100");
  await expectSize(page, 5, 4);
  await expect(field(page, "Nodes", "x, y of D")).toHaveValue(place);
});

test("the map finds its nodes inside an enlarged panel", async ({ page, open }) => {
  await readyToJoin(page, open);
  await region(page, "Map").evaluate(({ style }) => {
    style.transformOrigin = "0 0";
    style.transform = "scale(1.5)";
  });
  const box = await canvas(page).boundingBox();
  await page.mouse.click(box.x + 1.5 * 90, box.y + 1.5 * 60);
  await expect(region(page, "Map")).toContainText("the node that E is to be joined to");
});

for (const [width, height] of [
  [390, 844],
  [700, 800],
  [1024, 768],
  [1440, 900],
]) {
  test(`at ${width} × ${height} the map stays still, with its tools and verdict`, async ({
    page,
    open,
  }) => {
    await page.setViewportSize({ width, height });
    await open("view=network&topology=nsfnet&traffic_matrix=from,to,weight%0AWA,TX,1");
    await expectSize(page, 14, 22);
    const box = await canvas(page).boundingBox();
    async function expectStill() {
      expect(await canvas(page).boundingBox()).toEqual(box);
      await expect(button(page, "Add link")).toBeInViewport({ ratio: 1 });
      await expect(region(page, "Survey").getByRole("status")).toBeInViewport({ ratio: 1 });
    }
    await expectStill();

    await button(page, "Add node").click();
    await canvas(page).click({ position: { x: 8, y: box.height - 8 } });
    await expect(region(page, "Survey")).toContainText("cannot be protected");
    await expect(page.getByLabel("Its name")).toBeVisible();
    await expectStill();

    await type(field(page, "Map", "Name of Node 15"), "WA");
    await expect(region(page, "Map").getByRole("alert")).toContainText('both named "WA"');
    expect(await canvas(page).boundingBox()).toEqual(box);

    await button(page, "New").click();
    await expect(page.getByRole("alert")).toContainText("“Traffic matrix”");
    expect(await canvas(page).boundingBox()).toEqual(box);
  });
}

test("the user's networks stay in every list, once each", async ({ page, open }) => {
  const own = () => picker(page).locator('option[value^="(own"]');
  await openStarter(page, open);
  for (const nodes of [4, 5]) {
    await button(page, "Add the new node").click();
    await expectSize(page, nodes, 3);
  }
  await choose(page, "Line.csv", "from,to,km\nA,B,5\n");
  await expectSize(page, 2, 1);
  await button(page, "New").click();
  await picker(page).selectOption("nsfnet");
  await expectSize(page, 14, 22);
  const listed = ["My network · 5 nodes", "Line · 2 nodes", "My network (2) · 3 nodes"];
  await expect(own()).toHaveText(listed);
  await page.goBack();
  await expectSize(page, 3, 3);
  await picker(page).selectOption({ label: listed[0] });
  await type(page.getByLabel("Its name"), "Five");
  await expect(own()).toHaveText(["Five · 5 nodes", listed[1], "My network · 3 nodes"]);

  await button(page, "Compare algorithms on it").click();
  await picker(page).selectOption("us26");
  await expect(own()).toHaveText(["Five", "Line", "My network"]);
  await picker(page).selectOption({ label: "Line" });
  await expect(region(page, "Experiment")).toContainText("2 nodes, 1 link");
  await button(page, "Network").click();
  await expectSize(page, 2, 1);
  await expect(own()).toHaveCount(3);
});

test("a link's network is the user's, and a lesson's only once edited", async ({ page, open }) => {
  const own = () => picker(page).locator('option[value^="(own"]');
  const nodes = [{ name: "A" }, { name: "B" }];
  const sent = JSON.stringify({ name: "Sent", nodes, links: [{ from: "A", to: "B", km: 1 }] });
  await open(`topology=${encodeURIComponent(sent)}`);
  await picker(page).selectOption("nsfnet");
  await expect(picker(page)).toHaveValue("nsfnet");
  await expect(own()).toHaveText(["Sent"]);

  await open("preset=continuity&view=network");
  await expect(picker(page)).toHaveValue("(unlisted)");
  await expect(own()).toHaveCount(0);
  await button(page, "Add the new node").click();
  await expect(own()).toHaveText([/\(edited\)/]);
  await button(page, "Undo").click();
  await expect(picker(page)).toHaveValue("(unlisted)");
  await expect(own()).toHaveCount(1);
});

test("positions and the scale factor take the core's numbers", async ({ page, open }) => {
  await openStarter(page, open);
  await type(field(page, "Nodes", "x, y of A"), "12,5; −2,5");
  await expect(field(page, "Nodes", "x, y of A")).toHaveValue("12.5, -2.5");
  await type(field(page, "Nodes", "x, y of B"), "1, 0x10");
  await expect(page.getByRole("alert")).toHaveText('y must be a number, not "0x10".');
  await button(page, "Scale lengths").click();
  await type(page.getByLabel("Multiply by"), "12,5%");
  await expect(field(page, "Links", "km of A – B")).toHaveValue("12.5");
});

test("the map is edited by keyboard", async ({ page, open }) => {
  await openStarter(page, open);
  await canvas(page).press("ArrowRight");
  await canvas(page).press("Shift+ArrowRight");
  await expect(field(page, "Nodes", "x, y of A")).not.toHaveValue("0, 260");
  await canvas(page).press("Enter");
  await expect(field(page, "Map", "Name of A")).toHaveValue("A");
  await canvas(page).press("Delete");
  await expectSize(page, 2, 1);
  await expect(field(page, "Map", "Name of B")).toBeHidden();
  await region(page, "Links").getByRole("button", { name: "Remove B – C" }).click();
  await expect(region(page, "Survey")).toContainText("Add a link to use this network");
});

test("an edited network travels in the link, and its names stay text", async ({ page, open }) => {
  const name = '=1+1<img src=x onerror="alert(1)">';
  await open("view=network&topology=poland12&algorithms=bb-cost&loads=5&requests=2000&runs=1");
  await type(field(page, "Nodes", "Name of Gdansk"), name);
  await expect(page).toHaveURL(/topology=z:/);
  const fragment = new URL(page.url()).hash.slice(1);
  await open(fragment);
  await expect(field(page, "Nodes", `Name of ${name}`)).toHaveValue(name);
  await expect(page.getByLabel("Its name")).toHaveValue("Poland12 (edited)");
  await expect(page.locator("main img")).toHaveCount(0);
  expect(await saved(page, "CSV")).toContain(`"'=1+1<img`);
  const again = JSON.parse(native(["topology", "-"], await saved(page, "GraphML")));
  expect(again).toEqual(JSON.parse(await saved(page)));
  await open(`${fragment.replace("view=network", "view=compare")}&run=1`);
  await expectStatus(page, "done");
});

test("1,000 nodes and 10,000 links can be read, searched and edited", async ({ page, open }) => {
  const rows = Array.from({ length: 10_000 }, (_, i) => {
    const from = i % 1000;
    return `n${from},n${(from + 1 + 7 * Math.floor(i / 1000)) % 1000},${50 + ((i * i) % 997)}`;
  });
  await open("view=network");
  await choose(page, "large.csv", `from,to,km\n${rows.join("\n")}`);
  await expectSize(page, 1000, 10_000);
  await expect(page.getByText("Share a file instead")).toBeVisible();
  await expect(region(page, "Links").locator("tbody tr")).toHaveCount(10);
  await page.getByLabel("Find links").fill("n998 n999");
  await type(field(page, "Links", "km of n998 – n999"), "1");
  await expect(button(page, "Undo")).toBeEnabled();
  await expect.poll(() => saved(page, "CSV")).toContain("n998,n999,1\n");
});

test("a locked network can be read but not changed", async ({ page, open }) => {
  await open("view=network&lock=network");
  await expect(field(page, "Links", "km of London – Paris")).not.toBeEditable();
  await expect(button(page, "Add node")).toBeHidden();
  await expect(region(page, "Import")).toBeHidden();
});

test.describe("on a small touch screen", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test("a refused file says so in sight", async ({ page, open }) => {
    await open("view=network");
    await choose(page, "bad.csv", "from,to,km\nA,B,far\n");
    await expect(page.getByRole("alert")).toBeInViewport();
  });

  test("a finger draws a link, and does not scroll the page", async ({ page, open }) => {
    const [d, e] = await readyToJoin(page, open);
    const screen = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) =>
      screen.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", d);
    for (const point of [{ x: d.x, y: d.y - 30 }, { x: d.x, y: d.y - 55 }, e])
      await touch("touchMove", point);
    await touch("touchEnd");
    await expect(field(page, "Map", "km of D – E")).toHaveValue("100");
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });

  for (const theme of ["light", "dark"]) {
    test(`the ${theme} view fits, takes taps and is accessible`, async ({ page, open }) => {
      await open(`view=network&theme=${theme}`);
      await choose(page, "north.txt", fixture("sndlib_native/north.txt"));
      await expectSize(page, 4, 4);
      await button(page, "Add node").tap();
      await canvas(page).tap({ position: { x: 30, y: 200 } });
      await expect(field(page, "Map", "Name of Node 5")).toBeVisible();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
      await expectAccessible(page);
    });
  }
});
