import { drawFactors } from '../model/draw';
import type { Draw } from '../model/draw';
import { BASE_SCENARIO, POWER_FIELDS, scenarioNames, scenarioPowers } from '../model/case';
import type { Bus, BusPower, Case, Scenario, ScenarioChange } from '../model/case';
import { checkCase, RESERVED_NAMES } from '../model/check';
import type { VoltageLimits } from '../model/network';
import { isUnfinished } from './network';

/** Where `buses` is left out, the edit reaches every bus. */
export type CaseEdit =
  | { readonly type: 'add-scenario'; readonly name: string; readonly copyOf: string }
  | { readonly type: 'add-scenarios'; readonly scenarios: readonly Scenario[] }
  | { readonly type: 'delete-scenarios'; readonly names: readonly string[] }
  | { readonly type: 'rename-scenario'; readonly scenario: string; readonly name: string }
  | { readonly type: 'delete-scenario'; readonly scenario: string }
  | { readonly type: 'set-powers'; readonly scenario: string; readonly changes: readonly ScenarioChange[] }
  | {
      readonly type: 'scale-loads';
      readonly scenario: string;
      readonly factor: number;
      readonly buses?: readonly string[];
    }
  | {
      readonly type: 'draw-loads';
      readonly scenario: string;
      readonly draw: Draw;
      readonly buses?: readonly string[];
    }
  | { readonly type: 'set-limits'; readonly limits: VoltageLimits; readonly buses?: readonly string[] };

export type NameProblem = 'empty' | 'taken' | 'reserved';

/** An edit that changes nothing, or that would leave the case invalid, returns the same case. */
export function editCase(source: Case, edit: CaseEdit): Case {
  if ('scenario' in edit && !scenarioNames(source).includes(edit.scenario)) return source;
  switch (edit.type) {
    case 'add-scenario':
      return addScenario(source, edit.name, edit.copyOf);
    case 'add-scenarios':
      return addScenarios(source, edit.scenarios);
    case 'delete-scenarios':
      return deleteScenarios(source, new Set(edit.names));
    case 'rename-scenario':
      return renameScenario(source, edit.scenario, edit.name);
    case 'delete-scenario':
      if (edit.scenario === BASE_SCENARIO) return source;
      return { ...source, scenarios: source.scenarios.filter(({ name }) => name !== edit.scenario) };
    case 'set-powers':
      return setPowers(source, edit.scenario, edit.changes);
    case 'scale-loads':
      return scaleLoads(source, edit.scenario, () => edit.factor, edit.buses);
    case 'draw-loads': {
      const factors = drawFactors(source.buses.length, edit.draw);
      return scaleLoads(source, edit.scenario, (index) => factors[index], edit.buses);
    }
    case 'set-limits':
      return setLimits(source, edit.limits, edit.buses);
  }
}

export function nameProblem(source: Case, name: string): NameProblem | null {
  if (name.trim() === '') return 'empty';
  if (scenarioNames(source).includes(name.trim())) return 'taken';
  return RESERVED_NAMES.has(name.trim()) ? 'reserved' : null;
}

/** The first `count` of stem1, stem2, … that no scenario has. */
export function freeNames(source: Case, stem: string, count: number): string[] {
  const taken = new Set(scenarioNames(source));
  const names: string[] = [];
  for (let n = 1; names.length < count; n++) if (!taken.has(`${stem}${n}`)) names.push(`${stem}${n}`);
  return names;
}

/** The buses that voltage limits apply to, among those named. */
export function limitedBuses(source: Case, buses?: readonly string[]): Bus[] {
  const reaches = reach(buses);
  return source.buses.filter((bus) => !bus.source && reaches(bus));
}

/** The first bus whose limits would not be positive and in order. */
export function busRefusingLimits(
  source: Case,
  limits: VoltageLimits,
  buses?: readonly string[],
): Bus | undefined {
  return limitedBuses(source, buses).find((bus) => {
    const { vMinPu = bus.vMinPu, vMaxPu = bus.vMaxPu } = limits;
    return !(vMinPu > 0 && vMinPu < vMaxPu && Number.isFinite(vMaxPu));
  });
}

