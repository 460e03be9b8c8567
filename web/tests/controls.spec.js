// The controls show what the core read, however a link spells it.

import { button, chooseFile, enter, field, QUICK, savedResults } from "./compare_helpers.js";
import { expect, expectStatus, test } from "./helpers.js";

const ticked = (page) => page.locator(".algorithms label:has(:checked)");

for (const [when, fault] of [
  ["all is well", ""],
  ["another field is wrong", "&seed=many"],
  ["a key is unknown", "&sede=3"],
]) {
  test(`controls show what the core read when ${when}`, async ({ page, open }) => {
    await open(`${QUICK}&two_way=yes&algorithms=BB_Cost&disjoint=NODE&topology=US26${fault}`);
    await expectStatus(page, fault ? "error" : "idle");
    await expect(page.getByLabel("Two-way connections")).toBeChecked();
    await expect(ticked(page)).toHaveText(["BB_Cost"]);
    await expect(page.getByRole("checkbox", { name: "BB_Cost" })).toHaveCount(1);
    await expect(field(page, "Disjointness")).toHaveValue("node");
    await expect(field(page, "Disjointness").locator("option")).toHaveCount(4);
    await expect(field(page, "Network")).toHaveValue("us26");

    await open(`${QUICK}&sweep=Slots=100,200&algorithms=mcmf;PF_MBL:K=3&Guard=2${fault}`);
    await expect(field(page, "Setting to sweep")).toHaveValue("slots");
    await expect(field(page, "Values to sweep")).toHaveValue("100, 200");
    await expect(field(page, "Slots")).toBeDisabled();
    await expect(field(page, "Guard slots")).toHaveValue("2");
    await expect(ticked(page)).toHaveText(["MCMF", "PF-MBL (k = 3)"]);
    await page.getByRole("button", { name: "Options of PF-MBL" }).click();
    await expect(field(page, "k")).toHaveValue("3");
  });
}

test("a wrong value stays in sight until it is corrected", async ({ page, open }) => {
  await open(`${QUICK}&algorithms=ksp,bb-cots&Guard=wide&sweep=slots:few&two_way=perhaps`);
  await expect(field(page, "Algorithms")).toHaveValue("ksp,bb-cots");
  await enter(page, "Algorithms", "KSP");
  await expect(field(page, "Sweep")).toHaveValue("slots:few");
  await enter(page, "Sweep", "");
  await expect(field(page, "Guard slots")).toHaveValue("wide");
  await enter(page, "Guard slots", "2");
  await expect(page.getByRole("alert")).toContainText("perhaps");
  await page.getByLabel("Two-way connections").check();

  await page.getByRole("button", { name: "Options of KSP" }).click();
  await enter(page, "k", "2:fit=last, mcmf");
  await expect(page.getByRole("alert")).toContainText("option “k” of KSP");
  await expect(field(page, "k")).toHaveValue("2:fit=last, mcmf");
  await enter(page, "k", "2");
  await button(page, "Run").click();
  const { experiment } = await savedResults(page);
  expect(experiment).toMatchObject({ algorithms: [{ id: "ksp", k: 2 }], guard: 2, two_way: true });
  expect(page.url()).toContain("algorithms=ksp:k=2&");
});

test("a link with a wrong option keeps its algorithms as a list", async ({ page, open }) => {
  await open(`${QUICK}&algorithms=ksp:k=abc,bb-cost`);
  await expectStatus(page, "error");
  await expect(ticked(page)).toHaveText([/BB_Cost/, /KSP/]);
  await page.getByRole("button", { name: "Options of KSP" }).click();
  await expect(field(page, "k")).toHaveValue("abc");
  await enter(page, "k", "3");
  await expect(page).toHaveURL(/algorithms=ksp:k=3,bb-cost&/);
});

async function unfold(page) {
  for (const summary of await page.locator(".settings-group > summary").all())
    await summary.click();
}

