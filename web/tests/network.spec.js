import { readdirSync, readFileSync } from "node:fs";
import { downloadFrom, expect, expectAccessible, expectStatus, native, test } from "./helpers.js";

const FIXTURES = new URL("../../tests/topology/fixtures/", import.meta.url);
const fixture = (name) => readFileSync(new URL(name, FIXTURES));

const region = (page, name) => page.getByRole("region", { name, exact: true });
const button = (page, name) => page.getByRole("button", { name, exact: true });
const field = (page, card, name) => region(page, card).getByLabel(name, { exact: true });
const fact = (page, term) => region(page, "Survey").locator(`dt:text-is("${term}") + dd`);
const canvas = (page) => region(page, "Map").locator("canvas");

async function expectSize(page, nodes, links) {
  await expect(fact(page, "Nodes")).toHaveText(nodes.toLocaleString("en"));
  await expect(fact(page, "Links")).toHaveText(links.toLocaleString("en"));
}

function choose(page, name, content) {
  return region(page, "Import")
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
}

async function type(input, text) {
  await input.fill(text);
  await input.press("Enter");
}

async function saved(page, format = "JSON") {
  return (await downloadFrom(page, button(page, `Save as ${format}`))).bytes.toString();
}

async function openStarter(page, open) {
  await open("view=network");
  await button(page, "New").click();
  await expectSize(page, 3, 3);
}

test("a built-in network shows its size, source and lengths", async ({ page, open }) => {
  await open("view=network");
  await expectSize(page, 28, 41);
  await region(page, "This network").getByRole("combobox").selectOption("nsfnet");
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
  await expect(region(page, "Links").getByRole("alert")).toContainText('"km" is "1,200"');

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
