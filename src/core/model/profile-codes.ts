import type { Nothing } from './no-values';

/** What can be wrong in a table of profiles. Times are as in `Profiles.minutes`. */
export interface ProfileFaultValues {
  'ambiguous-date': { cell: string };
  'bad-time': { cell: string };
  'no-steps': Nothing;
  'no-shape-column': Nothing;
  'no-load-shapes': Nothing;
  'missing-factor': Nothing;
  'values-needed': { name: string; peak: number };
  'steps-differ': { other: string; count: number; otherCount: number };
  'times-apart': { other: string };
  'hours-differ': { other: string; hours: number; otherHours: number };
  'unknown-shape': { name: string; known: readonly string[] };
  'profiles-alone': Nothing;
  'profiles-with-phases': Nothing;
}

export interface ProfileNoteValues {
  'profiles-read': { names: readonly string[]; steps: number; hours: number; first?: number; last?: number };
  'hour-assumed': Nothing;
  'day-first-assumed': { cell: string };
  'stamps-end-steps': Nothing;
  'steps-reversed': Nothing;
  'clock-changes': { times: readonly number[] };
  'time-gaps': { rows: readonly number[]; missing: number };
  'time-repeats': { rows: readonly number[] };
  'time-uneven': { rows: readonly number[] };
  'percent-read': { names: readonly string[] };
  'factors-large': { name: string; peak: number };
  'peak-scaled': { names: readonly string[] };
  'power-shared': { names: readonly string[] };
  'power-given': { ids: readonly string[] };
  'q-paired': { names: readonly string[] };
  'q-unpaired': { name: string; stem: string };
  'shapes-by-bus': { ids: readonly string[] };
  'shapes-unfollowed': Nothing;
  'shapes-repeated': { names: readonly string[] };
  'profiles-replaced': Nothing;
  'steps-left-out': { count: number };
  'profiles-past-workbook': Nothing;
}
