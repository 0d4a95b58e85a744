import type { Case } from './case';
import { refuse } from './faults';

/** A case's steps, which are counted from 1: those of its profiles, or of its circuit's load shapes. */
export interface Timeline {
  readonly count: number;
  readonly hoursOf: (step: number) => number;
  /** As in `Profiles`. Absent where the steps have no dates. */
  readonly minutes?: readonly number[];
}

/** `all`, steps and ranges such as `1:168,200`, or a list of steps. */
export type StepChoice = string | readonly number[];

/** Undefined where nothing varies with time. */
export function timelineOf({ profiles, circuit }: Case): Timeline | undefined {
  if (circuit?.shapes.length) {
    const { shapes } = circuit;
    return {
      count: shapes.reduce((most, { p }) => Math.max(most, p.length), 0),
      hoursOf: () => shapes[0].hoursEach,
    };
  }
  if (!profiles) return undefined;
  const { shapes, hours, minutes } = profiles;
  return {
    count: shapes[0].factors.length,
    hoursOf: (step) => (typeof hours === 'number' ? hours : hours[step - 1]),
    minutes,
  };
}

/** The steps chosen, rising and each once. */
export function selectSteps(source: Case, choice: StepChoice, field: string = 'steps'): number[] {
  const place = { field };
  const { count } = timelineOf(source) ?? refuse({ code: 'no-shapes', place });
  const items =
    typeof choice === 'string' ? choice.split(',').map((item) => item.trim()) : choice.map(String);
  const chosen = new Uint8Array(count + 1);
  for (const item of items.length > 0 ? items : ['']) {
    const range = item === 'all' ? [1, count] : /^\d+(:\d+)?$/.test(item) ? item.split(':').map(Number) : [];
    const [first = 0, last = first] = range;
    if (first < 1 || last < first || last > count) refuse({ code: 'bad-steps', value: item, count, place });
    chosen.fill(1, first, last + 1);
  }
  return [...chosen.keys()].filter((step) => chosen[step]);
}

/** The name of a step as a scenario. */
export function stepName(step: number): string {
  return `step ${step}`;
}

/** The step that `stepName` gave this name. */
export function stepNamed(name: string): number {
  return Number(name.slice('step '.length));
}
