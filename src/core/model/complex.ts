export type Complex = readonly [re: number, im: number];

export const ZERO: Complex = [0, 0];
export const ONE: Complex = [1, 0];

export function plus(...terms: readonly Complex[]): Complex {
  return terms.reduce((a, b) => [a[0] + b[0], a[1] + b[1]], ZERO);
}

export function times(a: Complex, b: Complex | number): Complex {
  return typeof b === 'number'
    ? [a[0] * b, a[1] * b]
    : [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
}

export function conjugate(a: Complex): Complex {
  return [a[0], -a[1]];
}

export function magnitude(a: Complex): number {
  return Math.hypot(a[0], a[1]);
}

export function inverse(a: Complex): Complex {
  return times(conjugate(a), 1 / (a[0] * a[0] + a[1] * a[1]));
}
