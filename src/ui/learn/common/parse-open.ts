import type { Case, Topology } from '../../../core/model/case';

/** Ids may hold spaces, so spaces part only what is not an id as it stands. */
export function parseOpen(source: Case, typed: string): Topology | undefined {
  const known = new Set(source.branches.map(({ id }) => id));
  const parts = typed.split(/[,;]/).map((part) => part.trim());
  const ids = parts.flatMap((part) => (known.has(part) ? [part] : part.split(/\s+/))).filter(Boolean);
  return ids.length > 0 ? ids : undefined;
}
