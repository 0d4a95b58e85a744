import type { SwitchMove } from '../../core/model/state';
import type { MovedLimit, Violation } from '../../core/evaluation/limits/report';
import type { Reason, ReasonCode } from '../../core/run/events';
import { fixed, kw, pu } from '../common/numbers';
import { listed } from '../common/phrases';
import { shown } from '../common/scenario-names';

const kvar = (value: number): string => `${fixed(value, 2)} kvar`;

const at = ({ bus, node }: Pick<Violation, 'bus' | 'node'>): string => [bus, node ?? []].flat().join('.');

const VIOLATIONS: Record<Violation['kind'], (violation: Violation) => string> = {
  vmin: ({ value, limit, ...place }) =>
    `a barra ${at(place)} está em ${pu(value, 5)}, abaixo do limite inferior de ${pu(limit, 3)}`,
  vmax: ({ value, limit, ...place }) =>
    `a barra ${at(place)} está em ${pu(value, 5)}, acima do limite superior de ${pu(limit, 3)}`,
  current: ({ branch, end, value, limit }) =>
    `o ramo ${branch} conduz ${fixed(value, 1)} A${end ? ' no lado de origem' : ''}, acima da capacidade de ${fixed(limit, 1)} A`,
  'dark-phase': (violation) => `uma carga no nó ${at(violation)} ficou sem alimentação`,
  backwards: ({ branch }) => `o regulador ${branch} é alimentado ao contrário`,
  pmin: ({ bus, value, limit }) => `a fonte ${bus} fornece ${kw(value)}, abaixo do mínimo de ${kw(limit)}`,
  pmax: ({ bus, value, limit }) => `a fonte ${bus} fornece ${kw(value)}, acima do máximo de ${kw(limit)}`,
  qmin: ({ bus, value, limit }) =>
    `a fonte ${bus} fornece ${kvar(value)}, abaixo do mínimo de ${kvar(limit)}`,
  qmax: ({ bus, value, limit }) => `a fonte ${bus} fornece ${kvar(value)}, acima do máximo de ${kvar(limit)}`,
};

export function describeViolation(violation: Violation): string {
  return VIOLATIONS[violation.kind](violation);
}

export function describeMovedLimit(moved: MovedLimit): string {
  return `${describeViolation(moved)} (cenário ${shown(moved.scenario)})`;
}

export function describeMove({ action, branch, bus, switch: name }: SwitchMove): string {
  const place = bus === undefined ? branch : `${branch} na barra ${bus}`;
  return `${action === 'open' ? 'Abrir' : 'Fechar'} ${name === undefined ? place : `${name} (ramo ${place})`}`;
}

export const NO_CHOICE: string = 'Não havia escolha: nenhuma chave manobrável leva a outro estado radial.';

export function leastBreach({ violations = [] }: Reason): string {
  if (violations.length === 0) return '';
  const [worst] = violations;
  const others = violations.length > 1 ? ` Ao todo, ela viola ${fixed(violations.length, 0)} limites.` : '';
  return ` Na que chegou mais perto, ${describeViolation(worst)} (cenário ${shown(worst.scenario)}).${others}`;
}

export const REASONS: Record<Exclude<ReasonCode, 'limits' | 'no-power-flow'>, (reason: Reason) => string> = {
  estimate: (reason) =>
    `O limite inferior deste método é uma estimativa, então pode haver topologia melhor.${leastBreach(reason)}`,
  'local-search': (reason) =>
    `A troca de ramos só testa topologias vizinhas, então pode haver uma melhor.${leastBreach(reason)}`,
  switchings: ({ branches }) =>
    `Chegar a uma topologia radial exige pelo menos ${branches.length} manobra${branches.length === 1 ? '' : 's'}, mais do que o permitido.`,
  'too-many-vertices': () =>
    'Aqui as perdas nem sempre crescem com cada carga, e o conjunto de incerteza tem vértices demais para testar todos. O pior ponto veio de uma busca local, então pode haver um pior, ou um que viole um limite.',
  'worst-point-unproven': () =>
    'Nenhum ponto encontrado no conjunto de incerteza é pior ou viola um limite, mas nada comprova isso para os pontos entre os vértices.',
  'local-dispatch': () =>
    'O despacho de reativos de alguma topologia é um ótimo local, e nada comprova que não haja outro melhor.',
  'list-too-long': () =>
    'Há mais estados dentro dessa margem do que cabem na lista, que traz só os melhores. Peça uma margem menor.',
  'guided-search': (reason) =>
    `Há estados demais para calcular cada um nas três fases, e nenhum limite exclui os demais.${leastBreach(reason)}`,
  'time-limit': () => 'O tempo acabou antes da comprovação.',
  stopped: () => 'A execução foi interrompida antes do fim.',
  'unproven-exclusion': () =>
    'O fluxo de potência de alguma topologia não convergiu, e nada comprova que ele não tenha solução.',
  'fixed-loop': ({ branches }) =>
    `Ramos que não podem ser abertos fecham uma malha ou unem duas fontes: ${listed(branches)}.`,
  'cut-off': ({ buses }) =>
    `Ramos que não podem ser fechados isolam estas barras de todas as fontes: ${listed(buses)}.`,
};
