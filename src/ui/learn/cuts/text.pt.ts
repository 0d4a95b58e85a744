import { kw } from '../../../words/common/numbers';
import type { en } from './text.en';

export const pt: typeof en = {
  title: 'Três cortes, um problema',
  names: { classic: 'clássico', ferreira: 'ferreira', benders: 'benders' },
  methods: {
    classic: ['Válido, mas fraco', 'Nunca passa do valor real, mas pouco diz sobre as outras topologias.'],
    ferreira: [
      'Preciso, mas inválido',
      'Um bom palpite, a partir dos fluxos da rede malhada. Pode exagerar e esconder o ótimo.',
    ],
    benders: [
      'Válido e forte',
      'Tangentes às perdas de cada trecho, que valem em toda topologia que o use do mesmo modo.',
    ],
  },
  allScenarios: 'Somar todos os cenários',
  multiCut: 'clássico: um corte por cenário',
  shown: (done, most) => `Iterações mostradas: ${done} de ${most}`,
  iteration: 'Iteração',
  lower: 'LI, limite inferior',
  lowerEstimate: 'LI, uma estimativa',
  best: 'Melhor encontrada',
  running: (count) => `Calculando: iteração ${count}…`,
  none: (count) => `Nenhuma topologia viável encontrada até a iteração ${count}.`,
  unfinished: (count, bestKw) => `Interrompido na iteração ${count} com ${kw(bestKw)}, sem prova.`,
  proven: (count, bestKw) => `Comprova ${kw(bestKw)} na iteração ${count}.`,
  unproven: (count, bestKw) => `Para na iteração ${count} com ${kw(bestKw)}, sem prova.`,
};
