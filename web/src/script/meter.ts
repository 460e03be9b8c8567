// Counts a script's work. A count ends a runaway at the same request and line on every machine,
// which no clock would.

const MAX_STEPS = 2_000_000;
/** The items of a list, or characters of a text, that cost as much as a step to make. */
const ITEMS_A_STEP = 16;

let left = 0;
let lastReturn = 0;
let overrun: Error | undefined;

/** Ends the script's turn. Should it catch the error, its next step throws it again. */
export function cutShort(message: string): never {
  left = -1;
  overrun ??= new RangeError(message);
  throw overrun;
}

export function spend(steps: number): void {
  left -= steps;
  if (left < 0) {
    cutShort(
      "It took more than 2,000,000 steps for one request. Look for a loop or a recursion that does not end.",
    );
  }
}

export function refill(): void {
  left = MAX_STEPS;
  lastReturn = 0;
  overrun = undefined;
}

/** The line at which `route` returned, or 0. */
export const returnLine = () => lastReturn;

/** Throws what `cutShort` has thrown since the last `refill`. */
export function checkMeter(): void {
  if (overrun) throw overrun;
}

type Sized = { length?: unknown; size?: unknown } | null | undefined;

function sizeOf(value: Sized): unknown {
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return (value as Sized)?.length;
  // A path has a `length` that only throws.
  return value && (Object.hasOwn(value, "length") ? value.length : value.size);
}

/** What prepare.ts writes into a script. */
export const meter = {
  step: (): void => spend(1),
  returning(line: number): void {
    lastReturn = line;
  },
  weigh<Value>(value: Value): Value {
    const items = sizeOf(value as Sized);
    if (typeof items === "number" && items >= ITEMS_A_STEP) {
      if (items > left * ITEMS_A_STEP) cutShort("It used too much memory for one request.");
      left -= Math.floor(items / ITEMS_A_STEP);
    }
    return value;
  },
};
