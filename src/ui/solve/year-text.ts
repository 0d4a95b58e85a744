/** The words of runs over steps. The first screen must not import this. */
import { localised } from '../../words/common/locale';
import { fixed } from '../../words/common/numbers';

const en = {
  ends: { first: 'First step', last: 'Last step' },
  days: { first: 'First day', last: 'Last day' },
  chosen: (count: number, all: number): string =>
    count === all ? `All ${fixed(all, 0)} steps.` : `${fixed(count, 0)} of ${fixed(all, 0)} steps.`,
  objectiveNotes: {
    sum: 'The limits must hold in each.',
    worst: 'The worst loss is that of the step that loses most.',
    regret: 'Regret is a step’s loss less the least that it could lose, so this is slow for many steps.',
  },
  scales: (scenario: string): string => `The profiles scale ${scenario}, the scenario shown.`,
  breachHours: 'In breach',
  notable: 'Notable steps of the result',
  extremes: {
    peakLossKw: 'Highest loss',
    vMinPu: 'Lowest voltage',
    vMaxPu: 'Highest voltage',
    loading: 'Highest loading',
  },
  showStep: 'Show the result at this step',
  pricing: 'Pricing every step…',
};

const pt: typeof en = {
  ends: { first: 'Primeiro passo', last: 'Último passo' },
  days: { first: 'Primeiro dia', last: 'Último dia' },
  chosen: (count, all) =>
    count === all ? `Todos os ${fixed(all, 0)} passos.` : `${fixed(count, 0)} de ${fixed(all, 0)} passos.`,
  objectiveNotes: {
    sum: 'Os limites valem em cada um.',
    worst: 'O pior caso é o passo que mais perde.',
    regret:
      'O arrependimento são as perdas de um passo menos o mínimo que ele poderia perder; por isso é lento com muitos passos.',
  },
  scales: (scenario) => `As curvas multiplicam ${scenario}, o cenário exibido.`,
  breachHours: 'Fora dos limites',
  notable: 'Passos notáveis do resultado',
  extremes: {
    peakLossKw: 'Maiores perdas',
    vMinPu: 'Menor tensão',
    vMaxPu: 'Maior tensão',
    loading: 'Maior carregamento',
  },
  showStep: 'Exibir o resultado neste passo',
  pricing: 'Calculando cada passo…',
};

export const yearText = localised(en, pt);
