import type { Branch } from '../../model/case';

const SAME_DEGREES = 1e-6;
/** Vector groups come in steps of this. */
const CLOCK_DEGREES = 30;

export interface Shifted {
  readonly item: Branch;
  /** How far the `to` end lags. */
  readonly degrees: number;
}

export interface Angles<Link> {
  /** The angles that give the sources the same flows once every phase shift is dropped. */
  readonly sources: ReadonlyMap<string, number>;
  /** The branches that could join two vector groups, and how far apart their ends are. */
  readonly clashes: ReadonlyMap<Link, number>;
}

interface Lag {
  readonly root: string;
  readonly degrees: number;
}

interface AngleStep {
  readonly from: string;
  readonly to: string;
  readonly degrees: number;
}

/** Between −180° and 180°. */
function wrapped(degrees: number): number {
  return degrees - 360 * Math.round(degrees / 360);
}

function stepsAt(steps: readonly AngleStep[]): Map<string, AngleStep[]> {
  const lists = new Map<string, AngleStep[]>();
  for (const { from, to, degrees } of steps) {
    for (const step of [
      { from, to, degrees },
      { from: to, to: from, degrees: -degrees },
    ]) {
      if (!lists.get(step.from)?.push(step)) lists.set(step.from, [step]);
    }
  }
  return lists;
}

/** Adds to `lags` all that the steps reach from it. */
function spread(lags: Map<string, Lag>, steps: ReadonlyMap<string, readonly AngleStep[]>): void {
  for (const [id, { root, degrees }] of lags) {
    for (const step of steps.get(id) ?? []) {
      if (!lags.has(step.to)) lags.set(step.to, { root, degrees: degrees + step.degrees });
    }
  }
}

/** How far each node lags the first of its group, by the earliest of the `tiers` that joins them. */
function lagsInGroups(nodes: readonly string[], tiers: readonly (readonly AngleStep[])[]): Map<string, Lag> {
  let lags = new Map(nodes.map((id) => [id, { root: id, degrees: 0 }]));
  for (const tier of tiers) {
    const steps = stepsAt(tier.flatMap((step) => betweenRoots(step, lags)));
    const joined = new Map<string, Lag>();
    for (const { root } of lags.values()) {
      if (joined.has(root)) continue;
      const group = new Map([[root, { root, degrees: 0 }]]);
      spread(group, steps);
      for (const [id, lag] of group) joined.set(id, lag);
    }
    lags = new Map(
      [...lags].map(([id, own]) => {
        const { root, degrees } = joined.get(own.root) ?? own;
        return [id, { root, degrees: degrees + own.degrees }];
      }),
    );
  }
  return lags;
}

/** A step as one between the roots of its ends, if both have one. */
function betweenRoots(step: AngleStep, lags: ReadonlyMap<string, Lag>): AngleStep[] {
  const [from, to] = [lags.get(step.from), lags.get(step.to)];
  return from && to
    ? [{ from: from.root, to: to.root, degrees: from.degrees + step.degrees - to.degrees }]
    : [];
}

/**
 * Moves the phase shifts into the sources' angles. That fails for a loop whose shifts do not cancel. Two sources clash
 * if they are a whole clock step apart, or if the shifts between them push them over half a step apart.
 * The blame falls on a link of the last of the `tiers` that it can.
 */
export function anglesOf<Link extends Shifted>(
  given: ReadonlyMap<string, number>,
  tiers: readonly (readonly Link[])[],
): Angles<Link> {
  const stepOf = ({ item, degrees }: Link): AngleStep => ({ from: item.from, to: item.to, degrees });
  const steps = tiers.map((tier) => tier.map(stepOf));
  const lags = new Map([...given.keys()].map((id) => [id, { root: id, degrees: 0 }]));
  steps.forEach((_, last) => spread(lags, stepsAt(steps.slice(0, last + 1).flat())));
  const offsets = lagsInGroups(
    [...given.keys()],
    steps.map((tier) => tier.flatMap((step) => betweenRoots(step, lags))),
  );
  const offset = (id: string): number => offsets.get(id)?.degrees ?? 0;
  const clashes = new Map<Link, number>();
  for (const link of tiers.flat()) {
    for (const { from, to, degrees } of betweenRoots(stepOf(link), lags)) {
      const left = Math.abs(wrapped(offset(from) + degrees - offset(to)));
      const own = (given.get(from) ?? 0) - (given.get(to) ?? 0);
      const apart = Math.abs(wrapped(own - degrees));
      const pushed = apart > CLOCK_DEGREES / 2 && apart > Math.abs(wrapped(own)) + SAME_DEGREES;
      if (left > SAME_DEGREES) clashes.set(link, left);
      else if (pushed || apart > CLOCK_DEGREES - SAME_DEGREES) clashes.set(link, apart);
    }
  }
  const sources = new Map([...given].map(([id, degrees]) => [id, wrapped(degrees + offset(id))]));
  return { sources, clashes };
}
