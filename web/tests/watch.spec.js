import { button, field, recordWorkers } from "./compare_helpers.js";
import { expect, expectAccessible, native, test } from "./helpers.js";
import {
  expectRequest,
  hoverOver,
  mapCanvas,
  openTab,
  painted,
  panel,
  pixelsOf,
  pose,
  press,
  requestNumber,
  runBy,
  shows,
  side,
  spectrumCanvas,
} from "./watch_helpers.js";

const BUSY = "view=watch&topology=euro28&algorithms=bb-cost,mcmf&loads=140&requests=3000";
const caption = (page) => page.locator(".watch-spectrum .spectrum-caption");

function trace(experiment) {
  return native(["trace", "-"], JSON.stringify(experiment)).trim().split("\n").map(JSON.parse);
}

/** A link to a network of one's own, from pairs of node names. */
function ownNetwork(pairs) {
  const nodes = [...new Set(pairs.flat())].map((name) => ({ name }));
  const links = pairs.map(([from, to]) => ({ from, to, km: 50 }));
  const topology = JSON.stringify({ version: 1, name: "Own", nodes, links });
  return `view=watch&topology=${encodeURIComponent(topology)}`;
}

test("steps, skips and jumps through the run that the native command traces", async ({
  page,
  open,
}) => {
  const lines = trace({
    topology: "euro28",
    algorithms: ["bb-cost"],
    loads: [140],
    requests: 3000,
  });
  async function expectLine({ request, source, target, gbps, working, backup }) {
    await expectRequest(page, request + 1);
    await shows(page, `${source} → ${target}, ${gbps} Gb/s`);
    for (const [name, path] of Object.entries(
      working ? { "Working path": working, Backup: backup } : {},
    )) {
      const facts = panel(page).getByRole("region", { name });
      await expect(facts).toContainText(path.nodes.join(" → "));
      await expect(facts).toContainText(path.modulation);
      await expect(facts).toContainText(`= ${path.slots} slots`);
      await expect(facts).toContainText(`slots ${path.first_slot}–`);
      await expect(facts).toContainText(`= ${(path.km * path.slots).toLocaleString("en")}`);
    }
  }
  await open(BUSY);
  await expectLine(lines[0]);
  await press(page, "Step");
  await expectLine(lines[1]);
  await press(page, "Skip warm-up");
  await expectLine(lines[1000]);
  await press(page, "Next blocked");
  const blocked = lines.find(({ request, working }) => request > 1000 && !working);
  await expectLine(blocked);
  await shows(page, "BB_Cost blocks it");
  await press(page, "Step back");
  await expectLine(lines[blocked.request - 1]);
  await page.getByLabel("Request number").fill("2,500");
  await page.keyboard.press("Enter");
  await expectLine(lines[2499]);
});

test("plays at the chosen speed, pauses, and stops at the end", async ({ page, open }) => {
  await open(BUSY);
  await press(page, "Play");
  await expect.poll(() => requestNumber(page)).toBeGreaterThan(2);
  await press(page, "Pause");
  await expect(page.getByRole("button", { name: "Play", exact: true })).toBeVisible();
  await page.getByLabel("Speed").selectOption("1000");
  await press(page, "Play");
  await expectRequest(page, 3000);
  await expect(page.getByRole("button", { name: "Play", exact: true })).toBeVisible();
  await expect(page).toHaveURL(/watch\.at=3000/);
});

test("another algorithm can run the network, and a search that finds nothing says so", async ({
  page,
  open,
}) => {
  await open("preset=same-window&watch.at=3&watch.panel=decision");
  await expect(page.locator(".tally")).toContainText("2 connections · 25.6% of slots taken");
  await runBy(page, "MCMF");
  await expect(page.locator(".tally")).toContainText("2 connections · 30% of slots taken");
  await press(page, "Next disagreement");
  await expect(page.getByText("the algorithms accept and block alike")).toBeVisible();
  await expectRequest(page, 3);
});

