/** Makes a function that finds the route of a request, and its path parameters. Routes have `method` and `path`. */
export function router(routes) {
  // A literal segment beats a parameter: `issues/comments/1` is not issue "comments".
  const table = routes
    .map((route) => ({ route, pattern: patternOf(route.path), rank: route.path.replace(/\{.*?\}/g, '').length }))
    .sort((a, b) => b.rank - a.rank);
  return (method, path) => {
    const entry = table.find(({ route, pattern }) => route.method === method && pattern.test(path));
    if (!entry) return undefined;
    const names = [...entry.route.path.matchAll(/\{(.*?)\}/g)].map((match) => match[1]);
    const values = entry.pattern.exec(path).slice(1).map(decodeURIComponent);
    return { ...entry.route, params: Object.fromEntries(names.map((name, index) => [name, values[index]])) };
  };
}

const patternOf = (path) => new RegExp(`^${path.replaceAll('.', '\\.').replace(/\{.*?\}/g, '([^/]+)')}$`);
