import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { mergeArcs, meshArcs, quantize } from "topojson-client";
import {
  filter,
  filterWeight,
  presimplify,
  simplify,
  sphericalRingArea,
  sphericalTriangleArea,
} from "topojson-simplify";

/** The smallest feature kept, in steradians: about 2,400 km². */
const coarsest = 6e-5;

/** Where small networks are common, a feature counts for more: west, south, east, north, times. */
const regions = [
  [5, 46, 25, 56, 130], // Germany and Poland
  [126, 25, 147, 46, 130], // Japan
  [-12, 35, 32, 62, 22], // Europe
  [-127, 23, -65, 51, 9], // the United States
  [-180, 64, 180, 90, 0.3], // the Arctic
];

function importance([lon, lat]) {
  const region = regions.find(([w, s, e, n]) => lon >= w && lon <= e && lat >= s && lat <= n);
  return region ? region[4] : 1;
}

/** Natural Earth's 1:50m land and borders, cut from 230 KB gzipped to under 30. */
async function simplifiedWorld() {
  const file = createRequire(import.meta.url).resolve("world-atlas/countries-50m.json");
  const world = JSON.parse(await readFile(file, "utf8"));
  const { countries } = world.objects;
  const inhabited = countries.geometries.filter(({ id }) => id !== "010");
  world.objects = {
    land: mergeArcs(world, inhabited),
    borders: meshArcs(world, countries, (a, b) => a !== b),
  };
  const weighed = presimplify(world, (t) => sphericalTriangleArea(t) * importance(t[1]));
  const simple = simplify(weighed, coarsest);
  const ringWeight = (ring, hole) => sphericalRingArea(ring, hole) * importance(ring[0]);
  return quantize(filter(simple, filterWeight(simple, 2 * coarsest, ringWeight)), 16_000);
}

/**
 * An arc's numbers as text, which packs a fifth smaller than decimals. A character holds five bits,
 * highest first, and counts from 96 if it is a number's last and else from 40. The sign is the lowest bit.
 */
function arcText(arc) {
  const characters = (number) => {
    let bits = number < 0 ? -2 * number - 1 : 2 * number;
    const codes = [96 + (bits & 31)];
    for (bits >>= 5; bits > 0; bits >>= 5) codes.unshift(40 + (bits & 31));
    return String.fromCharCode(...codes);
  };
  return arc.flat().map(characters).join("");
}

/** The module "eonlab:atlas". */
export async function buildAtlas() {
  const atlas = await simplifiedWorld();
  return { ...atlas, arcs: atlas.arcs.map(arcText).join(" ") };
}
