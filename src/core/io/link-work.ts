import * as z from 'zod/mini';
import {
  BASE_SCENARIO,
  BRANCH_DEFAULTS,
  BUS_DEFAULTS,
  OPEN_ENDS,
  PROTECTION_KINDS,
  scenarioNames,
} from '../model/case';
import type { Case, Topology } from '../model/case';
import { checkCase } from '../model/check';
import { fitOpen } from '../model/open-list';
import type { FaultCode } from '../model/faults';
import type { Profiles } from '../model/profiles';
import { filled, without } from './saved/pack-circuit';
import { profilesSchema, unpackProfiles } from './saved/pack-profiles';
import { BRANCH_COLUMNS, BUS_COLUMNS, SCENARIO_COLUMNS } from './tables/columns';
import type { TableColumn } from './tables/columns';

/** A case with what is set on the screen: what a link and the browser's storage have in common. */
export interface SharedWork {
  readonly case: Case;
  readonly open: Topology;
  readonly locked: readonly string[];
  readonly scenario: string;
}

/** Unlike a file, work may be unfinished, such as a bus not yet linked. These faults no edit can cause. */
const BROKEN: ReadonlySet<FaultCode> = new Set([
  'unknown-id',
  'repeated-id',
  'bad-value',
  'self-loop',
  'reserved-name',
  'wrong-count',
  'too-large',
]);

const KINDS = {
  text: z.string(),
  number: z.number(),
  flag: z.boolean(),
  'open-end': z.enum(OPEN_ENDS),
  protection: z.enum(PROTECTION_KINDS),
  path: z.array(z.tuple([z.number(), z.number()])),
};

function itemsOf(columns: Readonly<Record<string, TableColumn>>): z.ZodMiniType<object[]> {
  const fields = Object.entries(columns).map(([field, { kind, required }]) => [
    field,
    required ? KINDS[kind] : z.optional(KINDS[kind]),
  ]);
  return z.array(z.strictObject(Object.fromEntries(fields)));
}

const { name: _name, ...CHANGE_COLUMNS } = SCENARIO_COLUMNS;

const caseSchema = z.object({
  name: z.string(),
  description: z.optional(z.string()),
  credit: z.optional(z.string()),
  buses: itemsOf(BUS_COLUMNS),
  branches: itemsOf(BRANCH_COLUMNS),
  outOfService: z.optional(itemsOf(BRANCH_COLUMNS)),
  scenarios: z.array(z.object({ name: z.string(), changes: itemsOf(CHANGE_COLUMNS) })),
});

export const screenShape = { open: z.array(z.string()), locked: z.array(z.string()), scenario: z.string() };

/** The case as JSON-safe data without its defaults, and without its circuit and profiles, which are packed apart. */
export function packCase({ circuit: _circuit, profiles: _profiles, ...source }: Case): object {
  return {
    ...source,
    buses: source.buses.map((bus) => without(BUS_DEFAULTS, bus)),
    branches: source.branches.map((branch) => without(BRANCH_DEFAULTS, branch)),
  };
}

/** Profiles as a link or a record holds them. Bad times throw an `InputError`, and `unpackCase` checks their numbers. */
export const storedProfiles = z.pipe(
  profilesSchema.check(z.refine(({ shapes }) => shapes[0]?.factors.length > 0)),
  z.transform((packed) => unpackProfiles(packed)),
);

/** Null where the value is not a sound case. */
export function unpackCase(value: unknown, profiles?: Profiles): Case | null {
  const { data } = caseSchema.safeParse(value);
  if (!data) return null;
  const source = {
    ...data,
    ...(profiles && { profiles }),
    buses: data.buses.map((bus) => filled(BUS_DEFAULTS, bus)),
    branches: data.branches.map((branch) => filled(BRANCH_DEFAULTS, branch)),
    ...(data.outOfService && {
      outOfService: data.outOfService.map((one) => filled(BRANCH_DEFAULTS, one)),
    }),
  } as unknown as Case;
  return checkCase(source, () => ({})).some(({ code }) => BROKEN.has(code)) ? null : source;
}

/**
 * Version 0.1.0 let a scenario be named `all`, and then could not open the work. This gives the scenario a free name
 * in every case of a link's or a record's data, and wherever that data refers to it.
 */
export function withoutReservedName(data: unknown): unknown {
  const json = JSON.stringify(data);
  if (!json.includes('{"name":"all","changes":')) return data;
  let count = 1;
  while (json.includes(`"all${count}"`)) count++;
  const renamed = (name: unknown): unknown => (name === 'all' ? `all${count}` : name);
  return JSON.parse(json, function (this: object, key, value: unknown) {
    if (key === 'scenario' || (key === 'name' && ('changes' in this || 'lossKw' in this)))
      return renamed(value);
    return Array.isArray(value) && (key === 'scenarios' || key === 'chosen') ? value.map(renamed) : value;
  });
}

/** Drops whatever names a switch or a scenario that the case does not have. */
export function fitWork({ case: source, open, locked, scenario }: SharedWork): SharedWork {
  const held = new Set(locked);
  return {
    case: source,
    open: fitOpen(source, open),
    locked: source.branches.filter((b) => b.switchable && held.has(b.id)).map(({ id }) => id),
    scenario: scenarioNames(source).includes(scenario) ? scenario : BASE_SCENARIO,
  };
}

/** FNV-1a in 8 hex digits. It shows up accidental damage, and is no defence against forgery. */
export function checksum(text: string, ofTextBefore: string = '811c9dc5'): string {
  let hash = parseInt(ofTextBefore, 16);
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}
