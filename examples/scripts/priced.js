// Prices: the cheapest pair, where full fibres, high slots and spoilt gaps all cost more.
// It is tuned for one band and core.
// @option steepness = 3 How fast a fibre's price rises as it fills.
function route({ source, target, gbps }, net, { steepness }) {
  const prices = net.fibres.map((_, f) => Math.exp(steepness * (1 - net.free(f) / net.slots)));
  const hopKm = net.fibres.reduce((sum, { km }) => sum + km, 0) / net.fibres.length / 0.3;

  // The path in its cheapest window, which lies at the start of a gap.
  function offer(path) {
    const width = net.width(path, gbps);
    const price = path.fibres.reduce((sum, fibre) => sum + prices[fibre], 0);
    let best = { path, cost: Infinity };
    for (const gap of net.gaps(path)) {
      if (gap.width < width) continue;
      const spoilt = Math.min(gap.width - width, 12);
      const cost = price * (width * (1 + (1.5 * gap.start) / net.slots) + 0.2 * spoilt);
      if (cost < best.cost) best = { path, start: gap.start, cost };
    }
    return best;
  }

  let pair = null;
  let least = Infinity;
  for (const working of net.paths(source, target, 15, { hopKm }).map(offer)) {
    if (working.cost >= least) continue;
    for (const backup of net.paths(source, target, 8, { hopKm, avoid: working.path }).map(offer)) {
      if (working.cost + backup.cost >= least) continue;
      least = working.cost + backup.cost;
      pair = working.path.km <= backup.path.km ? [working, backup] : [backup, working];
    }
  }
  return pair ? { working: pair[0], backup: pair[1] } : net.ask("bb-cost");
}
