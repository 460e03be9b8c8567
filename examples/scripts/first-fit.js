// First fit across k paths: whichever path has the lowest free window, and then its backup alike.
// @option k = 5 How many shortest paths are tried.
function route({ source, target, gbps }, net, { k }) {
  const lowestFirst = (paths) =>
    paths
      .map((path) => ({ path, start: net.windows(path, gbps)[0] }))
      .filter(({ start }) => start !== undefined)
      .sort((a, b) => a.start - b.start);

  for (const working of lowestFirst(net.paths(source, target, k))) {
    const [backup] = lowestFirst(net.paths(source, target, k, { avoid: working.path }));
    if (backup) return { working, backup };
  }
  return null;
}
