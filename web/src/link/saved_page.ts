// The "page" of a saved file: those keys of a link that say how its study was shown.

import type { Settings } from "../engine/setup";
import { encodeLink, type Link } from "./codec";
import { EDITOR_KEYS, filterLink, isPageKey } from "./keys";
import { findPreset } from "./presets";
import { readFragment } from "./resolve";

/** These belong to a visit, or to the site around the page, and not to a figure. */
const UNSAVED = ["view", "run", "embed", "hide", "lock", "theme", "finished", ...EDITOR_KEYS];

const isSaved = (key: string) =>
  isPageKey(key) && !UNSAVED.includes(key) && !key.startsWith("watch.");

/** A blank is kept only where it sets aside a value of the preset. */
export function pageOf(link: Link): Link {
  const preset = findPreset(link.preset)?.link ?? {};
  return filterLink(link, (key, text) => isSaved(key) && (text !== "" || key in preset));
}

/** The link that shows a file's study, and the keys of its page that had to be left out. */
export function linkOfFile(settings: Settings, page: Link): { link: Link; unused: string[] } {
  const { link: read, problems } = readFragment(encodeLink(filterLink(page, isSaved)));
  const usable = filterLink(
    page,
    (key) => isSaved(key) && key in read && !problems.some(({ field }) => field === key),
  );
  // The file's settings leave out their defaults, which the preset would otherwise fill in.
  const inherited = Object.entries(findPreset(usable.preset)?.link ?? {}).map(([key, text]) => [
    key,
    isSaved(key) ? text : "",
  ]);
  return {
    link: { ...Object.fromEntries(inherited), ...settings, ...usable },
    unused: Object.keys(page).filter((key) => !Object.hasOwn(usable, key)),
  };
}
