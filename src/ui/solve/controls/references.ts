import { scenarioNames } from '../../../core/model/case';
import { timelineOf } from '../../../core/model/timeline';
import type { Move } from '../../../state/record/move';
import { sameIds } from '../../../state/switching';
import { language } from '../../../words/common/locale';
import { listCells } from './lists';
import type { Settings } from './settings';
import { siteCells } from './sites';

/** Typed lists with one number for each scenario of a run, in their order. */
const BY_SCENARIO = ['weights', 'generatorOutput'] as const;
type ByScenario = (typeof BY_SCENARIO)[number];

/** Holds the place of a scenario that has no number yet. A run is refused until it is replaced. */
const MISSING = '?';

/** While a run is about the scenario shown, a longer list is for the scenarios ticked if it fits them, or for all. */
function owners({ scope, chosen }: Settings, count: number, names: readonly string[]): readonly string[] {
  const wanted = new Set(chosen);
  const ticked = names.filter((name) => wanted.has(name));
  const isOne = scope === 'shown' || scope === 'year';
  if (isOne && count < 2) return [];
  return scope === 'chosen' || (isOne && ticked.length === count) ? ticked : names;
}

type Numbers = ReadonlyMap<string, string>;

/** The list for other scenarios, each with its own number. It stays as typed if the numbers do. */
function relisted(
  field: ByScenario,
  [before, after]: readonly Settings[],
  [were, are]: readonly (readonly string[])[],
  carry: (numbers: Numbers) => Numbers,
): string {
  const cells = listCells(before[field]);
  const had = owners(before, cells.length, were);
  if (cells.length > had.length) return before[field];
  const numbers = carry(new Map(cells.map((cell, index) => [had[index], cell])));
  const next = owners(after, numbers.size, are).map((name) => numbers.get(name) ?? MISSING);
  while (next.at(-1) === MISSING) next.pop();
  return sameIds(cells, next) ? before[field] : next.join(language() === 'en' ? ', ' : '; ');
}

/** A candidate bus that is gone stays listed, and is refused by name: without any, every bus is a candidate. */
function followSites(typed: string, move: Move): string {
  const sites = typed === '' ? [] : siteCells(typed, move.before);
  const renamed = sites.map((id) => move.renamed('buses', id));
  return sameIds(sites, renamed) ? typed : renamed.join(', ');
}

/** A range is of the steps that it was chosen among. */
function followSteps({ scope }: Settings, { before, after }: Move): Partial<Settings> {
  const [had, has] = [before, after].map((source) => timelineOf(source)?.count);
  return had === has ? {} : { steps: 'all', scope: scope === 'year' && !has ? 'shown' : scope };
}

export function followSettings(settings: Settings, move: Move): Partial<Settings> {
  const chosen = move.list('ticked', 'scenarios', settings.chosen);
  const names = [move.before, move.after].map(scenarioNames);
  const [weights, generatorOutput] = BY_SCENARIO.map((field) =>
    relisted(field, [settings, { ...settings, chosen }], names, (numbers) =>
      move.values(field, 'scenarios', numbers),
    ),
  );
  return {
    chosen,
    weights,
    generatorOutput,
    sites: followSites(settings.sites, move),
    ...followSteps(settings, move),
  };
}

/** A change of the scenarios ticked, in which those that stay keep their numbers. */
export function rescoped(
  settings: Settings,
  change: Pick<Settings, 'chosen'>,
  names: readonly string[],
): Partial<Settings> {
  const [weights, generatorOutput] = BY_SCENARIO.map((field) =>
    relisted(field, [settings, { ...settings, ...change }], [names, names], (numbers) => numbers),
  );
  return { ...change, weights, generatorOutput };
}
