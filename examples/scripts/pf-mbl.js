// First fit, last fit: backups gather at the top. On one band and core it equals pf-mbl.
// @option k = 5 How many shortest paths are tried.
function route({ source, target, gbps }, net, { k }) {
  for (const working of net.paths(source, target, k)) {
    if (!net.fits(working, gbps)) continue;
    let best = null;
    for (const path of net.paths(source, target, k, { avoid: working })) {
      const start = net.windows(path, gbps, { sharedFor: working }).at(-1);
      if (start === undefined) continue;
      const penalty = net.slots - start + net.width(path, gbps, start);
      if (!best || penalty < best.penalty) best = { path, start, penalty };
    }
    if (best) return { working, backup: best, shared: true };
  }
  return null;
}
