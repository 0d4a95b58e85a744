import { fixed, pu } from '../../words/common/numbers';

const buses = (n: number): string => `${fixed(n, 0)} ${n === 1 ? 'bus' : 'buses'}`;

export const en = {
  base: 'Base voltage',
  node: (node: number): string => (node === 0 ? 'Ground' : node <= 3 ? `Phase ${node}` : `Node ${node}`),
  phasor: (vPu: number, angleDeg: number): string => `${pu(vPu)} ∠ ${fixed(angleDeg, 1)}°`,
  unbalance: 'Unbalance',
  parallel: 'In parallel',
  buses,
  foldedHere: (n: number): string => `${buses(n)} folded in here`,
  foldedInto: (bus: string): string => `Folded into bus ${bus}`,
  block: (bus: string): string => `Block at bus ${bus}`,
  inBlock: (bus: string): string => `In the block at bus ${bus}`,
  busCount: 'Buses',
  openWithin: 'Open inside',
  some: (names: readonly string[], more: number): string =>
    names.join(', ') + (more > 0 ? ` and ${fixed(more, 0)} more` : ''),
  lowest: 'Lowest',
  at: (voltage: string, bus: string): string => `${voltage} at ${bus}`,
  moreBroken: (n: number): string => `and ${fixed(n, 0)} more`,
};
