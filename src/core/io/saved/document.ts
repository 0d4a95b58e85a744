import * as z from 'zod/mini';
import { BRANCH_DEFAULTS, BUS_DEFAULTS, OPEN_ENDS, PARTINGS, PROTECTION_KINDS } from '../../model/case';
import type { Branch, Case } from '../../model/case';
import { checkCase, pathOf } from '../../model/check';
import { isUnfinished } from '../../edit/network';
import { InputError, refuse, refuseAll } from '../../model/faults';
import type { Expectation, Fault } from '../../model/faults';
import { filled, packCircuit } from './pack-circuit';
import type { CircuitReader } from './pack-circuit';
import { packProfiles, profilesSchema, unpackProfiles } from './pack-profiles';
import { findRepeatedKey } from './keys';
import { versionsOf } from './versions';
import { nestingOf, withinLimit } from '../common/limits';
import { parsePython } from '../pandapower/python-json';

export const CASE_FORMAT = 'openpoint-case';

type Document = Record<string, unknown>;

/** The entry at index i rewrites a document of version i + 1 as one of version i + 2. */
const MIGRATIONS: readonly ((document: Document) => Document)[] = [
  // Version 2 only adds optional fields.
  (document) => document,
  // Version 3 adds the circuit.
  (document) => document,
  // Version 4 adds places on the globe, and the lengths and paths of branches.
  (document) => document,
  // Version 5 adds profiles, and remote control.
  (document) => document,
  // Version 6 adds customers, priorities, failure rates, repair times and protection.
  (document) => document,
];

export const CASE_VERSION = MIGRATIONS.length + 1;

const maybeNumber = z.exactOptional(z.number());
const maybeFlag = z.exactOptional(z.boolean());
const maybeText = z.exactOptional(z.string());
const powers = { pKw: maybeNumber, qKvar: maybeNumber, genKw: maybeNumber, genKvar: maybeNumber };

const busShape = {
  id: z.string(),
  kv: z.number(),
  source: maybeFlag,
  ...powers,
  vPu: maybeNumber,
  angleDeg: maybeNumber,
  vMinPu: maybeNumber,
  vMaxPu: maybeNumber,
  shuntKvar: maybeNumber,
  shuntKw: maybeNumber,
  pMinKw: maybeNumber,
  pMaxKw: maybeNumber,
  qMinKvar: maybeNumber,
  qMaxKvar: maybeNumber,
  loadProfile: maybeText,
  qProfile: maybeText,
  genProfile: maybeText,
  customers: maybeNumber,
  priority: maybeNumber,
  x: maybeNumber,
  y: maybeNumber,
  lon: maybeNumber,
  lat: maybeNumber,
};

const branchShape = {
  id: z.string(),
  from: z.string(),
  to: z.string(),
  rOhm: z.number(),
  xOhm: z.number(),
  closed: maybeFlag,
  switchable: maybeFlag,
  remote: maybeFlag,
  maxA: maybeNumber,
  maxFromA: maybeNumber,
  maxKva: maybeNumber,
  bUs: maybeNumber,
  gUs: maybeNumber,
  openEnd: z.exactOptional(z.enum(OPEN_ENDS)),
  openAt: z.exactOptional(z.enum(PARTINGS)),
  fromSwitch: maybeText,
  toSwitch: maybeText,
  tap: maybeNumber,
  line: maybeFlag,
  km: maybeNumber,
  failuresPerYear: maybeNumber,
  repairH: maybeNumber,
  protection: z.exactOptional(z.enum(PROTECTION_KINDS)),
  path: z.exactOptional(z.array(z.tuple([z.number(), z.number()]))),
};

const changeShape = { bus: z.string(), ...powers };

