/** A number, a separator inside a version such as 1.2 or 1_2, or any other character. */
const TOKEN = /(\d+)|((?<=\d)[._](?=\d))|[^]/gu;

/** Orders paths as people number files: 2 before 10, and V1 before V1.1. The locale plays no part. */
export function inNaturalOrder(paths: readonly string[]): string[] {
  return paths
    .map((path) => ({ path, key: sortKey(path) }))
    .sort((a, b) => compare(a.key, b.key) || compare(a.path, b.path))
    .map(({ path }) => path);
}

function compare(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

function sortKey(path: string): string {
  const stem = path.toLowerCase().replace(/\.[a-z]\w*$/, '');
  return stem.replace(TOKEN, (token, digits?: string, separator?: string) => {
    if (separator !== undefined) return '\uFFFF';
    if (digits === undefined) return token === '/' ? '\0' : token;
    const number = digits.replace(/^0+/, '');
    return `0${String.fromCharCode(number.length + 1)}${number}`;
  });
}
