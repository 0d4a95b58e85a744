import * as z from 'zod/mini';
import { checksum, fitWork, packCase, screenShape, unpackCase } from '../../core/io/link-work';
import type { Work } from '../../core/io/link-work';
import type { Case } from '../../core/model/case';
import { METHOD_NAMES } from '../../core/run/options';
import type { Run } from '../runs';
import { originalSchema } from './original';
import type { Original } from './original';

export type KeptRun = Omit<Run, 'caseKey'>;

/** All that is kept of one case. */
export interface Kept extends Work {
  /** Whether the case differs from the file that it was read from or saved to. */
  readonly edited: boolean;
  readonly runs: readonly KeptRun[];
  readonly parts: Readonly<Record<string, unknown>>;
  readonly original?: Original;
}

/** The entry at index i rewrites a body of version i + 1 as one of version i + 2. */
const MIGRATIONS: readonly ((body: unknown) => unknown)[] = [];

const RECORD_VERSION = MIGRATIONS.length + 1;

const recordSchema = z.object({
  version: z.int().check(z.gte(1), z.lte(RECORD_VERSION)),
  /** New at every write, so that a tab can tell whether another has written since. */
  revision: z.string(),
  title: z.string(),
  edited: z.boolean(),
  checksum: z.string(),
  body: z.string(),
});

export type StoredRecord = z.infer<typeof recordSchema>;

const runSchema = z.looseObject({
  id: z.int(),
  case: z.int(),
  options: z.looseObject({ method: z.enum(METHOD_NAMES), scenarios: z.array(z.string()) }),
  result: z.looseObject({
    schemaVersion: z.literal(1),
    open: z.nullable(z.array(z.string())),
    scenarios: z.array(z.unknown()),
    trace: z.array(z.unknown()),
    runnersUp: z.array(z.unknown()),
  }),
});

const bodySchema = z.object({
  /** The first is the case worked on; the rest are earlier forms of it that runs solved. */
  cases: z.array(z.unknown()).check(z.minLength(1)),
  ...screenShape,
  runs: z.array(runSchema),
  parts: z.record(z.string(), z.unknown()),
  /** The work is whole without it, so one of an unknown version is passed over. */
  original: z.catch(z.optional(originalSchema), undefined),
});

export function randomId(): string {
  const [random] = crypto.getRandomValues(new Uint32Array(1));
  return `${Date.now().toString(36)}-${random.toString(36)}`;
}

export function toRecord(title: string, { case: source, edited, runs, ...rest }: Kept): StoredRecord {
  const cases = [...new Set([source, ...runs.map((run) => run.case)])];
  const body = JSON.stringify({
    ...rest,
    cases: cases.map(packCase),
    runs: runs.map((run) => ({ ...run, case: cases.indexOf(run.case) })),
  });
  return { version: RECORD_VERSION, revision: randomId(), title, edited, checksum: checksum(body), body };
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
    const { cases: packed, runs, parts, original, ...screen } = bodySchema.parse(migrated);
    const cases = packed.map(unpackCase);
    const [source] = cases;
    if (!source) return null;
    const solved = runs.map((run) => ({ ...run, case: cases[run.case] as Case | null }));
    // The checksum vouches for the depths of a result, which only this program writes.
    const sound = solved.filter((run) => run.case) as unknown as KeptRun[];
    return {
      ...fitWork({ ...screen, case: source }),
      edited,
      runs: sound,
      parts,
      ...(original && { original }),
    };
  } catch {
    return null;
  }
}