test("a typed 12,5 is 12.5 in every field, and a link's is two values", async ({ page, open }) => {
  await open(`${QUICK}&gbps=12,5&sweep=holding_cap:2,4`);
  await unfold(page);
  await expect(field(page, "Bit rates")).toHaveValue("12, 5");
  await expect(page).toHaveURL(/gbps=12,5(&|$)/);

  for (const label of ["Loads", "Bit rates", "Values to sweep"]) {
    await enter(page, label, "12,5");
    await expect(field(page, label)).toHaveValue("12.5");
    await expect(field(page, label)).toHaveAccessibleDescription(/read as 12\.5.*: 12, 5/);
  }
  await enter(page, "Modulations", "BPSK:1,QPSK:2:12,5");
  await expect(field(page, "Modulations")).toHaveValue("BPSK:1, QPSK:2:12.5");
  await enter(page, "Bit rates", "10,40,100");
  await expect(field(page, "Bit rates")).toHaveValue("10, 40, 100");
  await expect(field(page, "Bit rates")).not.toHaveAccessibleDescription(/read as/);
  await expect(page).toHaveURL(/gbps=10,40,100(&|$)/);

  await field(page, "Loads").fill("7,5");
  await button(page, "Run").click();
  expect((await savedResults(page)).experiment).toMatchObject({
    loads: [7.5],
    gbps: { values: [10, 40, 100] },
    sweep: { values: [12.5] },
  });
});

test("a bad value in any field is refused under its label, with no key", async ({ page, open }) => {
  await open(`${QUICK}&failures=1`);
  await unfold(page);
  const inputs = await page.locator(".setup input[type=text]").all();
  expect(inputs.length).toBeGreaterThan(12);
  for (const input of inputs) {
    const label = await input.evaluate(({ labels }) => labels[0].textContent);
    const good = await input.inputValue();
    await enter(page, label, "nonsense");
    await expect(page.getByRole("alert")).toContainText(`“${label}”`);
    expect(await page.locator("main").innerText()).not.toMatch(/[a-z]_[a-z]/);
    await enter(page, label, good);
    await expectStatus(page, "idle");
  }
  await field(page, "Precision of").selectOption({ label: "Bandwidth blocking" });
  await expect(page.getByText("“Precision of” is Bandwidth blocking, but")).toBeVisible();
  await expect(page).toHaveURL(/precision_metric=bandwidth_blocking/);
});

test("buttons and sweeps start from what was typed", async ({ page, open }) => {
  await open(`${QUICK}&noise=1&bands=C:344%2BL:480`);
  await page.getByText("Cores, bands and noise").click();
  await expect(button(page, "C+L")).toHaveAttribute("aria-pressed", "true");
  for (const [name, text] of [
    ["C", "C:344"],
    ["C+L+S", "C:344+L:480+S"],
  ]) {
    await button(page, name).click();
    await expect(field(page, "Bands")).toHaveValue(text);
  }

  for (const [typed, text] of [
    ["c:200+l:100", "C:200+L:100+S"],
    ["C: 201 + L: 101", "C:201+L:101+S"],
    ["C:344, L:480", "C:344+L:480+S"],
  ]) {
    await field(page, "Bands").fill(typed);
    await button(page, "C+L+S").click();
    await expect(field(page, "Bands")).toHaveValue(text);
  }

  await page.getByText("Runs and sweeps").click();
  await enter(page, "GSNR thresholds (dB)", "4, 7, 11, 13");
  for (const [setting, values] of [
    ["thresholds_db", "4, 7; 4, 7, 11; 4, 7, 11, 13"],
    ["bands", "C:344; C:344+L:480; C:344+L:480+S"],
    ["budget", "10, 1000, 100000, 10000000"],
  ]) {
    await field(page, "Setting to sweep").selectOption(setting);
    await expect(field(page, "Values to sweep")).toHaveValue(values);
  }

  await page.getByText("Traffic", { exact: true }).click();
  const list = page.getByRole("group", { name: "Request list" });
  await chooseFile(page, list.getByRole("button"), "empty.csv", "");
  await expect(list).toContainText("empty.csv");
  const rows = encodeURIComponent("source,target,gbps\nWA,TX,10\n");
  await page.evaluate((text) => location.assign(`#topology=nsfnet&request_list=${text}`), rows);
  await expect(list).toContainText("In use.");
  await expect(list).not.toContainText("empty.csv");
});