test("a link holds one moment, and Back and Forward move between jumps", async ({ page, open }) => {
  await open(BUSY);
  await press(page, "Skip warm-up");
  await expectRequest(page, 1001);
  await page.goBack();
  await expectRequest(page, 1);
  await page.goForward();
  await expectRequest(page, 1001);

  await pose(page, { gbps: 400 });
  await openTab(page, "Side by side");
  await side(page, "MCMF").getByRole("button").click();
  await openTab(page, "Decision");
  await shows(page, "what MCMF would do");
  const before = await page.locator(".stage").innerText();
  await open(new URL(page.url()).hash.slice(1));
  await expect.poll(() => page.locator(".stage").innerText()).toBe(before);
});

test("a long seek shows its progress and can be stopped; a very long one waits", async ({
  page,
  open,
}) => {
  const endless = "view=watch&algorithms=bb-cost&loads=1&runs=1&requests=100000000";
  await open(endless);
  await press(page, "Next blocked");
  await expect(page.locator(".seeking")).toContainText(/now at request [\d,]{5}/);
  await press(page, "Stop");
  await expect(page.locator(".seeking")).toBeHidden();
  expect(await requestNumber(page)).toBeGreaterThan(999);

  await open(`${endless}&watch.at=99999999`);
  await expect(page.getByText(/Reaching request 99,999,999 takes about/)).toBeVisible();
  await press(page, "Start at the first");
  await expectRequest(page, 1);
});

test("asks the core nothing while another view is shown", async ({ page, open }) => {
  await page.clock.install();
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    window.seeks = 0;
    Worker.prototype.postMessage = function (message) {
      if (message.name === "seek_watch") window.seeks++;
      post.call(this, message);
    };
  });
  await open(`${BUSY}&run=1`);
  await expect.poll(() => requestNumber(page)).toBeGreaterThan(1);
  await page.getByRole("navigation").getByText("Network").click();
  await expect(page.locator(".stage")).toBeHidden();
  const seeks = await page.evaluate(() => window.seeks);
  await page.clock.runFor(10_000);
  expect(await page.evaluate(() => window.seeks)).toBe(seeks);
  await page.getByRole("navigation").getByText("Watch").click();
  await expect.poll(() => page.evaluate(() => window.seeks)).toBeGreaterThan(seeks);
});

test("does not start to play by itself where motion is unwelcome", async ({ page, open }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(`${BUSY}&run=1`);
  await expectRequest(page, 1);
  await expect(page.getByRole("button", { name: "Play", exact: true })).toBeVisible();
});

