// Code that must outlast the link that held it. What the user wrote goes into the browser's storage,
// where there is any. What only came in a link is kept until the page closes, so that a stranger's
// link can push nothing out.

import { onePerName, type Script } from "../link/scripts";

export interface Draft {
  name: string;
  source: string;
  /** Milliseconds since 1970. */
  time: number;
}

const STORAGE_KEY = "eonlab.drafts";
const CAPACITY = 50;

/** Both have the latest first. */
let written: Draft[] = [];
let seen: (Draft & { script: Script })[] = [];
let storing = true;

const isDraft = (draft: Draft | null) =>
  typeof draft?.name === "string" && typeof draft.source === "string" && draft.time > 0;

/** Read each time, since another tab may have written. */
export function writtenDrafts(): Draft[] {
  try {
    if (storing) written = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? "[]").filter(isDraft);
  } catch (error) {
    // Damaged storage is written afresh. Any other refusal will stand.
    storing = !(error instanceof DOMException);
  }
  return written;
}

function store(drafts: Draft[]): void {
  written = drafts.slice(0, CAPACITY);
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(written));
    storing = true;
  } catch {
    storing = false;
  }
}

/** False in a sandboxed frame, or where the storage is full. */
export const draftsAreStored = () => storing;

/** `source` takes the place of `before`, of which it is an edit. */
export function keepDraft(name: string, source: string, before = source): void {
  const isOther = (draft: Draft) => draft.source !== source && draft.source !== before;
  seen = seen.filter(isOther);
  const others = writtenDrafts().filter(isOther);
  store(source.trim() === "" ? others : [{ name, source, time: Date.now() }, ...others]);
}

export function forgetDraft(source: string): void {
  keepDraft("", "", source);
}

/** For the scripts of each link that is shown. */
export function noticeScripts(scripts: Script[]): void {
  const isOther = (old: Draft) => !scripts.some(({ source }) => source === old.source);
  const fresh = onePerName(scripts).map((script) => {
    return { name: script.name, source: script.source, time: Date.now(), script };
  });
  seen = [...fresh, ...seen.filter(isOther)];
}

/** The latest script of each name that has been in an experiment since the page was loaded. */
export const seenScripts = () => onePerName(seen).map(({ script }) => script);

/** The user's own, and then those of links. */
export function allDrafts(): Draft[] {
  const own = writtenDrafts();
  return [...own, ...seen.filter(({ source }) => !own.some((draft) => draft.source === source))];
}
