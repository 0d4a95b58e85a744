import { localised } from '../../words/common/locale';
import { fixed } from '../../words/common/numbers';

const en = {
  toggle: 'Step',
  toggleHint: 'Show the scenario at one step of the profiles',
  bar: 'Step shown',
  step: 'Step',
  stepNumber: (step: number): string => `Step ${step}`,
  ofSteps: (count: number): string => `of ${fixed(count, 0)}`,
  previous: 'Previous step',
  next: 'Next step',
  dateShown: 'Date and time shown',
  slider: 'Move through the steps',
};

const pt: typeof en = {
  toggle: 'Passo',
  toggleHint: 'Exibir o cenário em um passo das curvas',
  bar: 'Passo exibido',
  step: 'Passo',
  stepNumber: (step) => `Passo ${step}`,
  ofSteps: (count) => `de ${fixed(count, 0)}`,
  previous: 'Passo anterior',
  next: 'Próximo passo',
  dateShown: 'Data e hora exibidas',
  slider: 'Percorrer os passos',
};

export const stepText = localised(en, pt);
