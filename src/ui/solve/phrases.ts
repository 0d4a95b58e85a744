import type { Placement } from '../../core/model/devices';
import type { StepChoice } from '../../core/model/timeline';
import type { WorstPoint } from '../../core/evaluation/limits/report';
import { fixed, plain } from '../../words/common/numbers';
import { share } from '../../words/rules';

export const MOST_MOVED = 10;

export { share };

export function scopeOf(names: readonly string[], plural: string): string {
  return names.length > 3 ? `${fixed(names.length, 0)} ${plural}` : names.join(' + ');
}

/** Such as "the year", or "steps 1–168 (evening)" where they scale another scenario than `base`. */
export function stepsOf(
  steps: StepChoice,
  scaled: string | undefined,
  [year, plural]: readonly [string, string],
): string {
  const range = steps === 'all' ? year : `${plural} ${String(steps).replace(':', '–')}`;
  return scaled === undefined ? range : `${range} (${scaled})`;
}

/** Each deviation, such as "Load +40%", with the buses that have it. */
export function movesOf(
  { buses }: WorstPoint,
  deviation: number,
  [load, generation]: readonly [string, string],
): [string, string[]][] {
  const moves = new Map<string, string[]>();
  for (const { bus, loadZ, genZ } of buses) {
    for (const [power, z] of [
      [load, loadZ],
      [generation, genZ],
    ] as const) {
      const move = `${power} ${z > 0 ? '+' : '−'}${share(Math.abs(z) * deviation)}`;
      if (z !== 0) moves.set(move, [...(moves.get(move) ?? []), bus]);
    }
  }
  return [...moves];
}

/** One device a line, for a narrow column. The unit tells its kind. */
export function briefly(placements: readonly Placement[]): string {
  return placements
    .map(
      (each) =>
        `${each.bus}: ${each.kind === 'capacitor' ? `${plain(each.kvar)} kvar` : `${plain(each.kw)} kW`}`,
    )
    .join('\n');
}
