// The first visit, and the course from its first question to its last.

import { button, enter, resultRows, withCores } from "./compare_helpers.js";
import { answer, choose, draw, keep, lesson, outcome } from "./course_helpers.js";
import { expect, expectAccessible, expectStatus, test } from "./helpers.js";
import {
  expectRequest,
  mapCanvas,
  openTab,
  pose,
  press,
  side,
  spectrumCanvas,
} from "./watch_helpers.js";

const welcome = (page) => page.getByRole("region", { name: "Welcome" });
const way = (page, name) => welcome(page).getByRole("button", { name }).click();

/** What a student does for each question of each lesson. */
const COURSE = [
  [(p) => answer(p, 7), (p) => pose(p, { gbps: 50 }), (p) => choose(p, "side by side")],
  [(p) => answer(p, 5), (p) => answer(p, 9), (p) => choose(p, "longer reach")],
  [
    async (p) => {
      await draw(p, "working path", "BC", 3);
      await draw(p, "backup", "DC", 4);
      await keep(p);
    },
    (p) => choose(p, "plainer"),
    async (p) => {
      await expectRequest(p, 3);
      await draw(p, "working path", "D", 0);
      await draw(p, "backup", "AD", 8);
      await keep(p);
    },
  ],
  [(p) => answer(p, 750), (p) => choose(p, "200 + 299")],
  [
    (p) => answer(p, 4),
    (p) => press(p, "Step").then(() => press(p, "Step")),
    (p) => choose(p, "lacks room"),
  ],
  [
    async (p) => {
      await openTab(p, "By hand");
      await draw(p, "working path", "ABT");
      await draw(p, "backup", "BT");
    },
    (p) => answer(p, 7),
    (p) => choose(p, "No,"),
  ],
  [
    (p) => answer(p, 3),
    async (p) => {
      await side(p, "PF-MBL (unrestricted sharing)").getByRole("button").click();
      await openTab(p, "Cut a link");
      await p.getByLabel("Link to cut").selectOption({ label: "A – B" });
    },
    (p) => choose(p, "new slots"),
  ],
  [
    async (p) => {
      await p.getByText("Larger failures", { exact: true }).click();
      await press(p, "Fail it");
    },
    async (p) => {
      await p.locator(".run-picker > summary").click();
      await p.getByLabel("Disjointness to watch").selectOption("risk");
      await p.locator(".run-picker > summary").click();
    },
    (p) => answer(p, "1,650"),
  ],
  [(p) => answer(p, "1,700"), (p) => choose(p, "many times over"), (p) => choose(p, "More runs")],
  [(p) => answer(p, "−7"), (p) => choose(p, "distorts itself"), (p) => choose(p, "too much")],
];
/** The rest are studies. */
const IN_WATCH = 8;

async function expectCauseAndEffect(page) {
  await page.evaluate(() => scrollTo(0, 0));
  for (const part of [button(page, "Step"), outcome(page), mapCanvas(page), spectrumCanvas(page)]) {
    await expect(part).toBeInViewport({ ratio: 0.99 });
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
}

for (const [width, height, keys] of [
  [390, 844, ""],
  [700, 800, "&embed=1"],
  [1024, 768, ""],
]) {
  test.describe(`at ${width} × ${height}`, () => {
    test.use({ viewport: { width, height }, hasTouch: width < 500 });

    test("the whole course can be done, with cause and effect on one screen", async ({
      page,
      open,
    }) => {
      await withCores(page, 1);
      await open(`preset=continuity${keys}`);
      for (const [number, questions] of COURSE.entries()) {
        await expect(lesson(page)).toContainText(`Lesson ${number + 1} of ${COURSE.length}`);
        if (width < 500) await button(page, "Go to question 1").click();
        for (const [place, solve] of questions.entries()) {
          if (number < IN_WATCH) await expectCauseAndEffect(page);
          await expect(lesson(page).locator(".right")).toHaveCount(0);
          await solve(page);
          await expect(button(page, `Question ${place + 1}, done`)).toBeVisible();
          await expect(lesson(page).locator(".right p")).not.toBeEmpty();
          if (place + 1 < questions.length) await button(page, "Next question").click();
        }
        if (number + 1 < COURSE.length) await button(page, "Next lesson").click();
      }
      await expect(lesson(page)).toContainText("That was the last lesson.");
    });

    test("so are they on the paper's networks", async ({ page, open }) => {
      for (const topology of ["euro28", "us26"]) {
        await open(`view=watch&topology=${topology}&loads=140&watch.at=300${keys}`);
        await expectCauseAndEffect(page);
      }
      await page.locator(".watch-panel > :last-child").scrollIntoViewIfNeeded();
      await expect(button(page, "Step")).toBeInViewport();
    });
  });
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("a route's controls are seen with the pictures, and the lesson's news comes to them", async ({
    page,
    open,
  }) => {
    await open("preset=by-hand");
    await button(page, "Go to question 1").click();
    await button(page, "By hand ↓").click();
    await draw(page, "working path", "BC", 3);
    await draw(page, "backup", "DC", 4);
    for (const part of [
      outcome(page),
      mapCanvas(page),
      spectrumCanvas(page),
      page.getByLabel("First slot").last(),
    ]) {
      await expect(part).toBeInViewport({ ratio: 0.99 });
    }
    await keep(page);
    await button(page, "To the lesson").click();
    await expect(button(page, "Next question")).toBeInViewport();
  });
});

