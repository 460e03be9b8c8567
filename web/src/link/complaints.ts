// What is said of a key of the page's own whose value cannot be used.

import type { Problem } from "./codec";

const cannotBe = (key: string, text: string) =>
  `The link's "${key.slice(0, 60)}" cannot be "${text.slice(0, 40)}"`;

/** Nothing runs until it is mended. `cure` is a sentence. */
export function refused(field: string, text: string, cure: string): Problem {
  return { field, message: `${cannotBe(field, text)}. ${cure}` };
}

/** The page goes on without it. `cure` is a clause. */
export function setAside(field: string, text: string, cure: string): Problem {
  return { field, message: `${cannotBe(field, text)}, so it is not used: ${cure}.` };
}
