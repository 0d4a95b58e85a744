/** The figures that the Year view can show, and the colours of their values. */
import type { StepColumns } from '../../core/studies/year/series';
import { fixed } from '../../words/common/numbers';
import type { Theme } from '../kit/theme';

export const FIGURE_NAMES = ['lossKw', 'vMinPu', 'vMaxPu', 'loading'] as const;
export type FigureName = (typeof FIGURE_NAMES)[number] & keyof StepColumns;

interface StepFigure {
  /** −1 where less is worse. */
  readonly sign: 1 | -1;
  readonly unit: string;
  /** Of the unit in one of the column's. */
  readonly size: number;
  readonly decimals: number;
}

export const FIGURES: Record<FigureName, StepFigure> = {
  lossKw: { sign: 1, unit: ' kW', size: 1, decimals: 2 },
  vMinPu: { sign: -1, unit: ' pu', size: 1, decimals: 4 },
  vMaxPu: { sign: 1, unit: ' pu', size: 1, decimals: 4 },
  loading: { sign: 1, unit: '%', size: 100, decimals: 1 },
};

export function figureText(name: FigureName, value: number, signed: boolean = false): string {
  const { unit, size, decimals } = FIGURES[name];
  if (Number.isNaN(value)) return '–';
  return `${signed && value > 0 ? '+' : ''}${fixed(value * size, decimals)}${unit}`;
}

/** Values from `best` to `worst`, which may be the lower, in equal bands of colour. */
export interface HeatScale {
  readonly best: number;
  readonly worst: number;
  readonly colours: readonly string[];
}

/** Odd, so that no difference has a band of its own. */
const BANDS = 21;

/** Each runs from near the page's own lightness to far from it, and can be read without telling red from green. */
const RAMPS: Record<Theme, Record<'level' | 'change', readonly string[]>> = {
  light: {
    level: ['#f7f9d4', '#a9dcb6', '#3fadc2', '#2460a8', '#111c54'],
    change: ['#12498f', '#6aa8d6', '#eef0f2', '#eda35c', '#8f4300'],
  },
  dark: {
    level: ['#1c2847', '#23598c', '#2a9d9b', '#8ed276', '#faf59a'],
    change: ['#a8d4ff', '#3f7fbd', '#27303c', '#b5702c', '#ffd09a'],
  },
};

function channelsOf(colour: string): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}

function bandsOf(ramp: readonly string[]): string[] {
  return Array.from({ length: BANDS }, (_, band) => {
    const place = (band / (BANDS - 1)) * (ramp.length - 1);
    const [from, to] = [Math.floor(place), Math.ceil(place)].map((k) => channelsOf(ramp[k]));
    return `rgb(${from.map((value, c) => Math.round(value + (to[c] - value) * (place % 1))).join()})`;
  });
}

/** The least and the greatest value, passing over NaN; both 0 if there is none. */
export function rangeOf(columns: readonly (readonly number[])[]): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const column of columns)
    for (const value of column) {
      if (value < low) low = value;
      if (value > high) high = value;
    }
  return low <= high ? [low, high] : [0, 0];
}

/** One scale for all the columns. */
export function levelScale(
  name: FigureName,
  columns: readonly (readonly number[])[],
  theme: Theme,
): HeatScale {
  const [low, high] = rangeOf(columns);
  const [best, worst] = FIGURES[name].sign > 0 ? [low, high] : [high, low];
  return { best, worst, colours: bandsOf(RAMPS[theme].level) };
}

/** It has no change at its middle. */
export function changeScale(name: FigureName, changes: readonly number[], theme: Theme): HeatScale {
  const { sign, size, decimals } = FIGURES[name];
  const reach = Math.max(...rangeOf([changes]).map(Math.abs), 10 ** -decimals / size);
  return { best: -sign * reach, worst: sign * reach, colours: bandsOf(RAMPS[theme].change) };
}

/** One past the last band for a step without a value, so that the highest band of a cell is its worst. */
export function bandOf({ best, worst, colours }: HeatScale, value: number): number {
  if (Number.isNaN(value)) return colours.length;
  const share = Math.abs(worst - best) < 1e-9 ? 0 : (value - best) / (worst - best);
  return Math.min(Math.floor(share * colours.length), colours.length - 1);
}