const documentSchema = z.strictObject({
  format: z.string(),
  version: z.number(),
  name: z.string(),
  description: maybeText,
  credit: maybeText,
  buses: z.array(z.strictObject(busShape)),
  branches: z.array(z.strictObject(branchShape)),
  outOfService: z.exactOptional(z.array(z.strictObject(branchShape))),
  circuit: z.optional(z.unknown()),
  profiles: z.optional(profilesSchema),
  scenarios: z.exactOptional(
    z.array(z.strictObject({ name: z.string(), changes: z.array(z.strictObject(changeShape)) })),
  ),
});

export interface Reading {
  readonly file?: string;
  /** Whether a feeder still being built is read too. */
  readonly unfinished?: boolean;
  /** Without it, a circuit is an unknown field. */
  readonly circuits?: CircuitReader;
}

/** The case in `text`, which is already parsed into `value`. */
export function readDocument(value: unknown, text: string, { file, unfinished, circuits }: Reading): Case {
  const document = migrated(value, file);
  for (const part of ['buses', 'branches', 'outOfService'] as const) {
    if (Array.isArray(document[part]))
      withinLimit(part === 'buses' ? part : 'branches', document[part].length, file);
  }
  const repeated = findRepeatedKey(text);
  if (repeated)
    refuse({ code: 'repeated-column', column: repeated.key, place: { file, row: repeated.line } });
  const parsed = documentSchema.safeParse(document, { reportInput: true });
  if (!parsed.success)
    throw new InputError(parsed.error.issues.flatMap((issue) => schemaFaults(issue, file)));
  const {
    format: _format,
    version: _version,
    buses,
    branches,
    outOfService,
    circuit: packed,
    profiles,
    scenarios = [],
    ...about
  } = parsed.data;
  if (packed !== undefined && !circuits) refuse({ code: 'unknown-field', name: 'circuit', place: { file } });
  const circuit = packed === undefined ? undefined : circuits?.unpack(packed, file);
  const source: Case = {
    ...about,
    buses: buses.map((bus) => filled(BUS_DEFAULTS, bus)),
    branches: branches.map((branch) => filled(BRANCH_DEFAULTS, branch)),
    ...(outOfService?.length && {
      outOfService: outOfService.map((branch) => filled(BRANCH_DEFAULTS, branch)),
    }),
    ...(circuit && { circuit }),
    ...(profiles && { profiles: unpackProfiles(profiles, file) }),
    scenarios,
  };
  const faults = checkCase(source, (part) => ({ file, ...pathOf(part) }));
  refuseAll(unfinished ? faults.filter((fault) => !isUnfinished(fault)) : faults);
  if (circuit) circuits?.check(circuit, source, file);
  return source;
}

/** Whether JSON starts as a case of a version that has profiles, and so may be far larger than any other. */
export function mayHoldProfiles(text: string): boolean {
  return Number(/"openpoint-case",\s*"version":\s*(\d+)/.exec(text.slice(0, 200))?.[1]) >= 5;
}

export function parseJson(text: string, file?: string): unknown {
  withinLimit(mayHoldProfiles(text) ? 'profileBytes' : 'bytes', text.length, file);
  withinLimit('nesting', nestingOf(text), file);
  const bare = text.replace(/^\uFEFF/, '');
  try {
    // pandapower writes NaN and Infinity, which our own format does not allow.
    const value = parsePython(bare);
    return isDocument(value) && /NaN|Infinity/.test(bare) ? JSON.parse(bare) : value;
  } catch (error) {
    return refuse({ code: 'not-json', cause: error instanceof Error ? error.message : '', place: { file } });
  }
}

function isDocument(value: unknown): value is Document {
  return typeof value === 'object' && value !== null && 'format' in value && value.format === CASE_FORMAT;
}

function migrated(value: unknown, file?: string): Document {
  if (!isDocument(value)) refuse({ code: 'not-a-case', place: { file } });
  const { version } = value;
  const place = { file, field: 'version' };
  if (version === undefined) refuse({ code: 'missing-value', place });
  if (typeof version !== 'number' || !Number.isInteger(version)) {
    refuse({ code: 'bad-value', value: shown(version), expected: 'whole', place });
  }
  if (version < 1) refuse({ code: 'bad-value', value: shown(version), expected: 'positive', place });
  if (version > CASE_VERSION) refuse({ code: 'newer-format', version, supported: CASE_VERSION, place });
  return MIGRATIONS.slice(version - 1).reduce((document, migrate) => migrate(document), value);
}

