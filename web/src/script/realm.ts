// Leaves a script nothing to write to but its own variables, which last for one request. So it
// can neither remember an earlier request nor tamper with the code that checks its answers.

import { BUILT_INS } from "./names";

const hardened = new WeakSet<object>();

/** Freezes `root` and all that can be reached from it. */
export function harden<Root>(root: Root): Root {
  const queue: unknown[] = [root];
  for (const value of queue) {
    if (Object(value) !== value || hardened.has(value as object)) continue;
    hardened.add(Object.freeze(value as object));
    queue.push(Object.getPrototypeOf(value));
    for (const key of Reflect.ownKeys(value as object)) {
      const {
        value: member,
        get,
        set,
      } = Reflect.getOwnPropertyDescriptor(value as object, key) ?? {};
      queue.push(member, get, set);
    }
  }
  return root;
}

/** A frozen copy of `members`, on which a misspelt name is an error and not `undefined`. */
export function exactly<Members extends object>(
  members: Members,
  refusal: (name: string) => string,
): Members {
  const guard = new Proxy(harden({}), {
    get(plain, name) {
      if (typeof name === "symbol" || name in plain || /^(toJSON|size)$/.test(name))
        return Reflect.get(plain, name);
      throw new TypeError(refusal(name));
    },
  });
  return harden(Object.setPrototypeOf({ ...members }, guard));
}

const named = (name: string): unknown => Reflect.get(globalThis, name);

/** Samples of the built-in kinds that have no global name, or that only the engine makes. */
function unnamed(): unknown[] {
  const iterators = [[], "", new Map(), new Set()].map((kind) => kind[Symbol.iterator]());
  const Iterator = named("Iterator") as { from(source: object): { take(n: number): object } };
  const wrapped = Iterator?.from({ next: () => ({ done: true }) });
  const thrown = "Syntax Reference URI Eval Aggregate Internal Suppressed".split(" ");
  return [
    ...[...iterators, "".matchAll(/./g), function* () {}, Iterator, wrapped, wrapped?.take(0)],
    ...[Promise, ArrayBuffer, WebAssembly.RuntimeError, ...thrown.map((of) => named(`${of}Error`))],
  ];
}

let builtIns: Record<string, unknown> | undefined;

/** The built-ins that scripts get. The first call freezes them, for all code in this thread. */
export function frozenBuiltIns(): Record<string, unknown> {
  if (builtIns) return builtIns;
  // These would run code from text or after the answer, or recall the last match.
  for (const sample of [() => {}, function* () {}]) {
    Object.defineProperty(Object.getPrototypeOf(sample), "constructor", { value: undefined });
  }
  Reflect.deleteProperty(Array, "fromAsync");
  for (const key of Object.getOwnPropertyNames(RegExp)) {
    if (Object.getOwnPropertyDescriptor(RegExp, key)?.get) Reflect.deleteProperty(RegExp, key);
  }
  harden(unnamed());
  builtIns = harden(Object.fromEntries(BUILT_INS.map((name) => [name, named(name)])));
  return builtIns;
}

function refuseName(_: object, name: string | symbol): never {
  const why = /^(Date|performance|crypto|set(Timeout|Interval))$/.test(String(name))
    ? "is not available: a script must give the same answer every time."
    : name in globalThis || /^(window|document|localStorage|alert|require)$/.test(String(name))
      ? "is not available: a script sees only its request and the network."
      : "is not defined. Check its spelling, or declare it with const or let.";
  throw new ReferenceError(`${String(name)} ${why}`);
}

/** Claims every name, so that none is looked up among the thread's globals. */
export const fence: object = new Proxy(Object.create(null), {
  has: () => true,
  get: (target, name) => (name === Symbol.unscopables ? undefined : refuseName(target, name)),
  set: refuseName,
});
