import { fixed, kw } from '../../../words/common/numbers';
import type { en } from './text.en';

export const pt: typeof en = {
  all: (shown) => (shown === 1 ? 'A única topologia radial' : `Todas as ${shown} topologias radiais`),
  best: (shown, all) => `As ${shown} melhores de ${fixed(all, 0)} topologias`,
  found: (shown, all) => `As ${shown} melhores encontradas entre ${fixed(all, 0)} topologias`,
  invalid: (count) => `Corte inválido: ${count} acima do valor real`,
  noneInvalid: 'Nenhuma acima do real',
  zoom: (count) => `Ampliar as ${count} melhores`,
  picture:
    'Perdas reais e estimativa do mestre, por topologia. O controle deslizante abaixo informa os valores.',
  lossAxis: 'Perdas (kW); fora da escala, ficam na borda',
  rankAxis: 'Topologias, em ordem de perdas',
  unrankedAxis: 'Topologias, em ordem dos ramos abertos',
  blind: 'Perdas reais só após a avaliação',
  unpriced: (open) => `Abertas {${open.join(', ')}}: ainda não avaliada.`,
  openAxis: 'Ramo aberto',
  inspect: 'Topologia a examinar',
  truth: (open, lossKw) =>
    `Abertas {${open.join(', ')}}: ${lossKw === null ? 'fluxo de potência sem solução' : `perdas reais de ${kw(lossKw)}`}.`,
  breaksLimit: 'Não é viável.',
  ruledOut: 'O mestre a descarta.',
  estimate: (estimateKw) => `Estimativa de ${kw(estimateKw)}.`,
  excess: (excessKw) => `São ${kw(excessKw)} a mais.`,
  legend: {
    truth: 'Perdas reais',
    estimate: 'Estimativa do mestre',
    visited: 'Avaliada',
    invalid: 'Acima do real: corte inválido',
    infeasible: 'Inviável',
    excluded: 'Descartada',
  },
};
