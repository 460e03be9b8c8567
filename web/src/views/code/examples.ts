import sources from "eonlab:examples";
import { challengeOf } from "../../link/challenge";
import type { Link } from "../../link/codec";

/** From the plainest. Any other comes after these. */
const ORDER = ["first-pair", "ksp", "two-step", "first-fit", "least-loaded", "exact-fit"];

/** Each begins with a line such as `// Title: one sentence.` */
const EXAMPLES = [...new Set([...ORDER, ...Object.keys(sources)])]
  .filter((id) => id in sources)
  .map((id) => {
    const [, title = id, summary = ""] = /^\/\/ (.*?): (.*)/.exec(sources[id]) ?? [];
    return { id, title, summary, source: sources[id] };
  });

export const STARTING_CODE = EXAMPLES[0].source;

/** A challenge is not offered the example that would win it. */
export function examplesFor(link: Link) {
  return EXAMPLES.filter(({ id }) => id !== "priced" || !challengeOf(link));
}
