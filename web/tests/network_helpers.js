import { button } from "./compare_helpers.js";
import { downloadFrom } from "./helpers.js";

export const region = (page, name) => page.getByRole("region", { name, exact: true });

export async function type(input, text) {
  await input.fill(text);
  await input.press("Enter");
}

export async function saved(page, format = "JSON") {
  return (await downloadFrom(page, button(page, `Save as ${format}`))).bytes.toString();
}
