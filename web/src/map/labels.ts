import type { Size } from "./canvas";
import type { Point } from "./layout";

interface Box extends Size, Point {}

const cell = 48;

/** Remembers what is on the map, so that a label goes where it covers nothing. */
export class LabelSpace {
  private readonly cells = new Map<number, Box[]>();

  constructor(private readonly size: Size) {}

  reserve(box: Box): void {
    for (const key of this.keys(box)) {
      const boxes = this.cells.get(key);
      if (boxes) boxes.push(box);
      else this.cells.set(key, [box]);
    }
  }

  /** Takes the first of `choices` that is free and on the screen. */
  claim(choices: Box[]): Box | undefined {
    const box = choices.find((choice) => this.isFree(choice));
    if (box) this.reserve(box);
    return box;
  }

  isInside({ x, y, width, height }: Box): boolean {
    return x >= 1 && y >= 1 && x + width < this.size.width && y + height < this.size.height;
  }

  private isFree(a: Box): boolean {
    if (!this.isInside(a)) return false;
    const meets = (b: Box) =>
      a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
    return !this.keys(a).some((key) => this.cells.get(key)?.some(meets));
  }

  private keys({ x, y, width, height }: Box): number[] {
    const keys = [];
    for (let row = Math.floor(y / cell); row * cell <= y + height; row++) {
      for (let column = Math.floor(x / cell); column * cell <= x + width; column++) {
        keys.push(row * 1024 + column);
      }
    }
    return keys;
  }
}

export function boxAround({ x, y }: Point, width: number, height = width): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

/** Eight places for a label beside a node, those farthest from its links' `angles` first. */
export function placesBeside(node: Point, gap: number, label: Size, angles: number[]): Box[] {
  const places = [0, 4, 6, 2, 7, 1, 5, 3].map((eighth) => {
    const angle = (eighth * Math.PI) / 4;
    const [dx, dy] = [Math.round(Math.cos(angle)), Math.round(Math.sin(angle))];
    const centre = {
      x: node.x + dx * (gap + label.width / 2),
      y: node.y + dy * ((dx === 0 ? gap : gap / 2) + label.height / 2),
    };
    const crowding = Math.max(0, ...angles.map((link) => Math.cos(link - angle)));
    return { box: boxAround(centre, label.width, label.height), crowding };
  });
  return places.sort((a, b) => a.crowding - b.crowding).map(({ box }) => box);
}
