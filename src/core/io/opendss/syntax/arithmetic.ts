const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const RADIANS = Math.PI / 180;

/** NaN unless the text is a plain decimal number. */
export function decimal(text: string): number {
  return DECIMAL.test(text) ? Number(text) : NaN;
}

const OF_ONE = new Map<string, (x: number) => number>([
  ['sqrt', Math.sqrt],
  ['sqr', (x) => x * x],
  ['inv', (x) => 1 / x],
  ['ln', Math.log],
  ['log10', Math.log10],
  ['exp', Math.exp],
  ['sin', (x) => Math.sin(x * RADIANS)],
  ['cos', (x) => Math.cos(x * RADIANS)],
  ['tan', (x) => Math.tan(x * RADIANS)],
  ['asin', (x) => Math.asin(x) / RADIANS],
  ['acos', (x) => Math.acos(x) / RADIANS],
  ['atan', (x) => Math.atan(x) / RADIANS],
]);

const OF_TWO = new Map<string, (y: number, x: number) => number>([
  ['+', (y, x) => y + x],
  ['-', (y, x) => y - x],
  ['*', (y, x) => y * x],
  ['/', (y, x) => y / x],
  ['^', (y, x) => y ** x],
  ['atan2', (y, x) => Math.atan2(y, x) / RADIANS],
]);

const REGISTERS = 10;

/** Reverse Polish arithmetic, as on a calculator of ten registers, with angles in degrees. NaN where it has no value. */
export function calculate(words: readonly string[]): number {
  // The top is at the end.
  const stack = Array.from({ length: REGISTERS }, () => NaN);
  const pop = (): number => {
    stack.unshift(NaN);
    return stack.pop() ?? NaN;
  };
  const push = (value: number): void => {
    stack.shift();
    stack.push(value);
  };
  for (const word of words.map((each) => each.toLowerCase())) {
    const [ofOne, ofTwo] = [OF_ONE.get(word), OF_TWO.get(word)];
    if (ofOne) push(ofOne(pop()));
    else if (ofTwo || word === 'swap') {
      const [x, y] = [pop(), pop()];
      for (const value of ofTwo ? [ofTwo(y, x)] : [x, y]) push(value);
    } else if (word === 'rolldn') pop();
    else if (word === 'rollup') push(stack[REGISTERS - 1]);
    else if (word === 'pi') push(Math.PI);
    else if (Number.isNaN(decimal(word))) return NaN;
    else push(decimal(word));
  }
  return pop();
}
