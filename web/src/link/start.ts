// The links that the page's own buttons start from.

import { challengeOf } from "./challenge";
import type { Link } from "./codec";
import defaults from "./defaults.json";
import { exerciseOf, responsesOf } from "./exercise";
import { CHALLENGE_KEYS, filterLink, isExerciseKey, settingsOf } from "./keys";
import { filledIn } from "./resolve";
import { scriptsIn } from "./scripts";

/** How the page is dressed and which lessons are finished, which outlast a change of preset or file. */
export const dressOf = (link: Link) =>
  filterLink(link, (key) => ["embed", "hide", "lock", "theme", "finished"].includes(key));

export const presetLink = (link: Link, preset: string) => filledIn({ ...dressOf(link), preset });

/** The short study of a first visit, in the view that `link` shows. */
export function freshLink(link: Link): Link {
  return filledIn({ ...dressOf(link), ...defaults.first_visit, view: link.view ?? "" });
}

/** A loaded network, already playing. */
export function busyLink(link: Link): Link {
  const run = {
    view: "watch",
    algorithms: "bb-cost,mcmf",
    loads: "140",
    "watch.at": "1001",
    run: "1",
  };
  return { ...freshLink(link), ...run };
}

/** A lesson's list of requests, and the few slots that go with it, suit nothing else. */
export function withoutLesson(link: Link): Link {
  if (link.request_list) return freshLink(link);
  const shownByIt = ["preset", "charts", "table", "step", ...CHALLENGE_KEYS];
  const isIts = (key: string) => shownByIt.includes(key) || key.startsWith("chart.");
  return filterLink(link, (key) => !isExerciseKey(key) && !isIts(key));
}

/** Where Reset leads. `opened` is the link as it came, which a lecturer may have set. */
export function resetLink(link: Link, opened: Link): Link {
  const words = filterLink(
    link,
    (key) => isExerciseKey(key) || ["theme", "finished"].includes(key),
  );
  if (
    opened.embed === "1" ||
    opened.hide ||
    opened.lock ||
    exerciseOf(opened)?.own ||
    challengeOf(opened)
  ) {
    return { ...filterLink(opened, (key) => !isExerciseKey(key)), ...words };
  }
  return { ...(link.preset ? presetLink(link, link.preset) : freshLink(link)), ...words };
}

/** Whether a setting that a lesson's text relies on is no longer as in `start`. Code is not one. */
export function hasStrayed(link: Link, start: Link): boolean {
  const free = [
    ...(scriptsIn(link.algorithms).length > 0 ? ["algorithms"] : []),
    ...(challengeOf(link)?.rounds.every(({ network }) => network) ? ["topology", "loads"] : []),
  ];
  const [now, then] = [settingsOf(link), settingsOf(start)];
  return Object.keys({ ...now, ...then }).some(
    (key) => !free.includes(key) && now[key] !== then[key],
  );
}

/** The link to hand to students: with nobody's answers in it. */
export function unanswered(link: Link): Link {
  const responses = responsesOf(link);
  return filterLink(link, (key) => key !== "finished" && !(key in responses));
}

/** The changes that put the lab where a preset's question begins. */
export function labChanges(link: Link, lab: Link): Record<string, string | null> {
  const isPlace = (key: string) => /^(view$|watch\.)/.test(key);
  const cleared = Object.keys(filterLink(link, isPlace)).map((key) => [key, null]);
  const start = filterLink(filledIn({ preset: link.preset }), isPlace);
  return { ...Object.fromEntries(cleared), ...start, ...lab };
}