/** P and Q times one factor, rounded so that 90 × 1.1 reads 99 and not 99.00000000000001. */
export function scaledLoad({ pKw, qKvar }: BusPower, factor: number): Pick<BusPower, 'pKw' | 'qKvar'> {
  return { pKw: Number((pKw * factor).toPrecision(12)), qKvar: Number((qKvar * factor).toPrecision(12)) };
}

/** The edited case, unless it has a fault that a feeder being built may not have. */
export function ifSound(source: Case, edited: Case): Case {
  return checkCase(edited).every(isUnfinished) ? edited : source;
}

function reach(buses?: readonly string[]): (bus: Bus) => boolean {
  const named = buses && new Set(buses);
  return (bus) => named?.has(bus.id) ?? true;
}

function addScenario(source: Case, name: string, copyOf: string): Case {
  if (nameProblem(source, name)) return source;
  const changes = source.scenarios.find((scenario) => scenario.name === copyOf)?.changes ?? [];
  return { ...source, scenarios: [...source.scenarios, { name: name.trim(), changes }] };
}

function addScenarios(source: Case, added: readonly Scenario[]): Case {
  const names = [...scenarioNames(source), ...added.map(({ name }) => name)];
  if (added.length === 0 || new Set(names).size < names.length) return source;
  return ifSound(source, { ...source, scenarios: [...source.scenarios, ...added] });
}

function deleteScenarios(source: Case, names: ReadonlySet<string>): Case {
  const scenarios = source.scenarios.filter(({ name }) => !names.has(name));
  return scenarios.length === source.scenarios.length ? source : { ...source, scenarios };
}

function renameScenario(source: Case, from: string, to: string): Case {
  if (from === BASE_SCENARIO || nameProblem(source, to)) return source;
  const scenarios = source.scenarios.map((item) =>
    item.name === from ? { ...item, name: to.trim() } : item,
  );
  return { ...source, scenarios };
}

function scaleLoads(
  source: Case,
  scenario: string,
  factorAt: (index: number) => number,
  buses?: readonly string[],
): Case {
  const reaches = reach(buses);
  const powers = scenarioPowers(source, scenario);
  const changes = source.buses.flatMap((bus, index) =>
    reaches(bus) ? [{ bus: bus.id, ...scaledLoad(powers[index], factorAt(index)) }] : [],
  );
  return setPowers(source, scenario, changes);
}

function setPowers(source: Case, scenario: string, changes: readonly ScenarioChange[]): Case {
  const wanted = new Map(changes.map((change) => [change.bus, change]));
  const powers = scenarioPowers(source, scenario);
  const fresh = new Map<string, Partial<BusPower>>();
  source.buses.forEach(({ id }, index) => {
    for (const field of POWER_FIELDS) {
      const value = wanted.get(id)?.[field];
      if (value === undefined || !Number.isFinite(value) || value === powers[index][field]) continue;
      fresh.set(id, { ...fresh.get(id), [field]: value });
    }
  });
  if (fresh.size === 0) return source;
  if (scenario === BASE_SCENARIO) {
    return {
      ...source,
      buses: source.buses.map((bus) => (fresh.has(bus.id) ? { ...bus, ...fresh.get(bus.id) } : bus)),
    };
  }
  const scenarios = source.scenarios.map((item) =>
    item.name === scenario ? { ...item, changes: merged(item.changes, fresh) } : item,
  );
  return { ...source, scenarios };
}

function merged(
  changes: readonly ScenarioChange[],
  fresh: ReadonlyMap<string, Partial<BusPower>>,
): ScenarioChange[] {
  const byBus = new Map(changes.map((change) => [change.bus, change]));
  for (const [bus, values] of fresh) byBus.set(bus, { ...byBus.get(bus), bus, ...values });
  return [...byBus.values()];
}

function setLimits(source: Case, limits: VoltageLimits, named?: readonly string[]): Case {
  if (busRefusingLimits(source, limits, named)) return source;
  const reached = new Set(limitedBuses(source, named));
  const buses = source.buses.map((bus) => {
    const { vMinPu = bus.vMinPu, vMaxPu = bus.vMaxPu } = limits;
    const same = vMinPu === bus.vMinPu && vMaxPu === bus.vMaxPu;
    return same || !reached.has(bus) ? bus : { ...bus, vMinPu, vMaxPu };
  });
  return buses.every((bus, index) => bus === source.buses[index]) ? source : { ...source, buses };
}
