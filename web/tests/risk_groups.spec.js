import { button, field } from "./compare_helpers.js";
import { expect, expectAccessible, native, test } from "./helpers.js";
import { region, saved, type } from "./network_helpers.js";

test("groups are made, changed and kept right through edits", async ({ page, open }) => {
  await open("view=network");
  await expect(button(page, "New group")).toBeHidden();
  await button(page, "New").click();
  await expect(field(page, "km of C – A")).toBeVisible();
  await page.locator("summary", { hasText: "Risk groups" }).click();
  await button(page, "New group").click();

  // The map has the keyboard: the first key goes to A, and the next to the middle of C – A.
  const map = region(page, "Map");
  await expect(map.locator("canvas")).toBeFocused();
  for (const key of ["ArrowRight", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  await expect(map).toContainText("C – A · 100 km · Risk: Group 1");
  await field(page, "B – C is in Group 1").click();
  await expect(map).toContainText("Group 1 has 2 links");
  await expectAccessible(page);
  await button(page, "Done").click();

  await type(field(page, "Name of Group 1"), "=Duct; <b>");
  const km = field(page, "km of =Duct; <b>");
  await type(km, "-1");
  await expect(page.getByRole("alert")).toContainText('the risk group "=Duct; <b>"');
  await type(field(page, "Name of =Duct; <b>"), "");
  await expect(page.getByRole("alert")).toContainText("A name cannot be blank");
  await field(page, "Name of =Duct; <b>").press("Escape");
  await type(km, "101");
  await expect(region(page, "Survey")).toContainText("1 risk group longer than a link");
  await type(km, "2,5");
  await expect(km).toHaveValue("2.5");
  const duct = { name: "=Duct; <b>", links: [1, 2], km: 2.5 };
  expect(JSON.parse(native(["topology", "-"], await saved(page, "CSV"))).risks).toEqual([duct]);

  await button(page, "Remove A – B").click();
  await expect(field(page, "km of A – B")).toBeHidden();
  expect(JSON.parse(await saved(page)).risks).toEqual([{ ...duct, links: [0, 1] }]);
  await button(page, "Remove C").click();
  await expect(km).toBeHidden();
  await expect(page.getByText("The risk group “=Duct; <b>” had no link left")).toBeVisible();
  await button(page, "Undo").click();
  await expect(region(page, "Risk groups")).toContainText("B – C, C – A");
});

test("suggestions are seen first, and then travel in the link", async ({ page, open }) => {
  await open("view=network&topology=nsfnet");
  await page.locator("summary", { hasText: "Risk groups" }).click();
  await button(page, "Suggest groups").click();
  const card = region(page, "Risk groups");
  await expect(card).toContainText("not surveyed ducts");
  await card.getByRole("checkbox").first().uncheck();
  await expect(page).toHaveURL(/topology=nsfnet/);
  const add = card.getByRole("button", { name: /^Add/ });
  const added = Number((await add.textContent()).match(/\d+/)[0]);
  await add.click();

  await button(page, "Set it to risk").click();
  await expect(card).toContainText("no backup shares a group");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await open(new URL(page.url()).hash.slice(1));
  await expect(card).toContainText("no backup shares a group");
  expect(JSON.parse(await saved(page)).risks).toHaveLength(added);
});

test("Watch's failure follows edits, and a button changes only what it names", async ({
  page,
  open,
}) => {
  const key = (name) => expect.poll(() => new URLSearchParams(page.url().split("#")[1]).get(name));
  const duct = "preset=duct&view=network";
  await open(`${duct}&watch.cut=g0,1,5,n1,n3`);
  await button(page, "Remove A").click();
  await key("watch.cut").toBe("g0,3,n2");
  await button(page, "Remove Duct").click();
  await key("watch.cut").toBe("3,n2");
  await button(page, "Undo").click();
  await button(page, "Undo").click();
  await key("watch.cut").toBe("5,n3");
  await button(page, "New").click();
  await key("watch.cut").toBe(null);

  await open(`${duct}&sweep=&algorithms=mcmf`);
  await button(page, "Set it to risk").click();
  await expect(region(page, "Risk groups")).toContainText("BB_Cost has replaced MCMF");
  await button(page, "Put the settings back").click();
  await key("algorithms").toBe("mcmf");
  await key("disjoint").toBe(null);

  for (const [fault, other, cure, left] of [
    ["mcmf,bb-cost", "Remove the sweep", "Remove MCMF", "bb-cost"],
    [
      "mcmf&sweep=&disjoint=risk",
      "Set Disjointness to link",
      "Replace MCMF with BB_Cost",
      "bb-cost",
    ],
    ["bb-cost,priced:gaps=5", null, /^Set Gaps to/, "bb-cost,priced"],
    ["ksp,bb-cost,bb-cost", null, "Remove the second BB_Cost", "ksp,bb-cost"],
  ]) {
    await open(`${duct}&algorithms=${fault}`);
    if (other) await expect(button(page, other)).toBeVisible();
    await button(page, cure).click();
    await key("algorithms").toBe(left);
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
});
