// Least loaded: the shortest paths that fit, where a fibre seems longer the fuller it is.
function route({ source, target, gbps }, net) {
  const weight = (fibre) => 1 / net.free(fibre);
  const working = net.shortest(source, target, gbps, { weight });
  if (!working) return null;
  const backup = net.shortest(source, target, gbps, { weight, avoid: working });
  return backup ? { working, backup } : null;
}
