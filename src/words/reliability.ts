import type { UsedDefault } from '../core/studies/outages/data';
import type { FrontOptions, FrontResult } from '../core/studies/outages/front-types';
import type {
  OutageChange,
  OutageFigures,
  OutageTally,
  ReliabilityIndices,
  ReliabilityResult,
} from '../core/studies/outages/indices-types';
import { localised } from './common/locale';
import { fixed, plain } from './common/numbers';
import * as en from './en/reliability';
import { addFaultWords } from './faults';
import * as pt from './pt/reliability';
import { describeReason } from './results';
import './restore';

const words = localised(en.reliability, pt.reliability);

addFaultWords(localised(en.FAULTS, pt.FAULTS));

export type IndexName = keyof ReliabilityIndices;

export const INDEX_NAMES: readonly IndexName[] = ['saifi', 'saidiH', 'caidiH', 'ensKwh'];

/** SAIFI or FEC, and so on. One bus's have names of their own. */
export function indexLabel(index: IndexName, of: 'group' | 'bus' = 'group'): string {
  return (of === 'bus' ? words.busNames : words.names)[index];
}

/** What follows its value. */
export function indexMeaning(index: IndexName): string {
  return words.meanings[index];
}

/** One sentence, or nothing where the case had all its data. */
export function describeDefaults(defaults: readonly UsedDefault[]): string {
  const each = defaults.map(({ field, value, count }) => words.defaults[field](plain(value), count));
  return each.length > 0 ? words.assumed(each.join('; ')) : '';
}

function doubtsOf({ faults, missing, unproven, infeasible }: OutageTally): string[] {
  return [
    ...(missing > 0 ? [words.missing(missing, faults)] : []),
    ...(unproven > 0 ? [words.unproven(unproven)] : []),
    ...(infeasible > 0 ? [words.infeasible(infeasible)] : []),
  ];
}

/** The sentences that belong beside the figures: what they assume, and how far they are proven. */
export function describeReliability(result: ReliabilityResult): string[] {
  const { transfer, switchingHours, defaults, faults, uncounted, saifi } = result;
  const doubts = doubtsOf(result);
  const isProven = transfer === 'checked' && faults > 0 && doubts.length === 0;
  return [
    words[transfer](plain(switchingHours)),
    ...(isProven ? [words.proven] : doubts),
    describeDefaults(defaults),
    faults === 0 ? words.noRates : '',
    faults > 0 && uncounted > 0 ? words.someCounted(fixed(faults, 0), fixed(faults + uncounted, 0)) : '',
    saifi === null ? words.noCustomers : '',
  ].filter(Boolean);
}

/** For a job that has ended: how many states are on the front, and all that it may lack. */
export function describeFront({ list, states, front }: FrontResult, options: FrontOptions): string[] {
  if (!list) return [words.noList];
  const { within, limits, lock, vMinPu, vMaxPu, switchable } = options;
  const why = list.reason
    ? describeReason(list.reason, { within, limits, lock, vMinPu, vMaxPu, switchable })
    : '';
  if (list.count === 0) return [words.noStates, why].filter(Boolean);
  const [unproven, infeasible] = (['unproven', 'infeasible'] as const).map(
    (field) => states.filter((state) => state[field] > 0).length,
  );
  return [
    words.front(front.length, states.length, `${plain(Number((within * 100).toPrecision(10)))}%`),
    list.status === 'optimal' ? '' : `${words.shortList} ${why}`.trimEnd(),
    states.length < list.count ? words.unjudged(states.length, list.count) : '',
    unproven > 0 ? words.unprovenStates(unproven) : '',
    infeasible > 0 ? words.infeasibleStates(infeasible) : '',
  ].filter(Boolean);
}

/** What a plan does to N-1 and the indices, from today to its end. Null is a job under way. */
export function describeOutageChange(change: OutageChange | null): string[] {
  if (change?.status !== 'done') return [words.change[change?.status ?? 'pending']];
  const { today, after, defaults, switchingHours } = change;
  const both = (text: (figures: OutageFigures) => string): string => `${text(today)} → ${text(after)}`;
  const [{ names, change: phrases }, figure] = [
    words,
    (field: keyof OutageFigures, decimals: number): string => both((state) => fixed(state[field], decimals)),
  ];
  const dark = both(({ leaveDark, faults }) => phrases.of(fixed(leaveDark, 0), fixed(faults, 0)));
  const tally = {
    unproven: today.unproven + after.unproven,
    infeasible: today.infeasible + after.infeasible,
  };
  return [
    phrases.faults(dark, figure('limited', 0), `${figure('worstKw', 0)} kW`),
    `${names.saifi} ${figure('saifi', 3)}; ${names.saidiH} ${figure('saidiH', 3)} h; ${names.ensKwh} ${phrases.ens(figure('ensKwh', 0))}.`,
    words.checked(plain(switchingHours)),
    ...doubtsOf({ ...tally, faults: today.faults + after.faults, missing: 0 }),
    describeDefaults(defaults),
  ].filter(Boolean);
}
