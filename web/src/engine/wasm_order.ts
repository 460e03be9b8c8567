// The core travels with its functions in order of size. That puts the instances of a template side
// by side, where they pack better. Their sizes go first, in the true order, and so tell the way back.

const HEADER_BYTES = 8;
const CODE_SECTION = 10;

/** `plain` is its place in the module as it was linked. */
type Piece = { plain: number; size: number };

function rearranged(from: Uint8Array, sorting: boolean): Uint8Array<ArrayBuffer> {
  let at = HEADER_BYTES;
  function readNumber(): number {
    const byte = from[at++];
    return byte < 128 ? byte : byte - 128 + 128 * readNumber();
  }
  while (from[at++] !== CODE_SECTION) {
    const size = readNumber();
    at += size;
  }
  readNumber(); // The section's size.
  const count = readNumber();
  let sorted = at;

  const sizes: Piece[] = [];
  const bodies: Piece[] = [];
  for (let plain = at; bodies.length < count; ) {
    const start = at;
    const size = readNumber();
    sizes.push({ plain, size: at - start });
    plain += at - start;
    bodies.push({ plain, size });
    plain += size;
    if (sorting) at = plain;
  }

  const to = new Uint8Array(from);
  for (const { plain, size } of [...sizes, ...bodies.sort((a, b) => a.size - b.size)]) {
    const [source, target] = sorting ? [plain, sorted] : [sorted, plain];
    to.set(from.subarray(source, source + size), target);
    sorted += size;
  }
  return to;
}

/** For web/tools/build.mjs. What it returns is no module until `restoreFunctions` has had it. */
export const sortFunctions = (wasm: Uint8Array) => rearranged(wasm, true);

export const restoreFunctions = (sorted: Uint8Array) => rearranged(sorted, false);