const EXPECTED: Partial<Record<string, Expectation>> = {
  number: 'number',
  string: 'text',
  boolean: 'boolean',
  array: 'list',
  tuple: 'list',
  object: 'object',
};

export function schemaFaults(issue: z.core.$ZodIssue, file?: string): Fault[] {
  const path = issue.path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`));
  const place = { file, field: path.join('').slice(1) || undefined };
  if (issue.code === 'unrecognized_keys')
    return issue.keys.map((name) => ({ code: 'unknown-field', name, place }));
  if (issue.input === undefined) return [{ code: 'missing-value', place }];
  if (issue.path.at(-2) === 'path')
    return [{ code: 'bad-value', value: shown(issue.input), expected: 'point', place }];
  const choice = issue.path.at(-1) === 'protection' ? 'protection' : 'open-end';
  const expected = issue.code === 'invalid_type' ? (EXPECTED[issue.expected] ?? 'object') : choice;
  return [{ code: 'bad-value', value: shown(issue.input), expected, place }];
}

export function shown(value: unknown): string {
  if (typeof value === 'number') return String(value);
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  return Array.isArray(value) ? '[…]' : '{…}';
}

/** One bus, branch or change to a line, and no default, so that files read and compare well. */
export function serializeCase(source: Case): string {
  const {
    name,
    description,
    credit,
    buses,
    branches,
    outOfService = [],
    circuit,
    profiles,
    scenarios,
  } = source;
  const busLines = buses.map((bus) => line(bus, busShape, BUS_DEFAULTS));
  const branchLine = (branch: Branch): string => line(branch, branchShape, BRANCH_DEFAULTS);
  const scenarioLines = scenarios.map((scenario) => {
    const changes = scenario.changes.map((change) => line(change, changeShape, {}));
    return `{ "name": ${JSON.stringify(scenario.name)}, "changes": ${list(changes, '    ')} }`;
  });
  const entries = [
    ...pairs(
      Object.entries({ format: CASE_FORMAT, version: versionsOf(source).file, name, description, credit }),
    ),
    `"buses": ${list(busLines, '  ')}`,
    `"branches": ${list(branches.map(branchLine), '  ')}`,
    ...(outOfService.length > 0 ? [`"outOfService": ${list(outOfService.map(branchLine), '  ')}`] : []),
    ...(circuit ? [`"circuit": ${partsText(packCircuit(circuit))}`] : []),
    `"scenarios": ${list(scenarioLines, '  ')}`,
    ...(profiles ? [`"profiles": ${partsText(packProfiles(profiles))}`] : []),
  ];
  return `{\n  ${entries.join(',\n  ')}\n}\n`;
}

/** One element or shape to a line, without spaces: there may be tens of thousands. */
function partsText(packed: object): string {
  const parts = Object.entries(packed)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => {
      const items = Array.isArray(value) && value.map((item) => JSON.stringify(item));
      return `"${key}": ${items ? list(items, '    ') : JSON.stringify(value)}`;
    });
  return `{\n    ${parts.join(',\n    ')}\n  }`;
}

function pairs(entries: readonly (readonly [string, unknown])[]): string[] {
  return entries.flatMap(([key, value]) => (value === undefined ? [] : `"${key}": ${JSON.stringify(value)}`));
}

function line(item: object, shape: object, defaults: Document): string {
  const values: Document = { ...item };
  const keys = Object.keys(shape).filter((key) => values[key] !== defaults[key]);
  return `{ ${pairs(keys.map((key) => [key, values[key]])).join(', ')} }`;
}

function list(lines: readonly string[], indent: string): string {
  return lines.length === 0 ? '[]' : `[\n${indent}  ${lines.join(`,\n${indent}  `)}\n${indent}]`;
}
