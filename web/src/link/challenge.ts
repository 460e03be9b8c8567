// A challenge: a link that scores a script against a rival on several networks.

import type { Link, Problem } from "./codec";
import { refused } from "./complaints";
import { CHALLENGE_KEYS, filterLink, listOf } from "./keys";
import { findPreset } from "./presets";
import type { Protection } from "./scripts";

/** With no `network` it is held on the link's own. The core reads both. */
export interface Round {
  network?: string;
  load: string;
}

export interface Challenge {
  /** A built-in algorithm, as in `algorithms`. */
  rival: string;
  rounds: Round[];
  protection: Protection;
}

export const USUAL_RIVAL = "bb-cost";
const MAX_ROUNDS = 20;

export const challengeKeys = (link: Link) =>
  filterLink(link, (key) => CHALLENGE_KEYS.includes(key));

export function challengeOf(link: Link): Challenge | undefined {
  const rounds = listOf(link["code.networks"]?.replace(/\s*:\s*/g, ":")).map((item): Round => {
    const colon = item.indexOf(":");
    return colon < 0
      ? { load: item }
      : { network: item.slice(0, colon), load: item.slice(colon + 1) };
  });
  if (rounds.length === 0) return undefined;
  const protection = (link["code.protection"] || "dedicated") as Protection;
  return { rival: link["code.rival"] || USUAL_RIVAL, rounds, protection };
}

/** Whether it stands under the words of a preset's challenge, with other terms. */
export function altersPreset(link: Link): boolean {
  const original = challengeOf(findPreset(link.preset)?.link ?? {});
  const same = JSON.stringify(challengeOf(link)) === JSON.stringify(original);
  return original !== undefined && !link.title && !same;
}

export function challengeProblems(link: Link): Problem[] {
  const field = "code.networks";
  const rounds = challengeOf(link)?.rounds ?? [];
  if (rounds.length <= MAX_ROUNDS && rounds.every(({ load }) => Number(load) > 0)) return [];
  const cure = `Give up to ${MAX_ROUNDS} networks, each with one load, as in euro28:91,us26:96.`;
  return [refused(field, link[field], cure)];
}
