import type { plan as en } from '../en/plan';
import { counted } from '../common/phrases';
import { shown } from '../common/scenario-names';

const buses = (ids: string, count: number): string => `${count === 1 ? 'a barra' : 'as barras'} ${ids}`;

export const plan: typeof en = {
  close: 'Fechar',
  open: 'Abrir',
  parallels: (sources) => `Põe em paralelo as fontes ${sources.join(' e ')}`,
  parts: (sources) => `Separa as fontes ${sources.join(' e ')}`,
  feeds: (ids, count) => `Alimenta ${buses(ids, count)}`,
  'makes-loop': 'Fecha uma malha',
  'breaks-loop': 'Abre uma malha',
  dead: 'Manobra um ramo desenergizado',
  ends: 'Muda o lado em que um ramo fica aberto',
  loops: (count) => counted(count, 'malha'),
  unfed: (count) => `${counted(count, 'barra')} sem alimentação`,
  radial: 'Radial',
  unsolved: (names) => `Fluxo de potência sem solução em ${names}`,
  kept: 'Respeitados',
  broken: (scenario) => (scenario === null ? 'Violados' : `Violados em ${shown(scenario)}`),
  more: (count) => `; e mais ${count}`,
  nothingToSwitch: 'O destino é o estado atual, então não há o que manobrar.',
  steps: (numbers, count) => `${count === 1 ? 'no passo' : 'nos passos'} ${numbers}`,
  bestOrder: 'Nenhuma outra ordem destas manobras, fechando antes de abrir, viola menos os limites.',
  bestFound: 'Esta é a melhor ordem encontrada; outra pode violar menos os limites.',
  supplied: 'Nenhuma barra perde a alimentação.',
  startBroken: 'O estado atual está fora dos limites.',
  brokenAfter: (steps) => `O estado fica fora dos limites ${steps}.`,
  allKept: 'Todos os passos respeitam os limites.',
  paralleledAt: (steps) =>
    `Duas fontes ficam em paralelo ${steps}. O fluxo de potência supõe que estejam em fase: confira antes de fechar.`,
  paralleledAtAngles: (steps) =>
    `Duas fontes ficam em paralelo ${steps}. O fluxo de potência usa os ângulos do caso: confira-os antes de fechar.`,
  dropsBuses: (ids, count) =>
    `O destino desliga ${buses(ids, count)}, hoje com alimentação. Um plano nunca desliga uma barra.`,
  'dark-phase': (ids) => `Este estado deixa sem alimentação uma fase de uma carga, em ${ids}.`,
  backwards: (ids) => `Este estado alimenta um regulador pelo lado da carga: ${ids}.`,
  'no-order': (ids) =>
    `Não foi encontrada uma ordem de manobra de ${ids} em que nenhum passo desligue uma fase ou alimente um regulador pelo lado da carga.`,
  movesFixed: (ids) => `O destino manobra ramos que não têm chave: ${ids}.`,
  notChecked: (byPhase) =>
    `As verificações são fluxos de potência ${byPhase ? 'trifásicos' : 'equilibrados'} em regime permanente. Proteção, níveis de curto-circuito, capacidade das chaves e transitórios não são verificados.`,
  noSaving:
    'A economia não é informada: o estado atual e o destino alimentam barras diferentes, ou um deles não tem solução de fluxo de potência.',
  checkedAt: (steps) =>
    `Os estados intermediários são verificados nas horas de maior perda e carregamento, de tensões extremas e da pior violação, hoje e depois, e em nenhuma outra: ${steps}. A perda de cada estado é a média dessas horas.`,
  stepEnergies: (steps, hours, today, after) =>
    `Os valores anuais vêm do fluxo de potência de cada um dos ${steps} intervalos do caso (${hours} h), nos quais o estado de hoje perde ${today} kWh e o alvo, ${after} kWh.`,
  scaled: (own, hours) => `São uma estimativa: a economia dessas ${own} h é extrapolada para ${hours} h.`,
  stepBreaches: (today, after) =>
    `Os limites declarados são violados por ${today} hoje e por ${after} depois.`,
  oneSaving: 'a economia deste único cenário',
  meanSaving: (count, weighted) => `a economia média ${weighted ? 'ponderada ' : ''}dos ${count} cenários`,
  estimate: (saving, hours) =>
    `Os valores anuais são uma estimativa: supõem que ${saving} vale por ${hours} h ao ano.`,
};