test("the map and the spectrum light each other", async ({ page, open }) => {
  await open("preset=sharing&watch.panel=decision");
  await expectRequest(page, 2);
  for (const token of ["--working", "--backup", "--slot-shared", "--slot-guard"]) {
    expect(await pixelsOf(spectrumCanvas(page), token), token).toBeGreaterThan(100);
  }
  const onePath = await pixelsOf(mapCanvas(page), "--working");
  await hoverOver(page, spectrumCanvas(page), "--slot-shared");
  await expect(caption(page)).toContainText(/C → D, slot \d+: shared by the backups of #1, #2/);
  await expect.poll(() => pixelsOf(mapCanvas(page), "--working")).toBeGreaterThan(1.5 * onePath);

  await page.mouse.move(0, 0);
  await expect.poll(() => pixelsOf(mapCanvas(page), "--working")).toBe(onePath);
  const before = await painted(spectrumCanvas(page), "--working");
  await hoverOver(page, mapCanvas(page), "--working");
  await expect(caption(page)).toContainText("Outlined: connection #2 on E – F");
  await page.mouse.move(0, 0);
  await mapCanvas(page).focus();
  await page.keyboard.press("ArrowRight");
  await expect(caption(page)).toContainText("Outlined: connection #1");
  expect((await painted(spectrumCanvas(page), "--working")).y).toBeLessThan(before.y);
});

test("keys alone read the spectrum, pose a request on the map and cut a link", async ({
  page,
  open,
}) => {
  await open("preset=continuity");
  await page.getByRole("application", { name: /^Spectrum of 4 fibres/ }).press("ArrowRight");
  await expect(caption(page)).toContainText(
    "A → B, slot 0: working path of #1 (A → B, 100 Gb/s), slots 0–1",
  );
  await page.getByText("Spectrum as a table").press("Enter");
  await expect(page.getByRole("row", { name: /^#3/ })).toContainText("A → B, slots 4–6");

  const keys = async (...names) => {
    for (const name of names) await mapCanvas(page).press(name);
  };
  await keys("ArrowRight", "Enter");
  await shows(page, "From A to where?");
  await keys("ArrowRight", "ArrowRight", "Enter");
  await shows(page, "Your request A → B, 100 Gb/s");
  await shows(page, "slots 2–3");

  await page.getByRole("tab", { name: "Decision" }).press("ArrowLeft");
  await expect(page.getByLabel("Link to cut")).toBeVisible();
  await keys("ArrowRight", "ArrowRight", "Enter");
  await shows(page, "Cutting A – B hits 3 connections: 0 saved, 3 lost");
  await shows(page, "Lost: it has no backup");
});

test("cutting each link in turn shows what each kind of protection loses", async ({
  page,
  open,
}) => {
  const each = "view=watch&loads=150&watch.at=800&watch.panel=cut&watch.cut=each";
  for (const safe of ["bb-cost", "pf-mbl"]) {
    await open(`${each}&algorithms=${safe}`);
    await shows(page, "100% of the connections hit by a single cut are saved");
    expect(await pixelsOf(mapCanvas(page), "--bad")).toBe(0);
  }
  const losses = {
    "pf-mbl:sharing=unrestricted": "an older connection took its shared slots",
    "bb-cost&disjoint=fibre": "its backup crosses the same link",
  };
  for (const [unsafe, cause] of Object.entries(losses)) {
    await open(`${each}&algorithms=${unsafe}`);
    await expect(page.locator(".verdict")).toHaveText(
      /^\d\d(\.\d)?% of the connections hit by a single cut are saved/,
    );
    expect(await pixelsOf(mapCanvas(page), "--bad")).toBeGreaterThan(0);
    await page.locator(".cut-list tbody button").first().click();
    await shows(page, `Lost: ${cause}`);
  }
});

test("the search tree gives bounds and closings, and says where it is cut off", async ({
  page,
  open,
}) => {
  await open("preset=same-window&watch.panel=tree&watch.shown=bb-cost");
  await shows(page, "a best pair of cost 12,800");
  await expect(page.getByRole("button", { name: "Backup at A 12,800 , best pair" })).toBeVisible();
  await shows(page, "bound too high");
  await shows(page, "not disjoint");
  await expect(panel(page)).not.toContainText("cut off");
  await page.getByLabel("Minimise").selectOption("length");
  await shows(page, "a best pair of 1,600 km");
  await page.locator(".tree button").first().focus();
  await expect.poll(() => pixelsOf(mapCanvas(page), "--backup")).toBe(0);

  await open(`${BUSY}&watch.panel=tree&watch.from=Dublin&watch.to=Athens`);
  await shows(page, "The tree is cut off");
});

test("every algorithm answers, also with two-way, node-disjoint and swept settings", async ({
  page,
  open,
}) => {
  await open(`${BUSY}&two_way=1&disjoint=node&sweep=guard:0,3&watch.sweep=3&watch.at=9`);
  await shows(page, "↔");
  await shows(page, "⌉ + 3 guard =");
  await shows(page, "no link and no node on the way in common");
  await openTab(page, "Side by side");
  await page.getByLabel("Also ask the algorithms").check();
  await expect(page.locator(".side")).toHaveCount(10);
  await expect(page.locator(".side", { hasText: "no backup" })).toHaveCount(1);
  await expect(side(page, "Mixed")).toContainText(/Class: (same|any) window/);
});

test("an unproven decision says so", async ({ page, open }) => {
  await open(
    "view=watch&algorithms=bb-cost:budget=1&loads=100&watch.from=Dublin&watch.to=Athens&watch.at=300",
  );
  await shows(page, /unproven/i);
  await shows(page, "budget of steps");
});

test("names the bridge, and keeps a node's name as text", async ({ page, open }) => {
  const name = "<img src=x>";
  const network = ownNetwork([
    ["A", "B"],
    ["A", "B"],
    ["B", name],
  ]);
  await open(`${network}&watch.from=A&watch.to=${encodeURIComponent(name)}`);
  await shows(page, "no disjoint route");
  await shows(page, `crosses the link B – ${name}`);
  expect(await pixelsOf(mapCanvas(page), "--bad")).toBeGreaterThan(50);
});

test("bad keys and rates are named, and the rest still shows", async ({ page, open }) => {
  await open(
    `${BUSY}&watch.at=9&watch.driver=ksp&watch.from=Atlantis&watch.to=Rome&watch.pannel=cut`,
  );
  for (const named of ['"watch.driver" cannot be "ksp"', '"Atlantis"', '"watch.pannel"']) {
    await expect(page.getByText(named)).toBeVisible();
  }
  await expectRequest(page, 9);
  await pose(page, { gbps: "lots" });
  await expect(panel(page).getByRole("alert")).toContainText("The bit rate must be above 0");
  await pose(page, { gbps: 100000 });
  await shows(page, "a fibre has only 320");
});

test("another network drops the keys that no longer fit, without complaint", async ({
  page,
  open,
}) => {
  await open(`${BUSY}&watch.at=20&watch.from=Dublin&watch.to=Rome`);
  await shows(page, "Your request Dublin → Rome");
  await page.locator(".run-picker > summary").click();
  await page.locator(".watch").getByLabel("Network", { exact: true }).selectOption("poland12");
  await shows(page, "Request 20");
  await expect(page).not.toHaveURL(/Dublin/);
  await expect(page.locator(".watch > .notice")).toHaveCount(0);
});

test("Watch shows the network that a sweep chooses", async ({ page, open }) => {
  await open(
    "view=watch&algorithms=bb-cost&loads=50&sweep=topology:euro28,poland12&watch.from=Paris&watch.to=Rome",
  );
  await expect(page.locator(".outcome")).toContainText("Paris → Rome");
  await page.locator(".run-picker > summary").click();
  await page.getByLabel("Network to watch").selectOption("Poland12");
  await expect(page.locator(".run-picker > summary")).toContainText("Poland12 at 50 Erlang");
  await expect(page.locator(".outcome")).toContainText(/^Request 1: /);
  await page.locator(".watch-map").getByText("Map as a table").click();
  await expect(page.locator(".watch-map")).toContainText("Warsaw");
  await expect(page.locator(".watch .notice.warning")).toHaveCount(0);
});

test("the counters include the request on show", async ({ page, open }) => {
  await open("preset=continuity");
  await expect(page.locator(".outcome")).toContainText("KSP blocks it");
  await expect(page.locator(".tally")).toContainText("1 of 5 blocked");
  await pose(page, { gbps: "12,5" });
  await expect(page.locator(".outcome")).toContainText("12.5 Gb/s. KSP accepts it");
  await expect(page.locator(".tally")).toContainText(/4 connections.*0 of 5 blocked/);
});

test("typed numbers are read as everywhere, and settings go by their labels", async ({
  page,
  open,
}) => {
  await open(`${BUSY}&sweep=slot_gbps:12.5,25`);
  await page.getByLabel("Request number").fill("12,5");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("must be a whole number");
  await expectRequest(page, 1);
  await page.locator(".run-picker > summary").click();
  await page.getByLabel("Run to watch").fill("11");
  await page.keyboard.press("Enter");
  await expect(page.getByText("Run to watch must be from 1 to 10, not 11.")).toBeVisible();
  await expect(page.locator(".run-picker > summary")).toContainText("with Gb/s per slot = 12.5");
});

test("the spectrum names every fibre of the paths, however thin its rows", async ({
  page,
  open,
}) => {
  await page.addInitScript(() => {
    const { fillText, clearRect } = CanvasRenderingContext2D.prototype;
    Object.assign(CanvasRenderingContext2D.prototype, {
      clearRect(...box) {
        this.canvas.written = [];
        clearRect.apply(this, box);
      },
      fillText(text, x, y) {
        if (text.includes("→")) this.canvas.written?.push(y);
        fillText.call(this, text, x, y);
      },
    });
  });
  await page.setViewportSize({ width: 390, height: 844 });
  await open(`${BUSY}&watch.from=Dublin&watch.to=Athens`);
  await shows(page, "accepts it");
  const hops = (await page.locator(".route h4").allInnerTexts()).join().match(/→/g).length;
  expect(hops).toBeGreaterThan(10);
  const heights = await spectrumCanvas(page).evaluate((canvas) => canvas.written);
  expect(heights).toHaveLength(hops);
  expect(Math.min(...heights.slice(1).map((y, i) => y - heights[i]))).toBeGreaterThanOrEqual(12);
});

test("a lecturer can hide and lock controls", async ({ page, open }) => {
  await open("preset=sharing&embed=1&hide=setup,pose,tree,spectrum&lock=transport,sides");
  await expect(page.locator(".watch").getByRole("tab")).toHaveText([
    "Decision",
    "Side by side",
    "Cut a link",
  ]);
  await expect(page.getByRole("button", { name: "Step", exact: true })).toBeDisabled();
  await expect(side(page, "BB_Cost").getByRole("button")).toBeDisabled();
  await expect(page.locator(".run-picker, .watch-spectrum")).toHaveCount(0);
  await expect(page.getByRole("button", { name: "Pose a request" })).toHaveCount(0);
});

test("it draws in a sandboxed frame that starts hidden", async ({ page, site, course }) => {
  await course(`<iframe hidden sandbox="allow-scripts" width="800" height="700"
    src="${site}index.html#preset=same-window&embed=1"></iframe>`);
  await page.locator("iframe").evaluate((frame) => frame.removeAttribute("hidden"));
  const frame = page.frameLocator("iframe");
  await expectRequest(frame, 1);
  await expect.poll(() => pixelsOf(mapCanvas(frame), "--working")).toBeGreaterThan(100);
  await expect.poll(() => pixelsOf(spectrumCanvas(frame), "--backup")).toBeGreaterThan(100);
});

test("the map parts parallel links, and places a node that has no coordinates", async ({
  page,
  open,
}) => {
  const nodes = [{ name: "A", lon: 14, lat: 52 }, { name: "B", lon: 22, lat: 52 }, { name: "C" }];
  const links = [
    ["A", "B", 500],
    ["B", "A", 600],
    ["B", "C", 400],
    ["C", "A", 400],
  ].map(([from, to, km]) => ({ from, to, km }));
  const topology = encodeURIComponent(JSON.stringify({ version: 1, name: "Own", nodes, links }));
  await open(`view=watch&algorithms=bb-length&topology=${topology}&watch.from=A&watch.to=B`);
  await shows(page, "Together: 1,100 km");
  for (const [token, km] of [
    ["--working", 500],
    ["--backup", 600],
  ]) {
    await hoverOver(page, mapCanvas(page), token);
    await expect(page.locator(".watch-map .map-caption")).toContainText(`${km} km`);
  }
  await pose(page, { to: "C" });
  await shows(page, "Together: 1,300 km");
  await hoverOver(page, mapCanvas(page), "--working");
  await expect(page.locator(".watch-map .map-caption")).toContainText("C – A");
});

test("a thousand nodes without coordinates and 4,096 slots stay usable", async ({ page, open }) => {
  const pairs = Array.from({ length: 1000 }, (_, i) => [
    ...(i % 40 > 0 ? [[`${i - 1}`, `${i}`]] : []),
    ...(i >= 40 ? [[`${i - 40}`, `${i}`]] : []),
  ]).flat();
  await open(`${ownNetwork(pairs)}&algorithms=two-step&loads=300&slots=4096&watch.at=200`);
  await expectRequest(page, 200);
  expect(await pixelsOf(mapCanvas(page), "--working")).toBeGreaterThan(20);
  const picture = page.getByRole("application", { name: /^Spectrum of 3,870 fibres, 4,096 slots/ });
  await picture.press("ArrowDown");
  const [source] = (await page.locator(".request-title h2").innerText()).match(/\d+ →/);
  await expect(caption(page)).toContainText(source);
  await page.getByLabel("Only the fibres of the paths").uncheck();
  await press(page, "Larger");
  await picture.press("ArrowDown");
  await picture.press("Shift+PageDown");
  await expect(caption(page)).toContainText("slot 0:");
  expect(await picture.evaluate((box) => box.scrollTop)).toBeGreaterThan(0);
});

test.describe("on a phone in the dark", () => {
  test.use({
    viewport: { width: 360, height: 740 },
    hasTouch: true,
    deviceScaleFactor: 2,
    colorScheme: "dark",
  });

  test("it fits, is sharp, and answers to touch", async ({ page, open }) => {
    await open("preset=sharing");
    for (const tab of ["Side by side", "Search tree", "By hand", "Cut a link", "Decision"]) {
      await page.getByRole("tab", { name: tab }).tap();
      await expect(page.getByRole("tabpanel", { name: tab })).not.toBeEmpty();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    }
    expect(await mapCanvas(page).evaluate((c) => c.width / c.clientWidth)).toBe(2);
    await page
      .getByRole("application", { name: /^Spectrum of 14/ })
      .tap({ position: { x: 80, y: 24 } });
    await expect(caption(page)).toContainText("working path of #1");
    await expectAccessible(page);
  });
});

test("axe finds nothing serious in any panel", async ({ page, open }) => {
  await open("preset=sharing&watch.shown=bb-cost&watch.cut=0&watch.from=A&watch.to=F");
  await page.locator(".run-picker > summary").click();
  await page.getByText("Spectrum as a table").click();
  const contents = {
    "Side by side": ".side",
    "Search tree": ".tree",
    "By hand": ".hops",
    "Cut a link": ".cut-list",
    Decision: ".route",
  };
  for (const [tab, content] of Object.entries(contents)) {
    await openTab(page, tab);
    await expect(page.locator(content).first()).toBeVisible();
    await expectAccessible(page);
  }
  await open("preset=continuity");
  await shows(page, "no common window");
  await expectAccessible(page);
});

test("the map shows Priced's prices, and no other algorithm's", async ({ page, open }) => {
  await open("view=watch&topology=nsfnet&algorithms=priced,bb-cost&loads=100&watch.at=500");
  const legend = page.locator(".watch-map .legend");
  await expect(legend).toContainText("Price");
  await page.getByText("Map as a table").click();
  const row = await page.locator(".watch-map tbody tr", { hasText: "price" }).first().innerText();
  const [, full, price] = row.match(/([\d.]+)% and .* price ×([\d.]+)/).map(Number);
  expect(price / Math.exp((3.5 * full) / 100)).toBeCloseTo(1, 1);
  await runBy(page, "BB_Cost");
  await expect(legend).not.toContainText("Price");
});

test("Watch goes on to a new run while the last one fails", async ({ page, open }) => {
  await recordWorkers(page);
  await open("view=watch&topology=nsfnet&algorithms=mcmf,ksp&loads=0.0004");
  await expectRequest(page, 1);
  await expect(page.locator(".run-picker > summary")).toContainText("at 0.0004 Erlang");
  await page.evaluate(() => {
    window.workers.at(-1).postMessage = () => {};
  });
  await button(page, "Step").click();
  await page.locator(".run-picker > summary").click();
  await field(page, "Run by").selectOption("ksp");
  await expect(page.locator(".run-picker > summary")).toContainText("run by KSP");
  await page.evaluate(() => window.workers.at(-1).dispatchEvent(new ErrorEvent("error")));
  await expect(page.locator(".outcome")).toContainText(/Request 2.*KSP accepts/);
});
