import { OUTAGE_BRANCH_FIELDS, OUTAGE_BUS_FIELDS, POWER_FIELDS } from '../../core/model/case';
import type { Bus, Case, Scenario } from '../../core/model/case';
import { PROFILE_FIELDS } from '../../core/model/profiles';
import type { CommonOptions } from '../../core/run/options';

/** Remembers the answer for each pair, since every view asks at every render. */
function remembered<Item extends object>(
  same: (one: Item, other: Item) => boolean,
): (one: Item, other: Item) => boolean {
  const answers = new WeakMap<Item, WeakMap<Item, boolean>>();
  return (one, other) => {
    if (one === other) return true;
    const known = answers.get(one) ?? new WeakMap<Item, boolean>();
    const answer = known.get(other) ?? same(one, other);
    answers.set(one, known.set(other, answer));
    return answer;
  };
}

/** Where things are drawn, and where they lie, changes no result. What they do in time, and in a fault, is compared apart. */
const ASIDE: ReadonlySet<string> = new Set([
  'x',
  'y',
  'lon',
  'lat',
  'km',
  'path',
  'remote',
  ...PROFILE_FIELDS,
  ...OUTAGE_BUS_FIELDS,
  ...OUTAGE_BRANCH_FIELDS,
]);

function sameItem(one: object, other: object): boolean {
  if (one === other) return true;
  const fields = Object.keys({ ...one, ...other });
  return fields.every((field) => ASIDE.has(field) || Reflect.get(one, field) === Reflect.get(other, field));
}

const sameItems = remembered<readonly object[]>(
  (one, other) => one.length === other.length && one.every((item, i) => sameItem(item, other[i])),
);

/** A change to the value that the bus has anyway is no change. */
function samePowers(buses: readonly Bus[], one: Scenario, other: Scenario): boolean {
  if (one.changes === other.changes) return true;
  const [first, second] = [one, other].map(({ changes }) => new Map(changes.map((at) => [at.bus, at])));
  return buses.every((bus) =>
    POWER_FIELDS.every(
      (field) => (first.get(bus.id)?.[field] ?? bus[field]) === (second.get(bus.id)?.[field] ?? bus[field]),
    ),
  );
}

const differing = new WeakMap<Case, WeakMap<Case, ReadonlySet<string>>>();

/** The scenarios of `solved` that `source`, which has the same buses, lacks or gives other powers. */
function changedScenarios(solved: Case, source: Case): ReadonlySet<string> {
  const known = differing.get(solved) ?? new WeakMap<Case, ReadonlySet<string>>();
  let names = known.get(source);
  if (!names) {
    const now = new Map(source.scenarios.map((scenario) => [scenario.name, scenario]));
    const changed = solved.scenarios.filter((scenario) => {
      const other = now.get(scenario.name);
      return !other || !samePowers(source.buses, scenario, other);
    });
    names = new Set(changed.map(({ name }) => name));
    differing.set(solved, known.set(source, names));
  }
  return names;
}

function sameNetwork(one: Case, other: Case): boolean {
  return sameItems(one.branches, other.branches) && sameItems(one.buses, other.buses);
}

const sameNumbers = remembered<readonly number[]>(
  (one, other) => one.length === other.length && one.every((value, k) => value === other[k]),
);

type StepValues = number | readonly number[] | undefined;

function sameSeries(one: StepValues, other: StepValues): boolean {
  return typeof one === 'object' && typeof other === 'object' ? sameNumbers(one, other) : one === other;
}

/** Whether the same buses have the same powers at the same steps. Neither a shape's name counts, nor one that no bus follows. */
const sameSteps = remembered<Case>((one, other) => {
  const [first, second] = [one.profiles, other.profiles];
  if (!first || !second) return first === second;
  const [was, is] = [first, second].map(
    ({ shapes }) =>
      new Map<string | undefined, StepValues>(shapes.map(({ name, factors }) => [name, factors])),
  );
  return (
    first.shapes[0].factors.length === second.shapes[0].factors.length &&
    sameSeries(first.hours, second.hours) &&
    sameSeries(first.minutes, second.minutes) &&
    one.buses.every((bus, i) =>
      PROFILE_FIELDS.every((field) => sameSeries(was.get(bus[field]), is.get(other.buses[i][field]))),
    )
  );
});

type Timed = Pick<CommonOptions, 'step' | 'steps'>;

function sameStepsFor({ step, steps }: Timed, one: Case, other: Case): boolean {
  return (step ?? steps) === undefined || sameSteps(one, other);
}

/**
 * Whether two cases have the same network, scenarios and steps, however they are drawn and however they came by them.
 * The steps do not count for options that use none.
 */
export function sameData(one: Case, other: Case, options: Timed = { steps: 'all' }): boolean {
  return (
    one.scenarios.length === other.scenarios.length &&
    sameNetwork(one, other) &&
    sameStepsFor(options, one, other) &&
    changedScenarios(one, other).size === 0
  );
}

function sameFields<Item>(
  one: readonly Item[],
  other: readonly Item[],
  fields: readonly (keyof Item)[],
): boolean {
  if (one === other) return true;
  return (
    one.length === other.length &&
    one.every((item, i) => fields.every((field) => item[field] === other[i][field]))
  );
}

/** Whether two cases agree in what only the studies of faults read. Lengths count, as a rate may be per km. */
export const sameOutageData = remembered<Case>(
  (one, other) =>
    sameFields(one.buses, other.buses, [...OUTAGE_BUS_FIELDS, 'lon', 'lat']) &&
    sameFields(one.branches, other.branches, [...OUTAGE_BRANCH_FIELDS, 'km']) &&
    one.branches.every(
      ({ path }, e) => path === other.branches[e].path || String(path) === String(other.branches[e].path),
    ),
);

interface SolvedOn {
  readonly case: Case;
  readonly options: Timed & { readonly scenarios: readonly string[] };
}

/** Whether a case holds all that a run solved. Scenarios that the run did not use may come and go. */
export function isCurrent({ case: solved, options }: SolvedOn, source: Case): boolean {
  if (solved === source) return true;
  if (!sameNetwork(solved, source) || !sameStepsFor(options, solved, source)) return false;
  const changed = changedScenarios(solved, source);
  return changed.size === 0 || !options.scenarios.some((name) => changed.has(name));
}

/** Whether a switch state of one case means the same in another: they have the same branches, joined alike. */
export function sameBranches({ branches: one }: Case, { branches: other }: Case): boolean {
  if (one === other) return true;
  return (
    one.length === other.length &&
    one.every(({ id, from, to }, e) => id === other[e].id && from === other[e].from && to === other[e].to)
  );
}
