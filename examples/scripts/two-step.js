// Two steps: the shortest path that fits, then the shortest backup. It gives two-step's numbers.
function route({ source, target, gbps }, net) {
  const working = net.shortest(source, target, gbps);
  if (!working) return null;
  const backup = net.shortest(source, target, gbps, { avoid: working });
  return backup ? { working, backup } : null;
}
