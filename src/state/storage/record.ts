import * as z from 'zod/mini';
import {
  checksum,
  fitWork,
  packCase,
  screenShape,
  storedProfiles,
  unpackCase,
} from '../../core/io/link-work';
import type { SharedWork } from '../../core/io/link-work';
import { circuitsFor } from '../../core/io/saved/lazy';
import { packCircuit } from '../../core/io/saved/pack-circuit';
import type { CircuitReader } from '../../core/io/saved/pack-circuit';
import { packProfiles } from '../../core/io/saved/pack-profiles';
import { versionsOf } from '../../core/io/saved/versions';
import type { Circuit } from '../../core/model/circuit';
import type { Case } from '../../core/model/case';
import type { Profiles } from '../../core/model/profiles';
import { MIGRATIONS } from './migrations';
import { originalSchema } from './original';
import type { Original } from './original';

/** All that is kept of one case. */
export interface Kept extends SharedWork {
  /** Whether the case differs from the file that it was read from or saved to. */
  readonly edited: boolean;
  readonly parts: Readonly<Record<string, unknown>>;
  readonly original?: Original;
}

const RECORD_VERSION = MIGRATIONS.length + 1;

const recordSchema = z.object({
  version: z.int().check(z.gte(1), z.lte(RECORD_VERSION)),
  /** New at every write, so that a tab can tell whether another has written since. */
  revision: z.string(),
  title: z.string(),
  /** The case's own name, which version 1 does not give. */
  name: z.optional(z.string()),
  edited: z.boolean(),
  checksum: z.string(),
  body: z.string(),
});

export type StoredRecord = z.infer<typeof recordSchema>;

const bodySchema = z.object({
  /** The first is the case worked on; the rest are earlier forms of it that runs solved. */
  cases: z.array(z.unknown()).check(z.minLength(1)),
  /** Each circuit once, and for each case the place of its own. */
  circuits: z.optional(z.array(z.unknown())),
  circuitOf: z.optional(z.array(z.int())),
  /** Likewise. */
  profiles: z.optional(z.array(storedProfiles)),
  profilesOf: z.optional(z.array(z.int())),
  ...screenShape,
  parts: z.record(z.string(), z.unknown()),
  /** The work is whole without it, so one of an unknown version is passed over. */
  original: z.catch(z.optional(originalSchema), undefined),
});

export function randomId(): string {
  const [random] = crypto.getRandomValues(new Uint32Array(1));
  return `${Date.now().toString(36)}-${random.toString(36)}`;
}

function mapValues(values: unknown, change: (value: unknown) => unknown): Record<string, unknown> {
  return Object.fromEntries(Object.entries(values ?? {}).map(([name, value]) => [name, change(value)]));
}

/** Replaces the `case` of each field of each part, and of each item of a field that is a list. */
function mapCases(parts: Kept['parts'], change: (solved: unknown) => unknown): Kept['parts'] {
  const item = (value: unknown): unknown =>
    typeof value === 'object' && value !== null && 'case' in value
      ? { ...value, case: change(value.case) }
      : value;
  return mapValues(parts, (part) =>
    mapValues(part, (field) => (Array.isArray(field) ? field.map(item) : item(field))),
  );
}

/** A large circuit is megabytes of text, and outlasts most changes. */
const circuitTexts = new WeakMap<Circuit, string>();

function circuitText(circuit: Circuit): string {
  const text = circuitTexts.get(circuit) ?? JSON.stringify(packCircuit(circuit));
  circuitTexts.set(circuit, text);
  return text;
}

/** The very start of a body, which an edit of the network leaves as it is. */
let lastProfiles = { all: [] as readonly Profiles[], text: '{', sum: checksum('{') };

function profilesHead(all: readonly Profiles[]): typeof lastProfiles {
  if (lastProfiles.all.length === all.length && all.every((one, k) => one === lastProfiles.all[k]))
    return lastProfiles;
  const text = all.length > 0 ? `{"profiles":${JSON.stringify(all.map(packProfiles))},` : '{';
  return (lastProfiles = { all, text, sum: checksum(text) });
}

/** The start of a body: all that is large, and that a switching or a run's progress leaves as it is. */
interface BodyHead {
  readonly cases: readonly Case[];
  readonly text: string;
  readonly sum: string;
  readonly version: number;
}

