/** Posts `{type: "eonlab:<kind>", …}` to the page around this one, if there is one. */
export function tellParent(
  kind: "results" | "moment" | "progress" | "score",
  content: object,
): void {
  if (window.parent !== window)
    window.parent.postMessage({ type: `eonlab:${kind}`, ...content }, "*");
}
