// Shared backup: the backup takes the window that needs the fewest slots not yet reserved.
// @option k = 3 How many shortest paths are tried.
function route({ source, target, gbps }, net, { k }) {
  for (const working of net.paths(source, target, k)) {
    if (!net.fits(working, gbps)) continue;
    let best = null;
    for (const path of net.paths(source, target, k, { avoid: working })) {
      const width = net.width(path, gbps);
      for (const gap of net.gaps(path, { sharedFor: working })) {
        if (gap.width < width) continue;
        // At the top of the gap, away from working paths, which fill from below.
        const start = gap.start + gap.width - width;
        const fresh = path.fibres.reduce((sum, fibre) => sum + net.free(fibre, start, width), 0);
        if (!best || fresh <= best.fresh) best = { path, start, fresh };
      }
    }
    if (best) return { working, backup: best, shared: true };
  }
  return null;
}
