// Between what an address says and what it means once its preset and defaults are filled in.

import { challengeProblems } from "./challenge";
import { decodeLink, encodeLink, isData, type Link, type Problem } from "./codec";
import { refused } from "./complaints";
import defaults from "./defaults.json";
import { exerciseProblems } from "./exercise";
import { CONTROLS, filterLink, isPageKey, listOf, settingsOf, TABLES, VIEWS, viewOf } from "./keys";
import { findPreset, PRESETS } from "./presets";
import { PROTECTIONS } from "./scripts";

/** For a link that leaves out what an experiment must have. Version 1 links depend on it. */
export const REQUIRED: Link = Object.fromEntries(
  Object.entries(defaults.required).map(([key, value]) => [key, String(value)]),
);

const controls = (all: boolean) => CONTROLS.filter((c) => all || c.lockable).map((c) => c.name);

const CHOICES: Record<string, readonly string[]> = {
  preset: PRESETS.map(({ id }) => id),
  view: VIEWS,
  run: ["0", "1"],
  embed: ["0", "1"],
  theme: ["light", "dark"],
  table: TABLES,
  "code.protection": PROTECTIONS.map(({ value }) => value),
  hide: controls(true),
  lock: controls(false),
};

function pageProblems(link: Link): Problem[] {
  return Object.entries(CHOICES).flatMap(([field, choices]) => {
    const items = field === "hide" || field === "lock" ? listOf(link[field]) : [link[field]];
    const bad = items.find((item) => item && !choices.includes(item));
    return bad ? refused(field, bad, `Use one of ${choices.join(", ")}.`) : [];
  });
}

function inherited(link: Link): Link {
  const required = filterLink(REQUIRED, (key) => key !== "loads" || !link.request_list);
  return { ...required, ...findPreset(link.preset)?.link };
}

/** `link` over its preset. A blank value stands for the default, whatever the preset says. */
export function filledIn(link: Link): Link {
  return { ...inherited(link), ...link };
}

export function readFragment(fragment: string): { link: Link; problems: Problem[] } {
  const { link, problems } = decodeLink(fragment);
  problems.push(...pageProblems(link), ...exerciseProblems(link), ...challengeProblems(link));
  const bare = !link.preset && Object.keys(settingsOf(link)).length === 0;
  // The paper's experiment, shortened to end within seconds.
  const start = bare
    ? { ...defaults.first_visit, ...(viewOf(link) === "compare" && { run: "1" }) }
    : {};
  return { link: filledIn({ ...start, ...link }), problems };
}

/** The fragment that `readFragment` reads as `link`. It spells out all but a preset's own data. */
export function fragmentOf(link: Link): string {
  const base = inherited(link);
  const blanks = Object.fromEntries(Object.keys(base).map((key) => [key, ""]));
  const needed = filterLink({ ...blanks, ...link }, (key, text) =>
    text === "" ? Object.hasOwn(base, key) : !(isData(key, text) && text === base[key]),
  );
  return encodeLink({
    ...filterLink(needed, (key) => key === "preset"),
    ...filterLink(needed, (key) => !isPageKey(key)),
    ...needed,
  });
}

/** `link` with the core's shortest form of its experiment. A preset's data stays recognisable. */
export function tidied(link: Link, shortest: Link): Link {
  const base = inherited(link);
  const kept = (key: string, text: string) =>
    isPageKey(key) || (isData(key, text) && text === base[key]);
  return { ...shortest, ...filterLink(link, kept) };
}
