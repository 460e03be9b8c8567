// Unpacks the core. The library that packs it takes about twice as long over this, before the
// page can show anything, and would bring its packer into the download. The format is that of
// Igor Pavlov's LZMA SDK.

const HEADER_BYTES = 13;
const STATES = 12;
/** States below this one follow a literal. */
const FIRST_MATCH_STATE = 7;

/** Each entry is the chance, out of 2048, that the next bit in some context is 0. */
const chances = (contexts: number) => new Uint16Array(contexts).fill(1024);

class RangeDecoder {
  // Both are unsigned, but held as signed 32-bit numbers, which engines keep out of floating point.
  private range = -1;
  private code = 0;
  private at = HEADER_BYTES;

  constructor(private readonly input: Uint8Array) {
    for (let i = 0; i < 5; i++) this.code = (this.code << 8) | input[this.at++];
  }

  bit(model: Uint16Array, context: number): number {
    const chance = model[context];
    const bound = Math.imul(this.range >>> 11, chance);
    const bit = this.split(bound);
    this.range = bit ? (this.range - bound) | 0 : bound;
    model[context] = bit ? chance - (chance >> 5) : chance + ((2048 - chance) >> 5);
    this.refill();
    return bit;
  }

  /** A number of `count` bits, highest first, each in the context of those before it. */
  tree(model: Uint16Array, base: number, count: number): number {
    let node = 1;
    for (let i = 0; i < count; i++) node = (node << 1) | this.bit(model, base + node);
    return node - (1 << count);
  }

  /** The same, lowest bit first. */
  reversedTree(model: Uint16Array, base: number, count: number): number {
    const bits = this.tree(model, base, count);
    let value = 0;
    for (let i = 0; i < count; i++) value = (value << 1) | ((bits >> i) & 1);
    return value;
  }

  /** A number whose bits are all as likely 0 as 1. */
  direct(count: number): number {
    let value = 0;
    for (let i = 0; i < count; i++) {
      this.range >>>= 1;
      value = (value << 1) | this.split(this.range);
      this.refill();
    }
    return value;
  }

  private split(bound: number): number {
    // Flipping the top bits makes a signed comparison an unsigned one.
    if ((this.code ^ (1 << 31)) < (bound ^ (1 << 31))) return 0;
    this.code = (this.code - bound) | 0;
    return 1;
  }

  private refill(): void {
    if (this.range >>> 24) return;
    this.range <<= 8;
    this.code = (this.code << 8) | this.input[this.at++];
  }
}

/** Returns a reader of match lengths, which counts from the shortest, 2, as 0. */
function lengthReader(coder: RangeDecoder): (position: number) => number {
  const [choice, low, middle, high] = [2, 16 << 3, 16 << 3, 256].map(chances);
  return (position) => {
    if (!coder.bit(choice, 0)) return coder.tree(low, position << 3, 3);
    if (!coder.bit(choice, 1)) return 8 + coder.tree(middle, position << 3, 3);
    return 16 + coder.tree(high, 0, 8);
  };
}

/** Returns a reader of distances, which counts the last byte written as 0. */
function distanceReader(coder: RangeDecoder): (length: number) => number {
  const [slots, near, align] = [4 << 6, 115, 16].map(chances);
  return (length) => {
    const slot = coder.tree(slots, Math.min(length, 3) << 6, 6);
    if (slot < 4) return slot;
    const count = (slot >> 1) - 1;
    const least = (2 | (slot & 1)) << count;
    if (slot < 14) return least + coder.reversedTree(near, least - slot, count);
    return least + (coder.direct(count - 4) << 4) + coder.reversedTree(align, 0, 4);
  };
}

/** After a match, a literal is coded against the byte that would have continued it, or else -1. */
function readLiteral(coder: RangeDecoder, model: Uint16Array, base: number, expected: number) {
  let node = 1;
  for (let shift = 7, agrees = expected >= 0; agrees && shift >= 0; shift--) {
    const expectedBit = (expected >> shift) & 1;
    const bit = coder.bit(model, base + ((1 + expectedBit) << 8) + node);
    node = (node << 1) | bit;
    agrees = bit === expectedBit;
  }
  while (node < 256) node = (node << 1) | coder.bit(model, base + node);
  return node & 255;
}

/** Unpacks an `.lzma` file that states its size. It is for our own build, and checks nothing. */
export function unpackLzma(packed: Uint8Array): Uint8Array<ArrayBuffer> {
  const contextBits = packed[0] % 9;
  const literalMask = (1 << (Math.floor(packed[0] / 9) % 5)) - 1;
  const positionMask = (1 << Math.floor(packed[0] / 45)) - 1;
  const out = new Uint8Array(new DataView(packed.buffer, packed.byteOffset).getUint32(5, true));

  const coder = new RangeDecoder(packed);
  const literals = chances((0x300 * (literalMask + 1)) << contextBits);
  const [isMatch, isRep0Long] = [STATES << 4, STATES << 4].map(chances);
  const [isRep, isRepG0, isRepG1, isRepG2] = [STATES, STATES, STATES, STATES].map(chances);
  const [readLength, readRepLength] = [lengthReader(coder), lengthReader(coder)];
  const readDistance = distanceReader(coder);
  /** The last four distances, latest first. */
  const recent = new Int32Array(4);

  for (let at = 0, state = 0; at < out.length; ) {
    const position = at & positionMask;
    const afterLiteral = state < FIRST_MATCH_STATE;
    if (!coder.bit(isMatch, (state << 4) + position)) {
      const context =
        ((at & literalMask) << contextBits) + (at && out[at - 1] >> (8 - contextBits));
      const expected = afterLiteral ? -1 : out[at - recent[0] - 1];
      out[at++] = readLiteral(coder, literals, 0x300 * context, expected);
      state = state < 4 ? 0 : state - (state < 10 ? 3 : 6);
      continue;
    }

    let length = 1;
    let age = 3;
    let distance: number;
    if (!coder.bit(isRep, state)) {
      length = 2 + readLength(position);
      distance = readDistance(length - 2);
      state = afterLiteral ? 7 : 10;
    } else {
      if (!coder.bit(isRepG0, state)) age = 0;
      else age = coder.bit(isRepG1, state) ? 2 + coder.bit(isRepG2, state) : 1;
      distance = recent[age];
      if (age > 0 || coder.bit(isRep0Long, (state << 4) + position)) {
        length = 2 + readRepLength(position);
      }
      state = afterLiteral ? (length > 1 ? 8 : 9) : 11;
    }
    for (; age > 0; age--) recent[age] = recent[age - 1];
    recent[0] = distance;
    for (; length > 0; length--, at++) out[at] = out[at - distance - 1];
  }
  return out;
}
