/** A reader for the LP format that shares nothing with the writer. It throws on whatever it does not know. */

type Sum = [factor: number, names: string[]][];
export type Point = Record<string, number>;

const NAME = /^[a-df-zA-DF-Z]\w*$/;

function numberOf(word: string) {
  const value = Number(word.replace('inf', 'Infinity'));
  if (Number.isNaN(value)) throw new Error(`Not a number: ${word}`);
  return value;
}

function readSum(text: string): Sum {
  const terms = text.replace(/\+ \[|\]/g, '').trim();
  return terms.split(/\s+(?=[+-] )/).map((term) => {
    const [, sign = '+', size = '1', product] = /^(?:([+-]) )?(?:(\d\S*) )?(.*)$/.exec(term)!;
    const names = product.replace(/^(\w+)\^2$/, '$1 * $1').split(' * ');
    if (!names.every((name) => NAME.test(name))) throw new Error(`Not a term: ${term}`);
    return [numberOf(sign + size), names];
  });
}

export function readLpFile(text: string) {
  const body = text.replace(/^\\.*\n/gm, '').replaceAll(/\n {3}/g, ' ');
  const parts =
    /^Minimize\n objective:(.*)\nSubject To\n([^]*)\nBounds\n([^]*?)\n(?:Binaries\n(.*)\n)?End\n$/.exec(body);
  if (!parts) throw new Error('Not an LP file.');
  const rows = parts[2].split('\n').map((line) => {
    const [, name, sum, relation, side] = /^ (\w+):(.*) ([<>]?=) (\S+)$/.exec(line)!;
    const [lower, upper] = [relation === '<=' ? '-inf' : side, relation === '>=' ? 'inf' : side].map(
      numberOf,
    );
    return { name, sum: readSum(sum), lower, upper };
  });
  const columns = parts[3].split('\n').map((line) => {
    const words = line.trim().split(' ');
    const [lower, name, upper] =
      words[1] === '=' ? [words[2], words[0], words[2]] : [words[0], words[2], words[4]];
    return { name, sum: readSum(name), lower: numberOf(lower), upper: numberOf(upper) };
  });
  const valueOf = (sum: Sum, point: Point) =>
    sum.reduce(
      (total, [factor, names]) => total + names.reduce((all, name) => all * (point[name] ?? 0), factor),
      0,
    );
  const objective = readSum(parts[1]);
  return {
    rows,
    columns,
    binaries: parts[4]?.trim().split(' ') ?? [],
    /** A column that the point does not name is 0. */
    objectiveAt: (point: Point) => valueOf(objective, point),
    brokenAt: (point: Point, tolerance = 1e-6) =>
      [...rows, ...columns]
        .filter(({ sum, lower, upper }) => {
          const value = valueOf(sum, point);
          return !(value >= lower - tolerance && value <= upper + tolerance);
        })
        .map(({ name }) => name),
  };
}
