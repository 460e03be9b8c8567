// Made-up networks for the benchmark.

function topology(count, links) {
  return {
    nodes: Array.from({ length: count }, (_, node) => ({ name: `${node}` })),
    links: links.map(([from, to, km]) => ({ from: `${from}`, to: `${to}`, km })),
  };
}

/** Every link is 100 km, so very many paths tie. Two rows make a ladder. */
export function grid(columns, rows) {
  const links = [];
  for (let node = 0; node < columns * rows; node++) {
    if ((node + 1) % columns !== 0) links.push([node, node + 1, 100]);
    if (node + columns < columns * rows) links.push([node, node + columns, 100]);
  }
  return topology(columns * rows, links);
}

/** Two nodes, and links between them of unequal lengths. */
export function parallel(count) {
  return topology(
    2,
    Array.from({ length: count }, (_, link) => [0, 1, 100 + link]),
  );
}

/** The Gabriel graph of random points in a 3,000 km square: a usual stand-in for a backbone. */
export function gabriel(count) {
  let state = 1;
  const coordinate = () => {
    state = (state * 48271) % 2147483647;
    return (3000 * state) / 2147483647;
  };
  const points = Array.from({ length: count }, () => [coordinate(), coordinate()]);
  const squared = (a, b) => (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2;
  const links = [];
  points.forEach((a, from) => {
    points.slice(0, from).forEach((b, to) => {
      const between = points.some((c) => squared(a, c) + squared(c, b) < squared(a, b));
      if (!between) links.push([from, to, Math.ceil(Math.sqrt(squared(a, b)))]);
    });
  });
  return topology(count, links);
}
