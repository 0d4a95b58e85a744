import { BRANCH_DEFAULTS, BUS_DEFAULTS } from '../../src/core/model/case';
import type { Branch, Bus, Case } from '../../src/core/model/case';
import { seededRandom } from '../../src/core/model/random';

/**
 * The same network as a utility would keep it: with spare buses, a switch at each end of some branches, parallel
 * branches that cannot be parted, ratings by terminal, sources out of phase and lines out of service.
 */
export function untidy(source: Case, seed: number): Case {
  const random = seededRandom(seed + 2e6);
  const between = (low: number, high: number) => low + (high - low) * random();
  const pick = <Item>(items: readonly Item[]) => items[Math.floor(items.length * random())];
  const feature = (inNetwork: number, atPlace: number) => {
    const on = random() < inNetwork;
    return () => on && random() < atPlace;
  };
  const has = {
    bothEnds: feature(0.5, 0.4),
    charging: feature(0.6, 0.6),
    twin: feature(0.4, 0.2),
    ownRating: feature(0.3, 0.3),
    powerRating: feature(0.25, 0.3),
    angle: feature(0.4, 0.8),
  };
  const sizeKw = Math.max(30, ...source.buses.map((bus) => bus.pKw));
  const dress = (branch: Branch): Branch => ({
    ...branch,
    ...(has.bothEnds() && {
      openEnd: 'any',
      ...(!branch.closed && { openAt: pick(['from', 'to', 'both'] as const) }),
      ...(has.charging() && { bUs: between(-0.5, 3) * sizeKw, gUs: pick([0, between(0, 0.05)]) * sizeKw }),
    }),
    ...(has.ownRating() && { maxFromA: between(0.05, 0.3) * sizeKw }),
    ...(has.powerRating() && { maxKva: between(0.8, 5) * sizeKw }),
  });
  const buses: Bus[] = source.buses.map((bus) =>
    bus.source && has.angle() ? { ...bus, angleDeg: between(-1, 1) } : bus,
  );
  const branches = source.branches.map(dress);
  const line = (id: string, ends: string[], rest: Partial<Branch>): Branch => {
    const [from, to] = random() < 0.5 ? ends : ends.toReversed();
    const shunt = has.charging() && { bUs: between(-0.5, 3) * sizeKw, gUs: between(0, 0.05) * sizeKw };
    const openEnd = pick(['both', 'from', 'to'] as const);
    return dress({
      ...BRANCH_DEFAULTS,
      id,
      from,
      to,
      rOhm: between(0.02, 1),
      xOhm: between(0, 1),
      openEnd,
      ...shunt,
      ...rest,
    });
  };

  for (const [e, branch] of branches.slice().entries()) {
    if (!branch.closed || !has.twin()) continue;
    branches[e] = { ...branch, switchable: false };
    const tap = random() < 0.4 && branch.rOhm + Math.abs(branch.xOhm) > 0 ? between(0.99, 1.01) : branch.tap;
    const twin = line(`${branch.id}b`, [branch.from, branch.to], {
      switchable: false,
      tap,
      maxA: branch.maxA,
    });
    branches.push(tap === branch.tap ? { ...twin, from: branch.from, to: branch.to } : twin);
  }

  const live = source.buses.map(({ id }) => id);
  const spare = Array.from(
    { length: random() < 0.6 ? 1 + Math.floor(3 * random()) : 0 },
    (_, k) => `spare${k + 1}`,
  );
  for (const [k, id] of spare.entries()) {
    buses.push({ ...BUS_DEFAULTS, id, kv: 10, ...(random() < 0.15 && { vMinPu: 0.99 }) });
    for (let links = pick([0, 1, 2, 2, 2, 3]); links > 0; links--) {
      const inner = k > 0 && random() < 0.6;
      const closed = inner && random() < 0.7;
      const switchable = random() < (closed ? 0.6 : 0.9);
      branches.push(
        line(`${id}-${links}`, [id, pick(inner ? spare.slice(0, k) : live)], { closed, switchable }),
      );
    }
  }
  // A load that is dark today, behind spare buses or not.
  if (spare.length > 0 && random() < 0.2) {
    buses.push({ ...BUS_DEFAULTS, id: 'waiting', kv: 10, pKw: between(0.1, 0.5) * sizeKw });
    branches.push(line('waiting-1', ['waiting', pick(spare)], { closed: random() < 0.5 }));
    branches.push(line('waiting-2', ['waiting', pick(live)], { closed: false, switchable: random() < 0.7 }));
  }
  if (random() < 0.1) buses.push({ ...BUS_DEFAULTS, id: 'idle', kv: 10, source: true });
  const outOfService =
    random() < 0.2 ? [line('retired', [live[0], pick(live.slice(1))], { closed: false })] : [];
  return { ...source, buses, branches, ...(outOfService.length > 0 && { outOfService }) };
}
