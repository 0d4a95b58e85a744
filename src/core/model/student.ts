/** Each student's own loads. Links and files rest on these numbers, so a change here needs a new version of both. */
import type { BusPower, Case } from './case';
import { seededRandom } from './random';
import type { SetWork } from './set-work';

/** Draws are tried in turn, each as a share of the lecturer's spread. The last leaves the loads as they are. */
export const DRAW_WIDTHS = [1, 1, 1, 1, 0.5, 0.5, 0.25, 0.1, 0] as const;

/** A name or number without its case, accents and spaces. It is empty if nothing else was typed. */
export function studentKey(name: string): string {
  const letters = name.normalize('NFKD').toLowerCase().toUpperCase();
  return letters.replace(/[\u0300-\u036f]|[\s\p{Cc}\p{Cf}]/gu, '');
}

/** FNV-1a over UTF-16 code units. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}

/**
 * The feeder with one of a student's draws. A bus has one factor, in whole thousandths, for its P and Q in every
 * scenario. Only integer hashing and IEEE arithmetic are used, so every engine gives the same numbers.
 */
export function drawnCase({ case: source, spread }: SetWork, student: string, draw: number): Case {
  if (!spread || DRAW_WIDTHS[draw] === 0) return source;
  const random = seededRandom(hashOf(`${spread.seed}/${draw}/${studentKey(student)}`));
  const reach = 10 * spread.percent * DRAW_WIDTHS[draw];
  const factors = new Map(source.buses.map(({ id }) => [id, 1000 + Math.round(reach * (2 * random() - 1))]));
  function scaled<Item extends Partial<BusPower>>(item: Item, bus: string): Item {
    const times = (power: number): number => Math.round(power * (factors.get(bus) ?? 1000) * 1000) / 1e6;
    return {
      ...item,
      ...(item.pKw !== undefined && { pKw: times(item.pKw) }),
      ...(item.qKvar !== undefined && { qKvar: times(item.qKvar) }),
    };
  }
  return {
    ...source,
    buses: source.buses.map((bus) => scaled(bus, bus.id)),
    scenarios: source.scenarios.map(({ name, changes }) => ({
      name,
      changes: changes.map((change) => scaled(change, change.bus)),
    })),
  };
}

export function loadsChecksum({ buses, scenarios }: Case): string {
  const items = [...buses, ...scenarios.flatMap(({ changes }) => changes)];
  const loads = JSON.stringify(items.map(({ pKw, qKvar }) => [pKw, qKvar]));
  return hashOf(loads).toString(16).padStart(8, '0');
}
