// Counts a script's work. A count ends a runaway at the same request and line on every machine,
// which no clock would.

const MAX_STEPS = 2_000_000;
/** The items of a list, or characters of a text, that cost as much as a step to make. */
const ITEMS_A_STEP = 16;

let left = 0;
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
  overrun = undefined;
}

/** Throws what `cutShort` has thrown since the last `refill`. */
export function checkMeter(): void {
  if (overrun) throw overrun;
}

/** What prepare.ts writes into a script. */
export const meter = {
  step: (): void => spend(1),
  weigh<Value>(value: Value): Value {
    const sized = value as { length?: unknown; size?: unknown } | null;
    const items = sized?.length ?? sized?.size;
    if (typeof items === "number" && items >= ITEMS_A_STEP) {
      if (items > left * ITEMS_A_STEP) cutShort("It used too much memory for one request.");
      left -= Math.floor(items / ITEMS_A_STEP);
    }
    return value;
  },
};
