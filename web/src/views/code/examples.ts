import sources from "eonlab:examples";

/** From the plainest. Any other comes after these. */
const ORDER = ["first-pair", "ksp", "two-step", "first-fit", "least-loaded", "exact-fit"];

/** Each begins with a line such as `// Title: one sentence.` */
export const EXAMPLES = [...new Set([...ORDER, ...Object.keys(sources)])]
  .filter((id) => id in sources)
  .map((id) => {
    const [, title = id, summary = ""] = /^\/\/ (.*?): (.*)/.exec(sources[id]) ?? [];
    return { title, summary, source: sources[id] };
  });

export const STARTING_CODE = EXAMPLES[0].source;
