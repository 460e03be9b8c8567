import { decodeLink, encodeLink } from "./codec";
import { filterLink } from "./keys";

/** This page's address with another fragment. */
export function addressWith(fragment: string): string {
  return `${location.href.split("#")[0]}#${fragment}`;
}

/** What to say of a link to this page, where nobody else could open it. */
export function localWarning(): string | undefined {
  if (location.protocol === "file:") {
    return "This link leads to a file on this computer, so others cannot open it. Put the page on a web host, or send the file with the part of the link from # on.";
  }
  return /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname)
    ? "This link works only on this computer. Put the page on a web host, and share it from there."
    : undefined;
}

/** The present address, without what makes it an embedded lab. */
export function fullPageAddress(): string {
  const { link } = decodeLink(location.hash);
  return addressWith(encodeLink(filterLink(link, (key) => key !== "embed")));
}

/** The fragment that the present visit began with, which history keeps through a reload. */
export const openedFragment = (): string => history.state?.opened ?? location.hash;

/** Writes the address. A frame never adds to history, which belongs to the page around it. */
export function writeAddress(
  fragment: string,
  how: "push" | "replace",
  opened = openedFragment(),
): void {
  const same = location.hash === `#${fragment}`;
  if (same && opened === openedFragment()) return;
  const method = how === "push" && !same && window.parent === window ? "pushState" : "replaceState";
  try {
    history[method]({ opened }, "", addressWith(fragment));
  } catch {
    // Some sandboxes forbid it, and Safari limits its rate. The page works on without it.
  }
}
