import { plain } from '../common/numbers';
import { quoted } from '../common/phrases';
import type * as en from '../en/lesson-faults';

export const FAULTS: typeof en.FAULTS = {
  'lesson-no-choice': () =>
    'O alimentador só tem uma topologia radial, e não há o que escolher. Acrescente uma interligação, ou torne manobráveis mais ramos de uma malha.',
  'lesson-scenarios': ({ lesson, count, most }) =>
    `A lição ${lesson} aceita ${most === 1 ? 'um só cenário' : `até ${most} cenários`}, e há ${count} escolhidos. Escolha menos.`,
  'lesson-start-unsolved': () =>
    'O fluxo de potência não tem solução no estado inicial. Parta de outra topologia, ou reduza as cargas.',
  'lesson-start-infeasible': () =>
    'O estado inicial viola um limite, e esta lição precisa das suas perdas como limite superior. Parta de outra topologia, ou reduza a tensão mínima.',
  'lesson-no-loss': ({ leastKw }) =>
    `O alimentador perde menos de ${plain(leastKw)} kW, pouco para distinguir as topologias. Use cargas maiores ou linhas mais longas.`,
  'lesson-no-cut': () =>
    'O método clássico não tem corte no estado inicial. Ele exige linhas com resistência e sem taps, susceptância nem despacho, e muita geração pode impedi-lo. Use um alimentador só com linhas simples e cargas.',
  'lesson-infeasible': ({ scenarios }) =>
    `Nenhuma topologia radial respeita os limites em ${scenarios.map(quoted).join(', ')}. Reduza a tensão mínima, aumente as capacidades ou reduza as cargas.`,
  'lesson-unproven': () =>
    'Não foi possível comprovar o ótimo deste alimentador, e nenhuma resposta poderia ser corrigida. Use cargas menores, ou menos geração.',
};
