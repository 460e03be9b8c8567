import { button } from "./compare_helpers.js";
import { expect } from "./helpers.js";
import { press } from "./watch_helpers.js";

export const lesson = (page) => page.getByRole("region", { name: "Lesson" });
export const outcome = (page) => page.locator(".outcome");

export async function answer(page, number) {
  await lesson(page).getByLabel("Your answer").fill(String(number));
  await button(page, "Check").click();
}

export async function choose(page, name) {
  await lesson(page).getByRole("radio", { name }).check();
  await button(page, "Check").click();
}

export const ownPath = (page, role) => page.getByRole("region", { name: `Your ${role}` });

/** Draws a path by its nodes after the first, and starts its window at `slot`. */
export async function draw(page, role, nodes, slot) {
  for (const node of nodes) {
    await ownPath(page, role)
      .getByRole("button", { name: new RegExp(`^${node} \\d`) })
      .click();
  }
  if (slot === undefined) return;
  await ownPath(page, role).getByLabel("First slot").fill(String(slot));
  await page.keyboard.press("Enter");
}

export async function keep(page) {
  await press(page, "Keep this connection");
  await expect(outcome(page)).toContainText("Your route is kept");
}
