import type { Case } from '../../core/model/case';
import { feederOfBusesToday, feedersOf } from '../../core/topology/feeders';

/** Middle tones, so that one set serves on white, on the dark theme and on paper. The first six are Okabe and Ito's. */
export const FEEDER_COLOURS = [
  '#0072b2',
  '#e69f00',
  '#009e73',
  '#cc79a7',
  '#56b4e9',
  '#d55e00',
  '#8a5cf0',
  '#8a6d4b',
] as const;

/** A substation's own buses and branches. */
export const SUBSTATION_COLOUR = '#7a8494';

/** Past the palette, which only a feeder tied to all its colours needs, hues go round by the golden angle. */
function colourNumbered(k: number): string {
  return FEEDER_COLOURS[k] ?? `hsl(${Math.round(k * 137.5) % 360},55%,48%)`;
}

/** Places in `feedersOf`. Where colours must be used again, the feeders with most buses come first. */
export function feedersByRank(source: Case): number[] {
  const feeders = feedersOf(source);
  const sizes = feeders.map(() => 0);
  for (const owner of feederOfBusesToday(source)) if (owner >= 0) sizes[owner] += 1;
  const rank = (f: number): number =>
    feeders.length > FEEDER_COLOURS.length ? -sizes[f] : Number(feeders[f].standby);
  return [...feeders.keys()].toSorted((a, b) => rank(a) - rank(b));
}

/** Each takes a colour that no feeder tied to it has: of those, the rarest among their neighbours, and then overall. */
function coloured(source: Case): string[] {
  const feeders = feedersOf(source);
  const chosen: number[] = [];
  const uses: number[] = FEEDER_COLOURS.map(() => 0);
  for (const f of feedersByRank(source)) {
    const { tiedTo } = feeders[f];
    const taken = new Set(tiedTo.map((other) => chosen[other]));
    const near = new Set(tiedTo.flatMap((other) => feeders[other].tiedTo.map((next) => chosen[next])));
    const cost = (k: number): number =>
      (k >= FEEDER_COLOURS.length ? 2 : Number(near.has(k))) * feeders.length + uses[k];
    const [best = uses.length] = [...uses.keys()]
      .filter((k) => !taken.has(k))
      .toSorted((a, b) => cost(a) - cost(b));
    chosen[f] = best;
    uses[best] = (uses[best] ?? 0) + 1;
  }
  return chosen.map(colourNumbered);
}

const known = new WeakMap<Case, readonly string[]>();

/** In the order of `feedersOf`. */
export function feederColours(source: Case): readonly string[] {
  const colours = known.get(source) ?? coloured(source);
  known.set(source, colours);
  return colours;
}
