import { fixed } from '../../words/common/numbers';
import { en } from './text.en';

export const pt: typeof en = {
  shapes: {
    source: 'Fonte',
    open: 'Aberta',
    opened: 'Aberta, estava fechada',
    closed: 'Fechada, estava aberta',
    broken: 'Limite violado',
    switch: 'Chave fechada',
  },
  brokenNear: 'Limites violados aqui e nas proximidades',
  step: 'Passo do plano',
  loop: 'Malha',
  transferred: 'Carga que muda de alimentador',
  block: 'Bloco de barras',
  load: en.load,
  length: en.length,
  manyFeeders: (count) => `${fixed(count, 0)}, com cores distintas de cada lado de uma interligação`,
  closeUp: 'Mostrado em detalhe',
};
