import {
  button,
  nativeResults,
  openFile,
  QUICK,
  QUICK_EXPERIMENT,
  savedResults,
  untimed,
} from "./compare_helpers.js";
import { downloadFrom, expect, expectAccessible, expectStatus, test } from "./helpers.js";

const cell = (page, name) => page.getByRole("textbox", { name, exact: true });

async function openMatrix(page) {
  await button(page, "Settings").click();
  await page.locator("summary", { hasText: "Traffic" }).click();
  await button(page, "View and edit…").click();
}

test("one click shows where the network hurts, with the command's numbers", async ({
  page,
  open,
}) => {
  const traffic_matrix = { model: "gravity", masses: "degree", exponent: 0.7 };
  await open(`${QUICK}&traffic_matrix=${JSON.stringify(traffic_matrix)}&run=1`);
  await button(page, "Show where the network hurts").click();
  const card = page.getByRole("region", { name: "Where the network hurts" });
  await card.getByLabel("Algorithm").selectOption("BB_Cost");
  await card.getByLabel("Load").selectOption("200 Erlang");
  const results = await savedResults(page);
  expect(untimed(results)).toEqual(
    untimed(nativeResults({ ...QUICK_EXPERIMENT, traffic_matrix, by_place: "all" })),
  );
  const [fullest] = results.points[2].utilization_by_link.toSorted((a, b) => b.mean - a.mean);
  await expect(card.getByRole("rowheader").first()).toHaveText(fullest.name);

  await button(card, "Node pairs").click();
  const name = await card.getByRole("rowheader", { name: "→" }).first().innerText();
  const runsOf = (key) => results.points[2][key].find((part) => part.name === name).runs;
  const [asked, shares] = ["requests_by_pair", "blocking_by_pair"].map(runsOf);
  const blocked = Math.round(asked[0] * shares[0] + asked[1] * shares[1]);
  await expect(card.getByRole("cell").nth(1)).toHaveText(
    `${blocked} of ${asked[0] + asked[1]}${blocked < 10 ? "*" : ""}`,
  );
  await expectAccessible(page);
  const picture = await downloadFrom(page, button(card, "PNG of where the network hurts"));
  expect(picture.name).toBe("eonlab-pairs.png");
});

test("a matrix is made from a model and edited, and a bad cell loses nothing", async ({
  page,
  open,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(QUICK);
  await openMatrix(page);
  await page.getByText("Make it from a model").click();
  await page.getByLabel("Model", { exact: true }).selectOption("Hot spot");
  await page.getByRole("checkbox", { name: "WA", exact: true }).check();
  await page.getByLabel("Share", { exact: true }).fill("1");
  await button(page, "Fill the grid").click();
  await expect(cell(page, "WA to CA1")).toHaveValue("100");

  await cell(page, "WA to CA1").focus();
  for (const text of ["2,5", "-1"]) {
    await page.keyboard.type(text);
    await page.keyboard.press("ArrowRight");
  }
  await expect(page.getByRole("alert")).toContainText("The weight from WA to CA2 must be");
  await expect(button(page, "Use this matrix")).toBeDisabled();
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await button(page, "Go on editing…").click();
  await button(page, "Go to the cell").click();
  await page.keyboard.press("Delete");
  await button(page, "Use this matrix").click();
  await button(page, "Run").click();

  const rows = (await savedResults(page)).experiment.traffic_matrix;
  expect(rows).toHaveLength(2 * 13 - 1);
  expect(rows[0]).toEqual({ source: "WA", target: "CA1", weight: 2.5 });
});

test("a dropped table of demands is served in order only when that is chosen", async ({
  page,
  open,
}) => {
  await open(QUICK);
  const table = "source,target,gbps\nWA,TX,100\nTX,WA,40\nWA,TX,10\n";
  await openFile(page, "demands.csv", `Demands\n${table}`);
  await expect(page.getByText("demands.csv is now the traffic matrix")).toBeVisible();
  await expect(button(page, "Serve its rows in order instead")).toBeVisible();
  await openFile(page, "plain.csv", table);
  await button(page, "Demands to serve in order").click();
  await expect(page.getByText("served in order and never leave")).toBeVisible();

  await open(new URL(page.url()).hash.slice(1));
  await button(page, "Run").click();
  await expectStatus(page, "done");
  const { experiment, warnings } = await savedResults(page);
  expect(experiment.request_list[2]).toEqual({ source: "WA", target: "TX", gbps: 10 });
  expect(warnings).toEqual([]);

  await button(page, "Watch").click();
  await expect(page.locator(".stage")).toContainText(/WA.*TX/);
});
