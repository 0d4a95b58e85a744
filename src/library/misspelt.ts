/** In plain JavaScript nothing checks an option's name. One that is nearly right gets a warning, and is still ignored. */
import type { FlowOptions } from '../core/run/options';
import type { RestoreAllOptions } from '../core/studies/outages/types';
import type { ScheduleOptions } from '../core/studies/schedule/types';
import type { PlanOptions } from './plan';
import type { ReliabilityRequest } from './reliability';
import type { RestoreRequest } from './restore';
import type { YearCompareOptions } from './year';

type KeysOf<Options> = Options extends unknown ? keyof Options : never;

type OptionName = KeysOf<
  | FlowOptions
  | PlanOptions
  | ScheduleOptions
  | RestoreRequest
  | RestoreAllOptions
  | ReliabilityRequest
  | YearCompareOptions
>;

/** The compiler asks for every job's options here. */
const NAMES = Object.keys({
  best: 0,
  brief: 0,
  budget: 0,
  budgetCuts: 0,
  capacitorKvar: 0,
  capacitors: 0,
  controls: 0,
  currency: 0,
  customers: 0,
  deviation: 0,
  distinct: 0,
  emergencyRating: 0,
  emergencyVMaxPu: 0,
  emergencyVMinPu: 0,
  ensPrice: 0,
  every: 0,
  failuresPerKm: 0,
  failuresPerYear: 0,
  fault: 0,
  faultSeconds: 0,
  faults: 0,
  gap: 0,
  generatorKw: 0,
  generatorOutput: 0,
  generators: 0,
  hours: 0,
  limits: 0,
  lock: 0,
  maxSwitchings: 0,
  method: 0,
  multiCut: 0,
  objective: 0,
  open: 0,
  pins: 0,
  price: 0,
  remoteOnly: 0,
  repairH: 0,
  scenarios: 0,
  sites: 0,
  start: 0,
  step: 0,
  steps: 0,
  switchable: 0,
  switchingCost: 0,
  switchingHours: 0,
  switchingKwh: 0,
  threads: 0,
  timeLimitSeconds: 0,
  transfer: 0,
  vMaxPu: 0,
  vMinPu: 0,
  weights: 0,
  within: 0,
  yearHours: 0,
} satisfies Record<OptionName, 0>);

/** Shorter names are a letter away from too many words. */
const LEAST_LETTERS = 4;

const lettersOf = (name: string): string => name.toLowerCase().replace(/[^a-z]/g, '');

/** Whether a letter is missing, added or wrong, or two are swapped. */
function isOneSlipFrom(typed: string, name: string): boolean {
  let at = 0;
  while (at < name.length && typed[at] === name[at]) at++;
  const [own, rest] = [typed.slice(at), name.slice(at)];
  const swapped = own.charAt(1) + own.charAt(0) + own.slice(2);
  return own === rest.slice(1) || own.slice(1) === rest || own.slice(1) === rest.slice(1) || swapped === rest;
}

/** The option that a key which is none was probably meant for. A key like no option may be the caller's own. */
export function meantBy(key: string): string | undefined {
  if (NAMES.includes(key)) return undefined;
  const typed = lettersOf(key);
  const first = (isLike: (name: string) => boolean): string | undefined =>
    NAMES.find((name) => isLike(lettersOf(name)));
  const same = first((name) => name === typed);
  if (same || typed.length < LEAST_LETTERS) return same;
  return first((name) => isOneSlipFrom(typed, name)) ?? first((name) => name.startsWith(typed));
}

const warned = new Set<string>();

/** Warns once of each key. */
export function warnOfMisspelt(options: object | undefined): void {
  for (const key of Object.keys(options ?? {})) {
    const meant = warned.has(key) ? undefined : meantBy(key);
    if (!meant) continue;
    warned.add(key);
    console.warn(
      `openpoint: There is no option ${JSON.stringify(key)}, so it is ignored. Did you mean ${meant}?`,
    );
  }
}
