import type * as en from '../en/schedule';

export const FAULTS: typeof en.FAULTS = {
  'needs-steps': () =>
    'O caso não tem perfis. Acrescente-os, ou indique cenários para servirem de passos de uma hora.',
  'needs-dates': () => 'Meses e estações exigem passos com datas, dadas por uma coluna de tempo nos perfis.',
  'no-remote': () =>
    'Nenhum ramo está marcado como telecomandado, e nenhum poderia ser manobrado. Marque-os na coluna "remote".',
  'one-switching-cost': () =>
    'Informe o custo de uma manobra de uma só forma: em kWh, ou em dinheiro com um preço da energia.',
};

export const REASONS: typeof en.REASONS = {
  stopped: 'A busca foi interrompida antes de uma prova.',
  'time-limit': 'O limite de tempo chegou antes de uma prova.',
  'weak-bound':
    'A busca terminou sem prova. Menos mudanças ou menos passos podem reduzir o gap, assim como um limite de tempo longo na linha de comando.',
  'guided-search': 'Com fases, só avaliar todos os estados é uma prova, e eles são muitos.',
  'unproven-exclusion': 'Algum estado tem fluxo de potência ou despacho inconclusivo, e nada o descarta.',
  'not-radial':
    'As chaves que podem ser manobradas não dão nenhum estado radial que alimente todas as cargas.',
};

export function stepsFrom(first: number, last: number): string {
  return first === last ? `o passo ${first}` : `os passos ${first} a ${last}`;
}

export function noneKeeps(steps: string = 'algum período'): string {
  return `Nenhum estado que as chaves permitem respeita os limites durante ${steps}.`;
}

export function noneFound(steps: string): string {
  return `Não foi encontrado um estado que respeite os limites durante ${steps}.`;
}
