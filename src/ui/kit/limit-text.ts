import { localised } from '../../words/common/locale';
import { pu } from '../../words/common/numbers';

const en = {
  runLimits: { vMinPu: 'Voltage at least', vMaxPu: 'Voltage at most' },
  mixed: 'mixed',
  limitsHint: 'Limits hold in every scenario, at every bus but a source.',
  notPositive: 'Must be above 0.',
  mustBeBelow: (limit: number, bus: string): string =>
    `Must be below ${pu(limit, 3)}, the upper limit at bus ${bus}.`,
  mustBeAbove: (limit: number, bus: string): string =>
    `Must be above ${pu(limit, 3)}, the lower limit at bus ${bus}.`,
};

const pt: typeof en = {
  runLimits: { vMinPu: 'Tensão de no mínimo', vMaxPu: 'Tensão de no máximo' },
  mixed: 'vários',
  limitsHint: 'Os limites valem em todos os cenários e em todas as barras, exceto as fontes.',
  notPositive: 'Deve ser maior que 0.',
  mustBeBelow: (limit, bus) => `Deve ficar abaixo de ${pu(limit, 3)}, o limite superior da barra ${bus}.`,
  mustBeAbove: (limit, bus) => `Deve ficar acima de ${pu(limit, 3)}, o limite inferior da barra ${bus}.`,
};

/** Apart from the editor's words, since the first screen loads these. */
export const limitText = localised(en, pt);
