// The scripts in a link's `algorithms`. The core judges them, but the page must find them too:
// half-typed code that the core refuses has to stay in the editor.

/** What the core may demand of a script's answers. */
export const PROTECTIONS = [
  { value: "dedicated", label: "A backup of its own" },
  { value: "shared", label: "A backup, shared or not" },
  { value: "any", label: "No backup" },
] as const;
export type Protection = (typeof PROTECTIONS)[number]["value"];

/** Its further keys are the values of its options. */
export interface Script {
  id: "script";
  name: string;
  source: string;
  protection?: Protection;
  [option: string]: string | number | undefined;
}

/** One of `algorithms`, as an experiment file lists it. */
export type Entry = string | Script | { id: string };

export function isScript(entry: unknown): entry is Script {
  const { id, name, source } = (entry ?? {}) as Partial<Script>;
  return id === "script" && typeof name === "string" && typeof source === "string";
}

/** Undefined where the setting is not a JSON list. */
export function listedEntries(algorithms = ""): Entry[] | undefined {
  try {
    const list = JSON.parse(algorithms);
    return Array.isArray(list) ? list : undefined;
  } catch {
    return undefined;
  }
}

export const scriptsIn = (algorithms?: string) => listedEntries(algorithms)?.filter(isScript) ?? [];

/** The `algorithms` setting. A list keeps whatever was typed for an option as that option's value. */
export function algorithmsText(entries: Entry[]): string {
  return entries.every((entry) => typeof entry === "string")
    ? entries.join()
    : JSON.stringify(entries);
}

/** The variants of a script share its name, and so its source. */
export const onePerName = <Named extends { name: string }>(all: Named[]) =>
  all.filter(({ name }, i) => all.findIndex((other) => other.name === name) === i);

export function unusedName(scripts: { name: string }[], stem = "Mine"): string {
  for (let number = 1; ; number++) {
    const name = number === 1 ? stem : `${stem} ${number}`;
    if (!scripts.some((script) => script.name === name)) return name;
  }
}
