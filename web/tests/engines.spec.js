// What each browser engine must do. Firefox and WebKit are slow to start, so each starts once.

import { scriptsAt } from "./code_helpers.js";
import { nativeResults, QUICK, QUICK_EXPERIMENT, untimed } from "./compare_helpers.js";
import { driving, launchFirefox } from "./firefox.js";
import { expect, test } from "./helpers.js";
import { coursePage, expectCommandsNumbers, HTML, withHost } from "./hosts_helpers.js";
import { expectSafeSandbox, savedText } from "./sandbox_helpers.js";
import { launchWebKit } from "./webkit.js";

const SANDBOX = "a link's code waits for a click, and stays in its sandbox";

/** `evaluate` calls a function in a page that is loading the Code view. */
async function expectWorkingEditor(evaluate) {
  const gutter = () => {
    const element = document
      .querySelector(".code-editor")
      ?.shadowRoot?.querySelector(".cm-gutters");
    return element ? getComputedStyle(element).display : null;
  };
  await expect.poll(() => evaluate(gutter)).toBe("flex");
  await evaluate(() => {
    document.querySelector(".code-editor").shadowRoot.querySelector(".cm-content").focus();
    document.execCommand("insertText", false, "/* typed */");
  });
  await expect
    .poll(async () => scriptsAt(await evaluate(() => location.href))[0]?.source)
    .toMatch(/^\/\* typed \*\/\/\/ First pair/);
}

/** Declares an engine's tests: its own of the numbers, and those that both share. */
function inEngine(launch, numbersTitle, expectNumbers) {
  test.describe.configure({ mode: "default" });
  let browser;
  test.beforeAll(async () => {
    browser = await launch();
  });
  test.afterAll(() => browser?.close());

  test(numbersTitle, ({ site }) => expectNumbers(browser, site));

  test("the editor is styled and takes text", async ({ site }) => {
    await browser.open(`${site}#view=code`);
    await expectWorkingEditor(browser.execute);
  });

  test(SANDBOX, ({ site }) => expectSafeSandbox(browser, site));
}

test.describe("in Chromium", () => {
  test(SANDBOX, ({ page, site }) => expectSafeSandbox(driving(page), site));
});

test.describe("in Firefox", () => {
  inEngine(launchFirefox, "a link gives the command's numbers", async (firefox, site) => {
    await firefox.open(`${site}#${QUICK}&run=1`);
    const status = () => firefox.execute(() => document.documentElement.dataset.status);
    await expect.poll(status, { timeout: 180_000 }).toBe("done");
    const results = JSON.parse(await firefox.execute(savedText));
    expect(untimed(results)).toEqual(untimed(nativeResults(QUICK_EXPERIMENT)));
  });
});

test.describe("in WebKit", () => {
  test.skip(process.platform !== "linux", "WebKitGTK's driver runs only on Linux.");
  // There such a frame gets no second file.
  inEngine(launchWebKit, "a sandboxed frame gives the command's numbers", (webkit, site) =>
    withHost(
      (_, response) => response.writeHead(200, HTML).end(coursePage(site)),
      async (course) => {
        await webkit.open(course);
        await expectCommandsNumbers(webkit.execute);
      },
    ),
  );
});
