import { fixed } from '../common/numbers';
import { listed, quoted } from '../common/phrases';
import { shown } from '../common/scenario-names';
import type * as en from '../en/pins';

export const line = (number: number): string => `Linha ${number}`;
export const leftOut: string = 'Fica de fora.';
export const kept: string = 'Entra na lista, mas sem avaliação.';
export const shifted: typeof en.shifted = ({ by, open }) =>
  `${by < 0 ? 'Subtraindo 1 do' : 'Somando 1 ao'} número de cada barra, ela é radial e abre ${open.join(', ')}.`;

export const causes: typeof en.causes = {
  'not-radial': ({ loop, unfed }) =>
    `Não é radial: ${[
      loop.length > 0 && `os ramos ${listed(loop)} formam um laço`,
      unfed.length > 0 &&
        `nenhuma fonte alcança ${unfed.length > 1 ? 'as barras' : 'a barra'} ${listed(unfed)}`,
    ]
      .filter(Boolean)
      .join('; ')}.`,
  'moves-fixed': ({ branches }) => `Manobra o que está travado ou não tem chave: ${listed(branches)}.`,
  'too-many-switchings': ({ count, most }) =>
    `Exige ${fixed(count, 0)} manobras, e o máximo é ${fixed(most, 0)}.`,
  'unknown-branches': ({ items }) =>
    `O caso não tem ramo ${listed(items.map(quoted), 5)}.${items.some((item) => /\d-\d/.test(item)) ? ' Confira se as barras estão numeradas como neste caso.' : ''}`,
  'too-many-lines': ({ most }) => `Só as primeiras ${fixed(most, 0)} linhas são lidas.`,
  'long-line': ({ most }) => `Tem mais de ${fixed(most, 0)} caracteres.`,
  'no-branches': () => 'Não cita nenhum ramo.',
  'too-many-pins': ({ most }) => `Só as primeiras ${fixed(most, 0)} topologias são lidas.`,
};

export const goal: typeof en.goal = (one) => {
  if (one.kind === 'single') return shown(one.scenario);
  return one.kind === 'sum' ? 'soma de todos' : 'pior de todos';
};

export const placing: typeof en.placing = ({ placing: where, proven, valueKw }) =>
  ({
    equal: proven ? 'ótima' : 'iguala a melhor encontrada',
    above: proven ? 'acima do ótimo' : 'acima da melhor encontrada',
    below: proven ? 'ótima, dentro do gap' : 'supera a melhor encontrada',
    inadmissible: valueKw === null ? 'sem fluxo de potência' : 'viola um limite',
    unscored: 'sem avaliação',
  })[where];

export const notRadial: string = 'não radial';
export const outsideRules: string = 'fora das regras';
