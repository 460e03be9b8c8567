// The paths that scripts hold, and their way to and from the core's memory.

import type { Path } from "./api";
import type { Memory, Setup } from "./binding";
import { spend } from "./meter";
import { harden } from "./realm";
import { wrong } from "./show";

export type Fibres = readonly number[];

let checkedFibres: (value: object) => Fibres | undefined;

/** A path whose fibres are known to exist and to join up. */
class CheckedPath implements Path {
  /** Not frozen like the public list, and so quicker to read. */
  readonly #fibres: Fibres;

  constructor(
    readonly fibres: Fibres,
    readonly nodes: readonly number[],
    readonly km: number,
  ) {
    this.#fibres = fibres.slice();
    for (const part of [fibres, nodes, this]) Object.freeze(part);
  }

  get length(): never {
    throw new TypeError("A path has no length. Use path.km, or path.fibres.length for its hops.");
  }

  static {
    checkedFibres = (value) => (#fibres in value ? value.#fibres : undefined);
    // With it, a script could make one that was not checked.
    Reflect.deleteProperty(CheckedPath.prototype, "constructor");
  }
}

export function index(value: unknown, count: number, what: string, kind: string): number {
  if (Number.isInteger(value) && (value as number) >= 0 && (value as number) < count) {
    return value as number;
  }
  throw wrong(what, `a ${kind}'s number, from 0 to ${count - 1}`, value);
}

export class Paths {
  constructor(
    private readonly setup: Setup,
    private readonly memory: Memory,
    private readonly given: number,
  ) {
    harden(CheckedPath.prototype);
  }

  /** Of fibres that the core gave, or that have been checked. It keeps the list. */
  make(fibres: Fibres): Path {
    const all = this.setup.fibres;
    const nodes = [all[fibres[0]].from, ...fibres.map((fibre) => all[fibre].to)];
    return new CheckedPath(fibres, nodes, fibres.reduce((m, f) => m + all[f].metres, 0) / 1000);
  }

  /** A copy of a script's own list, if that is a path. */
  check(list: unknown, what: string): Fibres {
    const { fibres: all, names } = this.setup;
    const hops = Array.isArray(list) ? list.length : 0;
    if (!(hops > 0 && hops <= names.length)) {
      throw wrong(what, `a list of 1 to ${names.length} fibres`, list);
    }
    spend(hops);
    const fibres: number[] = [];
    for (let hop = 0; hop < hops; hop++) {
      const fibre = index((list as Fibres)[hop], all.length, `${what}, each`, "fibre");
      const last = fibres[hop - 1];
      if (hop > 0 && all[last].to !== all[fibre].from) {
        throw new TypeError(
          `${what} do not join up: fibre ${last} ends at ${names[all[last].to]}, and fibre ${fibre} starts at ${names[all[fibre].from]}.`,
        );
      }
      fibres.push(fibre);
    }
    return fibres;
  }

  /** Takes a copy such as `{...path, score}` too. */
  fibresOf(path: unknown, what: string): Fibres {
    if (typeof path === "object" && path !== null) {
      const known = checkedFibres(path);
      if (known) return known;
      if ("fibres" in path) return this.check(path.fibres, `${what}'s fibres`);
    }
    throw wrong(what, "a path from net.paths, net.shortest or net.path", path);
  }

  /** Puts the two paths of a call where the core looks for them. */
  give(first: Fibres, second: Fibres): void {
    const memory = this.memory();
    let at = this.given >>> 2;
    for (let hop = 0; hop < first.length; hop++) memory[at + hop] = first[hop];
    at += this.setup.max_hops;
    for (let hop = 0; hop < second.length; hop++) memory[at + hop] = second[hop];
  }

  /** The numbers at an address, which begin with their count. */
  list(address: number): number[] {
    const memory = this.memory();
    const at = address >>> 2;
    const numbers: number[] = [];
    for (let i = 1; i <= memory[at]; i++) numbers.push(memory[at + i]);
    return numbers;
  }

  /** Paths at an address: their count, and then a list for each. */
  lists(address: number): Path[] {
    const paths: Path[] = [];
    for (let at = address + 4, left = this.memory()[address >>> 2]; left > 0; left--) {
      const fibres = this.list(at);
      paths.push(this.make(fibres));
      at += 4 * (fibres.length + 1);
    }
    return paths;
  }
}
