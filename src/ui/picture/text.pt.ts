import { fixed } from '../../words/common/numbers';
import { en } from './text.en';

export const pt: typeof en = {
  closedSwitch: 'Chave fechada',
  brokenNear: 'Limites violados aqui e nas proximidades',
  step: 'Passo do plano',
  fault: 'Falta',
  tripped: 'Proteção que atua',
  zone: 'Zona em falta',
  loop: 'Malha',
  block: 'Bloco de barras',
  load: en.load,
  length: en.length,
  manyFeeders: (count) => `${fixed(count, 0)}, com cores distintas de cada lado de uma interligação`,
  closeUp: 'Mostrado em detalhe',
};