test("the bare address explains itself, runs nothing, and has three ways in", async ({
  page,
  open,
}) => {
  await open();
  await expect(welcome(page).getByRole("img")).toBeVisible();
  await expectAccessible(page);
  await button(page, "Use dark colours").click();
  await expectStatus(page, "idle");
  expect(page.url()).not.toContain("#");

  await way(page, /^Learn/);
  await expect(lesson(page)).toContainText("Lesson 1 of 10");
  await page.goBack();
  await way(page, /^Reproduce/);
  await expect(lesson(page)).toContainText("Figure 4");
  // As when the page writes its link just after Back, before it has heard of that.
  await page.evaluate(() => {
    const { hash } = location;
    addEventListener("popstate", () => history.replaceState(null, "", hash), { once: true });
  });
  await page.goBack();
  await expectStatus(page, "idle");
  await way(page, /^Experiment/);
  await expect(resultRows(page)).toHaveCount(28);
  await page.goBack();
  await way(page, /just watch/);
  await expect(button(page, "Pause")).toBeVisible();
});

test("links and frames get no welcome", async ({ page, open, site, course }) => {
  await open("v=1");
  await expect(resultRows(page)).toHaveCount(28);
  await expect(welcome(page)).toHaveCount(0);
  await course(`<iframe sandbox="allow-scripts" src="${site}index.html"></iframe>`);
  await expect(resultRows(page.frameLocator("iframe"))).toHaveCount(28);
});

test("a wrong answer brings the hint, and answers outlast a reload and a detour", async ({
  page,
  open,
}) => {
  await open("preset=continuity");
  await answer(page, "seven");
  await expect(lesson(page)).toContainText("Your answer must be a number");
  await answer(page, "7%");
  await expect(lesson(page)).toContainText("without %");
  await press(page, "Step");
  await button(page, "Back to request 5").click();
  await expectRequest(page, 5);
  await answer(page, 3);
  await expect(lesson(page)).toContainText("Not quite. Each row is a fibre");
  await button(page, "Explain it").click();
  await expect(lesson(page)).toContainText("The answer: 7. A → B has 2, 3 and 7 free");
  await expect(button(page, "Question 1, done")).toHaveCount(0);
  await expectAccessible(page);
  await answer(page, "7,0");
  await button(page, "Next question").click();
  await pose(page, { gbps: 40 });
  await expect(lesson(page)).toContainText("That fits. Would more?");
  await expect(button(page, "Question 2, done")).toHaveCount(0);
  await pose(page, { gbps: 50 });
  await expect(button(page, "Question 2, done")).toBeVisible();

  await button(page, "Next question").click();
  await page.reload();
  await choose(page, "side by side");
  await expect(lesson(page).locator(".lesson-question")).toBeFocused();
  await button(page, "Next lesson").click();
  const first = page.getByRole("button", { name: "1. Continuity and contiguity ✓ Done" });
  await button(page, "Lessons and presets").click();
  await first.click();
  await expect(lesson(page)).toContainText("Lesson complete.");
  await page.goBack();
  await page.reload();
  await button(page, "Lessons and presets").click();
  await expect(first).toBeVisible();
});

