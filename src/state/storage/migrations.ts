import * as z from 'zod/mini';
import { withoutReservedName } from '../../core/io/link-work';

const firstBody = z.looseObject({
  runs: z.array(z.looseObject({ id: z.int() })),
  parts: z.record(z.string(), z.unknown()),
});

/** Version 2 holds the runs as a part, with the number of the last one. */
function runsAsPart(body: unknown): unknown {
  const { runs, parts, ...rest } = firstBody.parse(body);
  const lastId = Math.max(0, ...runs.map(({ id }) => id));
  return { ...rest, parts: { ...parts, runs: { runs, lastId, chosen: runs.at(-1)?.id ?? null } } };
}

/** The entry at index i rewrites a body of version i + 1 as one of version i + 2. */
export const MIGRATIONS: readonly ((body: unknown) => unknown)[] = [
  (body) => runsAsPart(withoutReservedName(body)),
  // Version 3 adds circuits.
  (body) => body,
  // Version 4 adds places on the globe, and the lengths and paths of branches.
  (body) => body,
  // Version 5 adds profiles, and remote control.
  (body) => body,
  // Version 6 adds customers, priorities, failure rates, repair times and protection.
  (body) => body,
];
