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
  lowest: 'Lowest',
  at: (voltage: string, bus: string): string => `${voltage} at ${bus}`,
  moreBroken: (n: number): string => `and ${fixed(n, 0)} more`,
};
