import { fixed, pu } from '../../words/common/numbers';
import type { en } from './text.en';

export const pt: typeof en = {
  file: 'perfil de tensão',
  inPu: (name) => `${name} (pu)`,
  title: 'Tensão ao longo do alimentador',
  voltageAxis: 'Tensão, pu',
  busAxis: 'Barras na ordem atual, a partir da fonte',
  busColumn: 'Barra',
  today: 'Atual',
  todayLowest: 'Fase mais baixa, atual',
  phases: 'Fase',
  phase: (phase) => `Fase ${phase}`,
  shown: 'Na tela',
  limits: 'Limites',
  moved: (count) => `${fixed(count, 0)} ${count === 1 ? 'movido' : 'movidos'} para a tensão atual`,
  lowest: (value, bus) =>
    value === null ? 'fluxo de potência sem solução' : `mínima de ${pu(value)} na barra ${bus}`,
  bus: (id) => `Barra ${id}`,
  range: (lower, upper) => `${pu(lower, 3)} a ${pu(upper, 3)}`,
};
