// A script's values as text, for its log and for messages.

const MOST_ITEMS = 40;

function items(values: Iterable<unknown>, write: (value: unknown) => string): string {
  const texts: string[] = [];
  for (const value of values) {
    if (texts.push(texts.length === MOST_ITEMS ? "…" : write(value)) > MOST_ITEMS) break;
  }
  return texts.join(", ");
}

export function cut(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most)}…` : text;
}

/** As JavaScript would write it, to a `depth`. */
export function show(value: unknown, depth = 3): string {
  if (typeof value === "string") return JSON.stringify(cut(value, 200));
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null || value instanceof Error) return String(value);
  const inner = (item: unknown) => show(item, depth - 1);
  if (
    Array.isArray(value) ||
    value instanceof Set ||
    value instanceof Map ||
    ArrayBuffer.isView(value)
  ) {
    return `[${depth > 0 ? items(value as Iterable<unknown>, inner) : "…"}]`;
  }
  const member = (key: unknown) => `${key}: ${inner(Reflect.get(value, key as string))}`;
  return `{${depth > 0 ? items(Object.keys(value), member) : "…"}}`;
}

/** For a message that says what came in place of what was wanted. */
export function wrong(what: string, wanted: string, value: unknown): TypeError {
  return new TypeError(`${what} must be ${wanted}, not ${cut(show(value, 2), 80)}.`);
}
