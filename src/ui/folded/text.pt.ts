import { fixed, pu } from '../../words/common/numbers';
import type { en } from './text.en';

const buses = (n: number): string => `${fixed(n, 0)} ${n === 1 ? 'barra' : 'barras'}`;

export const pt: typeof en = {
  base: 'Tensão de base',
  node: (node) => (node === 0 ? 'Terra' : node <= 3 ? `Fase ${node}` : `Nó ${node}`),
  phasor: (vPu, angleDeg) => `${pu(vPu)} ∠ ${fixed(angleDeg, 1)}°`,
  unbalance: 'Desequilíbrio',
  parallel: 'Em paralelo',
  buses,
  foldedHere: (n) => `${buses(n)} ${n === 1 ? 'recolhida' : 'recolhidas'} aqui`,
  foldedInto: (bus) => `Desenhado junto à barra ${bus}`,
  block: (bus) => `Bloco da barra ${bus}`,
  inBlock: (bus) => `No bloco da barra ${bus}`,
  busCount: 'Barras',
  openWithin: 'Abertos no bloco',
  some: (names, more) => names.join(', ') + (more > 0 ? ` e mais ${fixed(more, 0)}` : ''),
  lowest: 'Mínima',
  at: (voltage, bus) => `${voltage} em ${bus}`,
  moreBroken: (n) => `e mais ${fixed(n, 0)}`,
};
