// K shortest paths: the first that fits, with no protection. It gives the numbers of ksp.
// @option k = 5 How many shortest paths are tried.
function route({ source, target, gbps }, net, { k }) {
  const working = net.paths(source, target, k).find((path) => net.fits(path, gbps));
  return working ? { working } : null;
}
