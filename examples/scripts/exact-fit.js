// Exact fit: each path takes a gap that it fills exactly, or else its lowest window.
// @option k = 5 How many shortest paths are tried.
function route({ source, target, gbps }, net, { k }) {
  const fits = (path) => net.fits(path, gbps);
  function place(path) {
    const width = net.width(path, gbps);
    const exact = net.gaps(path).find((gap) => gap.width === width);
    return exact ? { path, start: exact.start } : path;
  }

  for (const working of net.paths(source, target, k).filter(fits)) {
    const backup = net.paths(source, target, k, { avoid: working }).find(fits);
    if (backup) return { working: place(working), backup: place(backup) };
  }
  return null;
}
