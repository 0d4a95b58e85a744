/** Named shapes over the same steps. Buses follow them, so their memory does not grow with the network. */
export interface Profiles {
  /** At least one. Each has a factor for every step. */
  readonly shapes: readonly ProfileShape[];
  /** How long each step lasts: one value for all, or one for each. */
  readonly hours: number | readonly number[];
  /** By step: what the local clock shows as it starts, in minutes from 1970-01-01 00:00. A clock change leaves a gap or a repeat. */
  readonly minutes?: readonly number[];
}

export interface ProfileShape {
  readonly name: string;
  readonly factors: readonly number[];
}

/** The fields of a bus that name a shape. */
export const PROFILE_FIELDS = ['loadProfile', 'qProfile', 'genProfile'] as const;

/** A leap year of quarter-hours. */
export const MOST_STEPS = 35_136;
export const MOST_SHAPES = 1000;
