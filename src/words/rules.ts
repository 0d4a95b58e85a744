/** The conditions that a search ran under, in words. */
import type { SolveOptions } from '../core/run/options';
import { claim as en } from './en/claim';
import { language, localised } from './common/locale';
import { plain } from './common/numbers';
import { claim as pt } from './pt/claim';

export const claimWords = localised(en, pt);
const words = claimWords;

const MOST_LOCKS = 4;
const MOST_SITES = 10;

/** Rounded up, so that a gap is never understated; but not for the last bits of a typed value. */
export function share(value: number): string {
  return Number(value.toPrecision(10)).toLocaleString(language(), {
    style: 'percent',
    maximumSignificantDigits: 3,
    roundingMode: 'ceil',
  });
}

/** Empty where the run places nothing. */
export function describeDevices(options: SolveOptions): string {
  const { capacitors = 0, capacitorKvar = 0, generators = 0, generatorKw = 0, sites } = options;
  const kinds = [
    capacitors > 0 && words.capacitors(capacitors, plain(capacitorKvar)),
    generators > 0 && words.generators(generators, plain(generatorKw)),
  ].filter(Boolean);
  if (kinds.length === 0) return '';
  const where = sites && (sites.length > MOST_SITES ? words.manySites(sites.length) : words.sites(sites));
  return words.devices(kinds.join(words.and), where ?? words.anyBus);
}

/** A phrase to follow "with". Empty where the search has the case's own switches and limits, and no more. */
export function describeRules(options: SolveOptions): string {
  const { lock = [], maxSwitchings, limits, switchable, vMinPu, vMaxPu } = options;
  const rules = [
    describeDevices(options),
    switchable === 'all' && words.everyLine,
    lock.length > 0 && (lock.length > MOST_LOCKS ? words.manyLocks(lock.length) : words.locks(lock)),
    vMinPu !== undefined && words.lowest(`${plain(vMinPu)} pu`),
    vMaxPu !== undefined && words.highest(`${plain(vMaxPu)} pu`),
    limits === 'no-worse' && words.noWorse,
    maxSwitchings !== undefined && words.cap(maxSwitchings),
  ].filter(Boolean);
  return [rules.slice(0, -1).join(', '), rules.at(-1)].filter(Boolean).join(words.and);
}

/** A whole sentence: a clause, led by the rules that it holds under. */
export function underRules(options: SolveOptions, clause: string): string {
  const sentence = words.under(describeRules(options), clause);
  return `${sentence[0].toUpperCase()}${sentence.slice(1)}.`;
}

/** That a topology may lie beyond the cap or the locks. Empty where there are none. */
export function describeNarrowing({ lock = [], maxSwitchings }: SolveOptions): string {
  if (maxSwitchings === undefined) return lock.length > 0 ? words.mayExist.locks : '';
  return words.mayExist[lock.length > 0 ? 'both' : 'cap'];
}
