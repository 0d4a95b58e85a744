import type { TracePoint } from '../../core/run/events';
import { fixed } from '../../words/common/numbers';
import { roundTicks } from './ticks';

const LEAST_STEP_KW = 0.01;

export interface BoundsCurve {
  readonly trace: readonly TracePoint[];
  readonly objectiveKw: number | null;
}

export interface LossAxis {
  readonly domain: [number, number];
  readonly ticks: number[];
  readonly decimals: number;
  readonly label: (tick: number) => string;
}

function span(values: readonly (number | null | undefined)[]): [number, number] | null {
  const known = values.filter((value) => typeof value === 'number');
  return known.length === 0
    ? null
    : [known.reduce((a, b) => Math.min(a, b)), known.reduce((a, b) => Math.max(a, b))];
}

/** Where a run ends: its answer, and its last LI if that is a true bound. */
function endsOf({ trace, objectiveKw }: BoundsCurve): (number | null)[] {
  const last = trace.at(-1);
  return [objectiveKw, last?.lowerKind === 'proven' ? last.lowerKw : null];
}

/** From zero to the highest value or, given a `reach`, no further than that share beyond where the runs end.
 * Labels count in units of `per`. */
export function lossAxis(curves: readonly BoundsCurve[], reach: number | null, per: number = 1): LossAxis {
  const values = curves.flatMap(({ trace, objectiveKw }) => [
    objectiveKw,
    ...trace.flatMap(({ lowerKw, upperKw }) => [lowerKw, upperKw]),
  ]);
  const [least, most] = span(values) ?? [0, 1];
  const ends = span(curves.flatMap(endsOf));
  const ticks =
    reach === null || !ends
      ? roundTicks(Math.min(0, least), most, LEAST_STEP_KW)
      : roundTicks(
          Math.max(least, ends[0] * (1 - reach)),
          Math.min(most, ends[1] * (1 + reach)),
          LEAST_STEP_KW,
        );
  const decimals = ticks.every((tick) => Number.isInteger(tick / per)) ? 0 : per === 1 ? 2 : 3;
  return {
    domain: [ticks[0], ticks[ticks.length - 1]],
    ticks,
    decimals,
    label: (tick) => fixed(tick / per, decimals),
  };
}
