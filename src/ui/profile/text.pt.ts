import { fixed, pu } from '../../words/common/numbers';
import type { en } from './text.en';

export const pt: typeof en = {
  file: 'perfil de tensão',
  inPu: (name) => `${name} (pu)`,
  title: 'Tensão ao longo do alimentador',
  voltageAxis: 'Tensão, pu',
  distanceAxis: { km: 'Distância da fonte, km', ohm: 'Impedância das linhas desde a fonte, Ω' },
  units: { km: 'km', ohm: 'Ω' },
  distanceColumn: (state, unit) => `${state}, desde a fonte (${unit})`,
  away: (distance, unit) => `a ${fixed(distance, 2)} ${unit} da fonte`,
  keys: 'Gráfico de tensão. As setas para os lados leem cada barra, e Enter a seleciona.',
  busColumn: 'Barra',
  today: 'Atual',
  todayLowest: 'Fase mais baixa, atual',
  phases: 'Fase',
  phase: (phase) => `Fase ${phase}`,
  shown: 'Na tela',
  byFeeder: 'Na tela, com a cor de cada alimentador',
  limits: 'Limites',
  limit: (value) => `limite de ${pu(value, 3)}`,
  moved: (count) => `${fixed(count, 0)} ${count === 1 ? 'movido' : 'movidos'} para a tensão atual`,
  lowest: (value, bus) =>
    value === null ? 'fluxo de potência sem solução' : `mínima de ${pu(value)} na barra ${bus}`,
  bus: (id) => `Barra ${id}`,
  range: (lower, upper) => `${pu(lower, 3)} a ${pu(upper, 3)}`,
};
