import { kw, plain } from '../../words/common/numbers';
import { en, UNITS } from './text.en';

export const pt: typeof en = {
  glyphs: {
    capacitor: 'Capacitor',
    reactor: 'Reator',
    generator: 'Gerador',
    dispatch: 'Despacho de reativos',
  },
  placed: 'Alocado pela otimização',
  site: 'Barra candidata',
  binds: 'Limite ativo',
  kvar: en.kvar,
  kw: en.kw,
  injected: en.injected,
  range: 'Faixa de despacho',
  between: (least, most) => `${en.kvar(least)} a ${en.kvar(most)}`,
  dispatchColumn: 'Despacho, kvar',
  shuntColumn: 'Capacitor, kvar',
  bindingLimits: 'Limites ativos',
  meaning: 'A redução marginal de perdas ao relaxar o limite: uma estimativa para uma variação pequena.',
  noneBinds: 'Nenhum limite restringe o despacho.',
  noPrices: 'Não foi encontrado despacho dentro dos limites; por isso eles não têm custo marginal.',
  place: { bus: (id) => `Barra ${id}`, branch: (id) => `Ramo ${id}` },
  limits: en.limits,
  price: (savingKw, kind, step) =>
    `custa ${kw(savingKw, savingKw < 0.1 ? 3 : 2)} por ${plain(step)} ${UNITS[kind]}`,
};
