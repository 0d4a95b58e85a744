/** The regular expressions of `batchedit`. A user's pattern is never given to a backtracking matcher whole, since some take for ever. */
import type { Value } from './value';

const LONGEST = 2000;
const ATOM = /^(?:\\[dws]|\\[^a-z\d]|\[(?:\\.|[^\]\\])+\]|[^\\[()|*+?{^$])/i;
const REPEAT = /^(?:[*+?]|\{(\d{1,2})(,(\d{1,2})?)?\})\??/;

/** From the places in a name where a part may start, those where it may end. */
type Matcher = (name: string, starts: readonly number[]) => readonly number[];

/** Whether a name has the pattern anywhere in it, in either case. `spend` is told of each step. */
export function patternOf(
  value: Value,
  text: string,
  spend: (steps: number) => void,
): (name: string) => boolean {
  let rest = text;
  const take = (piece: RegExp): RegExpExecArray | null => {
    const found = piece.exec(rest);
    rest = rest.slice(found?.[0].length ?? 0);
    return found;
  };

  function alternatives(depth: number): Matcher {
    const options = [sequence(depth)];
    while (take(/^\|/)) options.push(sequence(depth));
    return (name, starts) => [...new Set(options.flatMap((option) => option(name, starts)))];
  }

  function sequence(depth: number): Matcher {
    const parts: Matcher[] = [];
    while (rest && !/^[|)]/.test(rest)) parts.push(repeated(single(depth), take(REPEAT)));
    return (name, starts) => {
      spend(1);
      return parts.reduce((places, part) => (places.length > 0 ? part(name, places) : places), starts);
    };
  }

  function single(depth: number): Matcher {
    if (take(/^\^/)) return (_, starts) => starts.filter((at) => at === 0);
    if (take(/^\$/)) return (name, starts) => starts.filter((at) => at === name.length);
    if (depth < 20 && take(/^\((?:\?:)?/)) {
      const inner = alternatives(depth + 1);
      return take(/^\)/) ? inner : value.expected('pattern');
    }
    const letter = letterOf(take(ATOM)?.[0]) ?? value.expected('pattern');
    return (name, starts) => {
      spend(starts.length / 20);
      return starts.filter((at) => at < name.length && letter.test(name[at])).map((at) => at + 1);
    };
  }

  const whole = text.length <= LONGEST ? alternatives(0) : undefined;
  if (!whole || rest) return value.expected('pattern');
  if (text === '.*') return () => true;
  return (name) => whole(name, [...Array(name.length + 1).keys()]).length > 0;
}

function letterOf(atom: string | undefined): RegExp | undefined {
  try {
    return atom === undefined ? undefined : new RegExp(atom, 'i');
  } catch {
    return undefined;
  }
}

function repeated(part: Matcher, repeat: RegExpExecArray | null): Matcher {
  if (!repeat) return part;
  const [[sign], least, comma, most] = repeat;
  const fewest = sign === '{' ? Number(least) : Number(sign === '+');
  const limit = sign === '?' ? 1 : sign === '{' ? Number(comma ? (most ?? Infinity) : least) : Infinity;
  return (name, starts) => {
    let front = starts;
    for (let count = 0; count < fewest; count++) front = part(name, front);
    const ends = new Set(front);
    for (let count = fewest; count < limit && front.length > 0; count++) {
      front = part(name, front).filter((at) => !ends.has(at));
      for (const at of front) ends.add(at);
    }
    return [...ends];
  };
}
