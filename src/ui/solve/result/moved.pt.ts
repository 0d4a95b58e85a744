import { fixed } from '../../../words/common/numbers';
import { counted } from '../../../words/common/phrases';
import type { en } from './moved.en';

export const pt: typeof en = {
  zoomTo: (branch) => `Ampliar em ${branch}`,
  summary: (loads, power) => `${counted(loads, 'carga muda', 'cargas mudam')} de alimentador: ${power}`,
  table: 'Carga que muda de alimentador',
  from: 'De',
  to: 'Para',
  loads: 'Cargas',
  substation: 'Subestação',
  select: (loads, from, to) =>
    `Selecionar ${counted(loads, 'carga transferida', 'cargas transferidas')} de ${from} para ${to}`,
  largest: (shown, all) => `As ${shown} maiores de ${fixed(all, 0)} transferências.`,
};
