// A link's fragment, to and from a map of key → text. Pure, so it runs in Node too.

import { deflateSync, Inflate, strToU8 } from "fflate";
import { fromBase64, toBase64Url } from "../engine/base64";

export type Link = Readonly<Record<string, string>>;

/** What is wrong, and the key at fault ("" if none is). */
export interface Problem {
  field: string;
  message: string;
}

/** The most that one key's packed data may unpack to. */
export const MAX_UNPACKED_BYTES = 8_000_000;
/** Firefox, the strictest browser, refuses addresses of more than 2^20 characters. */
const MAX_FRAGMENT_LENGTH = 1_000_000;
const MAX_KEYS = 200;

/** Marks deflated base64. On its own, it marks data that was too large for any link. */
const PACKED = "z:";

/** Whether this is the user's own data, rather than a short setting. */
export function isData(key: string, text: string): boolean {
  if (key === "kept") return text !== "";
  if (key === "topology" || key === "sweep") return text.trimStart().startsWith("{");
  if (key === "algorithms") return /"source"\s*:/.test(text);
  return (key === "traffic_matrix" || key === "request_list") && text !== "";
}

const mayBePacked = (key: string) => isData(key, '{"source":');

/** The last packing of each key, as the address is rewritten far more often than its data. */
const lastPacked = new Map<string, { text: string; packed: string }>();

function pack(key: string, text: string): string {
  let last = lastPacked.get(key);
  if (last?.text !== text) {
    const bytes = strToU8(text);
    const fits = bytes.length <= MAX_UNPACKED_BYTES;
    last = { text, packed: PACKED + (fits ? toBase64Url(deflateSync(bytes)) : "") };
    lastPacked.set(key, last);
  }
  return last.packed;
}

class TooLarge extends Error {}

function unpack(base64: string): string {
  const packed = fromBase64(base64);
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  let text = "";
  let size = 0;
  const inflate = new Inflate((bytes, last) => {
    size += bytes.length;
    if (size > MAX_UNPACKED_BYTES) throw new TooLarge();
    text += decoder.decode(bytes, { stream: !last });
  });
  // Deflate expands up to a thousand times, so small bites stop a bomb near the limit.
  const bite = 2048;
  for (let at = 0; at < packed.length; at += bite) {
    inflate.push(packed.subarray(at, at + bite), at + bite >= packed.length);
  }
  if (text === "") throw new Error("empty");
  return text;
}

function escapeText(text: string): string {
  const wellFormed = text.replace(/\p{Surrogate}/gu, "\ufffd");
  return encodeURIComponent(wellFormed).replaceAll("%2C", ",").replaceAll("%3A", ":");
}

const unescapeText = (text: string) => decodeURIComponent(text.replaceAll("+", " "));

/** The fragment, without its "#". Data that no link can hold is left out, and marked so. */
export function encodeLink(link: Link): string {
  const write = (data: (key: string, text: string) => string) =>
    Object.entries(link)
      .filter(([key]) => key !== "v")
      .map(([key, text]) => {
        const value = isData(key, text) ? data(key, text) : escapeText(text).replaceAll("%3D", "=");
        return `&${escapeText(key)}=${value}`;
      })
      .join("");
  const whole = `v=1${write(pack)}`;
  return whole.length <= MAX_FRAGMENT_LENGTH ? whole : `v=1${write(() => PACKED)}`;
}

/** Whether `encodeLink` had to leave data out of this fragment. */
export function lacksData(fragment: string): boolean {
  return `${fragment}&`.includes(`=${PACKED}&`);
}

/** Reads one value. Throws an `Error` whose message completes "The link's KEY …". */
function readValue(key: string, escaped: string): string {
  let text: string;
  try {
    text = unescapeText(escaped);
  } catch {
    throw new Error("has a broken % escape. Write a percent sign as %25.");
  }
  if (key === "v" && text !== "1") {
    throw new Error(`is "${text.slice(0, 20)}", but this eonlab reads links of version 1.`);
  }
  if (!mayBePacked(key) || !text.startsWith(PACKED)) return text;
  if (text === PACKED) throw new Error("was too large for a link. Open its experiment file.");
  try {
    const data = unpack(text.slice(PACKED.length));
    // Anything else would be written back unpacked, and could then read as something different.
    if (!isData(key, data)) throw new Error("not data");
    return data;
  } catch (error) {
    throw new Error(
      error instanceof TooLarge
        ? `unpacks to more than the limit of ${MAX_UNPACKED_BYTES / 1e6} MB. Use a file instead.`
        : "is damaged. The link was probably cut short: ask for it again, or for a file.",
    );
  }
}

/**
 * Never throws: a key that cannot be read is left out and reported, and the others stay.
 * Of a repeated key the last counts. `v` is checked, and is not part of the result.
 */
export function decodeLink(fragment: string): { link: Link; problems: Problem[] } {
  const refuse = (limit: string) => ({
    link: {},
    problems: [{ field: "", message: `The link has more than the limit of ${limit}.` }],
  });
  const body = fragment.replace(/^#/, "");
  if (body.length > MAX_FRAGMENT_LENGTH) return refuse("a million characters");
  const parts = body.split("&").filter((part) => part !== "");
  if (parts.length > MAX_KEYS) return refuse(`${MAX_KEYS} keys`);

  const escaped = new Map<string, string>();
  for (const part of parts) {
    const [key = ""] = new URLSearchParams(`&${part}`).keys();
    const equals = part.indexOf("=");
    escaped.set(key, equals < 0 ? "" : part.slice(equals + 1));
  }
  const entries: [string, string][] = [];
  const problems: Problem[] = [];
  for (const [key, value] of escaped) {
    try {
      const text = readValue(key, value);
      if (key !== "v") entries.push([key, text]);
    } catch (error) {
      const message = `The link's "${key.slice(0, 40)}" ${(error as Error).message}`;
      problems.push({ field: key, message });
    }
  }
  return { link: Object.fromEntries(entries), problems };
}
