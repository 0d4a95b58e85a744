import * as z from 'zod/mini';
import { checksum, fitWork, packCase, screenShape, unpackCase } from '../../core/io/link-work';
import type { SharedWork } from '../../core/io/link-work';
import type { Case } from '../../core/model/case';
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

export function toRecord(title: string, { case: source, edited, parts, ...rest }: Kept): StoredRecord {
  const cases = [source];
  const indexed = mapCases(parts, (solved) => {
    const index = cases.indexOf(solved as Case);
    return index < 0 ? cases.push(solved as Case) - 1 : index;
  });
  const body = JSON.stringify({ ...rest, parts: indexed, cases: cases.map(packCase) });
  const { name } = source;
  return {
    version: RECORD_VERSION,
    revision: randomId(),
    title,
    name,
    edited,
    checksum: checksum(body),
    body,
  };
}

/** Null where the value is damaged, or was written by a newer version. */
export function asRecord(value: unknown): StoredRecord | null {
  const { data } = recordSchema.safeParse(value);
  return data && checksum(data.body) === data.checksum ? data : null;
}

export function fromRecord({ version, edited, body }: StoredRecord): Kept | null {
  try {
    const migrated = MIGRATIONS.slice(version - 1).reduce<unknown>(
      (old, next) => next(old),
      JSON.parse(body),
    );
    const { cases: packed, parts, original, ...screen } = bodySchema.parse(migrated);
    const cases = packed.map(unpackCase);
    const [source] = cases;
    if (!source) return null;
    return {
      ...fitWork({ ...screen, case: source }),
      edited,
      parts: mapCases(parts, (index) => cases[Number(index)] ?? null),
      ...(original && { original }),
    };
  } catch {
    return null;
  }
}

/** The records that can be read in a file of stored values by slot. Throws if it is not JSON. */
export function rescued(json: string): Kept[] {
  return Object.values<unknown>(JSON.parse(json)).flatMap((value) => {
    const record = asRecord(value);
    return (record && fromRecord(record)) ?? [];
  });
}
