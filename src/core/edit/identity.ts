import { scenarioNames } from '../model/case';
import type { Case } from '../model/case';
import type { Edit } from './edit';

export type ListName = 'buses' | 'branches' | 'scenarios';

/** What each name of a case stands for. A thing keeps its symbol through renames, and a new thing has a new one. */
export type Identity = Readonly<Record<ListName, ReadonlyMap<string, symbol>>>;

const NOTHING: Identity = { buses: new Map(), branches: new Map(), scenarios: new Map() };

function named(known: ReadonlyMap<string, symbol>, names: readonly string[]): ReadonlyMap<string, symbol> {
  if (known.size === names.length && names.every((name) => known.has(name))) return known;
  return new Map(names.map((name) => [name, known.get(name) ?? Symbol(name)]));
}

/** The identity of a case's things, of which those that `known` names are the same things. */
export function identify(source: Case, known: Identity = NOTHING): Identity {
  const [buses, branches] = [source.buses, source.branches].map((items) => items.map(({ id }) => id));
  return {
    buses: named(known.buses, buses),
    branches: named(known.branches, branches),
    scenarios: named(known.scenarios, scenarioNames(source)),
  };
}

/** After an edit that was accepted. */
export function afterRename(identity: Identity, edit: Edit): Identity {
  const rename = (kind: ListName, from: string, to: string): Identity => ({
    ...identity,
    [kind]: new Map([...identity[kind]].map(([name, thing]) => [name === from ? to.trim() : name, thing])),
  });
  if (edit.type === 'rename-bus') return rename('buses', edit.id, edit.name);
  if (edit.type === 'rename-branch') return rename('branches', edit.id, edit.name);
  return edit.type === 'rename-scenario' ? rename('scenarios', edit.scenario, edit.name) : identity;
}