let lastHead: BodyHead | undefined;

function headOf(cases: readonly Case[]): BodyHead {
  if (lastHead?.cases.length === cases.length && lastHead.cases.every((one, k) => one === cases[k]))
    return lastHead;
  const circuits = [...new Set(cases.flatMap(({ circuit }) => circuit ?? []))];
  const circuitOf = cases.map(({ circuit }) => (circuit ? circuits.indexOf(circuit) : -1));
  const phases = `"circuits":[${circuits.map(circuitText).join()}],"circuitOf":[${circuitOf.join()}],`;
  const all = [...new Set(cases.flatMap(({ profiles }) => profiles ?? []))];
  const start = profilesHead(all);
  const timed = `"profilesOf":[${cases.map(({ profiles }) => (profiles ? all.indexOf(profiles) : -1)).join()}],`;
  const text = `${all.length > 0 ? timed : ''}${circuits.length > 0 ? phases : ''}"cases":${JSON.stringify(cases.map(packCase))},`;
  return (lastHead = {
    cases,
    text: start.text + text,
    sum: checksum(text, start.sum),
    version: versionsOf(...cases).record,
  });
}

export function toRecord(title: string, { case: source, edited, parts, ...rest }: Kept): StoredRecord {
  const cases = [source];
  const indexed = mapCases(parts, (solved) => {
    const index = cases.indexOf(solved as Case);
    return index < 0 ? cases.push(solved as Case) - 1 : index;
  });
  const head = headOf(cases);
  const tail = JSON.stringify({ ...rest, parts: indexed }).slice(1);
  const { name } = source;
  return {
    // The oldest version that holds it, so that a tab of an older program reads all that it can.
    version: head.version,
    revision: randomId(),
    title,
    name,
    edited,
    checksum: checksum(tail, head.sum),
    body: head.text + tail,
  };
}

/** Null where the value is damaged, or was written by a newer version. */
export function asRecord(value: unknown): StoredRecord | null {
  const { data } = recordSchema.safeParse(value);
  return data && checksum(data.body) === data.checksum ? data : null;
}

function casesOf(
  {
    cases,
    circuits = [],
    circuitOf = [],
    profiles = [],
    profilesOf = [],
  }: Pick<z.infer<typeof bodySchema>, 'cases' | 'circuits' | 'circuitOf' | 'profiles' | 'profilesOf'>,
  reader?: CircuitReader,
): (Case | null)[] {
  const unpacked = circuits.map((packed) => reader?.unpack(packed));
  return cases.map((packed, at) => {
    const source = unpackCase(packed, profiles[profilesOf[at]]);
    if (!source || (circuitOf[at] ?? -1) < 0) return source;
    const circuit = unpacked[circuitOf[at]];
    return circuit && reader ? { ...source, circuit: reader.check(circuit, source) } : null;
  });
}

/** A record with a circuit needs its `reader`, which `readRecord` fetches. */
export function fromRecord({ version, edited, body }: StoredRecord, reader?: CircuitReader): Kept | null {
  try {
    const migrated = MIGRATIONS.slice(version - 1).reduce<unknown>(
      (old, next) => next(old),
      JSON.parse(body),
    );
    const { parts, original, open, locked, scenario, ...packed } = bodySchema.parse(migrated);
    const cases = casesOf(packed, reader);
    const [source] = cases;
    if (!source) return null;
    return {
      ...fitWork({ open, locked, scenario, case: source }),
      edited,
      parts: mapCases(parts, (index) => cases[Number(index)] ?? null),
      ...(original && { original }),
    };
  } catch {
    return null;
  }
}

/** Rejects only if the code for circuits cannot be fetched, which says nothing against the record. */
export async function readRecord(record: StoredRecord): Promise<Kept | null> {
  return fromRecord(record, await circuitsFor(record.body));
}

/** The records that can be read in a file of stored values by slot. Rejects if it is not JSON. */
export async function rescued(json: string): Promise<Kept[]> {
  const records = Object.values<unknown>(JSON.parse(json)).flatMap((value) => asRecord(value) ?? []);
  return (await Promise.all(records.map(readRecord))).flatMap((kept) => kept ?? []);
}