test("the question on show follows the lab, through Back and a reload", async ({ page, open }) => {
  await open("preset=by-hand");
  await button(page, "Question 3").click();
  await expectRequest(page, 3);
  await draw(page, "working path", "D");
  await page.reload();
  await expect(lesson(page)).toContainText("Route request 3");
  await expect(outcome(page)).toContainText("Draw the backup");
  await page.goBack();
  await expect(lesson(page)).toContainText("Serve request 2");
  await expectRequest(page, 2);
});

test("a lesson's requests and slots are left behind with it", async ({ page, open }) => {
  const chooseEuro28 = async () => {
    await page.locator(".run-picker > summary").click();
    await page.locator(".watch").getByLabel("Network", { exact: true }).selectOption("euro28");
  };
  for (const leave of [() => button(page, "Leave the lesson").click(), chooseEuro28]) {
    await open("preset=continuity");
    await expectRequest(page, 5);
    await leave();
    await expect(page.locator(".run-picker > summary")).toContainText("Euro28 at 80 Erlang");
    await expectRequest(page, 1);
    await expect(lesson(page)).toHaveCount(0);
    await expect(page.getByRole("alert")).toHaveCount(0);
    await expect(page).not.toHaveURL(/slots|request_list|guard|preset/);
  }
  await expect(page.getByText("You have left “Continuity and contiguity”")).toBeVisible();
  await button(page, "Go back to it").click();
  await expectRequest(page, 5);
});

test("Reset returns to the lesson, the lecturer's link or the first settings", async ({
  page,
  open,
}) => {
  await open("preset=continuity&slots=20&watch.at=2&response.1=7");
  await expect(lesson(page)).toContainText("written for other settings");
  await button(page, "Reset").click();
  await expectRequest(page, 5);
  await expect(outcome(page)).toContainText("blocks it");
  await expect(lesson(page)).not.toContainText("written for other settings");
  await expect(button(page, "Question 1, done")).toBeVisible();

  const loads = page.getByLabel("Loads", { exact: true });
  for (const [keys, after] of [
    ["&embed=1", "50"],
    ["&title=Mine", "50"],
    ["", /^80, ?100/],
  ]) {
    await open(`topology=nsfnet&loads=50${keys}`);
    await enter(page, "Loads", "60");
    await expect(page).toHaveURL(/loads=60/);
    await page.reload();
    await button(page, "Reset").click();
    await expect(loads).toHaveValue(after);
  }
});

test("Help has a glossary that can be searched, and the core's algorithms", async ({
  page,
  open,
}) => {
  await open("preset=trap&embed=1&hide=presets,views,export");
  await button(page, "Help").click();
  const help = page.getByRole("dialog");
  await expect(help.getByRole("region", { name: "Algorithms" }).getByRole("term")).toContainText([
    "MCMF",
    "BB_Cost",
  ]);
  await expectAccessible(page);
  await help.getByLabel("Find a word").fill("ERLANG");
  await expect(help.getByRole("region", { name: "Glossary" }).getByRole("term")).toHaveText([
    "Load, Erlang",
  ]);
});

test("a view that fails says so, reports its own fault, and can be tried again", async ({
  page,
  site,
}) => {
  const faults = [];
  page.on("pageerror", ({ message }) => faults.push(message));
  await page.goto(`${site}#preset=trap`);
  await expectRequest(page, 1);
  await page.evaluate(() => {
    const { clearRect } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.clearRect = () => {
      CanvasRenderingContext2D.prototype.clearRect = clearRect;
      throw new Error("No ink.");
    };
  });
  await press(page, "Step");
  await expect(page.getByRole("alert")).toContainText("This view failed: No ink.");
  await button(page, "Try again").click();
  await expect(mapCanvas(page)).toBeVisible();
  expect(faults).toEqual(["No ink."]);
});
