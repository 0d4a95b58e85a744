import type { year as en } from '../en/year';

export const year: typeof en = {
  dayAndTime: (day, time) => `dia ${day}, ${time}`,
  unsolved: 'sem solução do fluxo de potência',
  origins: {
    year: 'Melhor no período',
    peak: 'Melhor para a ponta',
    sunniest: 'Melhor para a hora de mais sol',
    mean: 'Melhor para a média',
    today: 'Hoje',
  },
  subjects: {
    peak: 'A topologia da ponta',
    sunniest: 'A topologia da hora de mais sol',
    mean: 'A topologia da média',
  },
  yearLoses: (energy, proven) =>
    proven
      ? `A melhor topologia no período perde ${energy} e respeita os limites em todos os passos (comprovado).`
      : `A melhor topologia encontrada no período perde ${energy} e respeita os limites em todos os passos; não está comprovado que seja a melhor.`,
  noneKeeps: 'Nenhuma topologia respeita sozinha os limites em todos os passos (comprovado).',
  noneFound:
    'Não foi encontrada topologia que respeite os limites em todos os passos; ainda pode existir uma.',
  breaks: (subject, hours) => `${subject} viola os limites por ${hours}.`,
  keeps: (subject) => `${subject} respeita os limites em todos os passos.`,
  ties: (subject) => `${subject} tem o mesmo resultado.`,
  differs: (subject, energy, share, more) =>
    `${subject} respeita os limites e perde ${energy} (${share}) a ${more ? 'mais' : 'menos'}.`,
};
