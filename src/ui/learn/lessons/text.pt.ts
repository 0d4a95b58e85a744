import { kw } from '../../../words/common/numbers';
import type { en } from './text.en';

export const pt: typeof en = {
  title: 'A decomposição de Benders em cinco lições',
  introduction:
    'Cada uma leva poucos minutos e tem seu próprio link. Todos os números são calculados na hora, e seus casos ficam como estão.',
  lessons: {
    1: [
      'Por que radial, e por que é difícil',
      'Abra um anel à mão e conte as opções em alimentadores maiores.',
    ],
    2: ['Uma iteração à mão', 'Mestre, escravo, corte e limites, num anel que se resolve com lápis e papel.'],
    3: ['As iterações da dissertação', 'Siga o exemplo publicado até os limites se encontrarem.'],
    4: ['Quando um corte mente', 'Veja um corte inválido esconder a melhor topologia.'],
    5: ['Robusta ou de cenário único', 'Decida pelo pior caso, com geração de colunas e restrições.'],
  },
  allLessons: 'Todas as lições',
  nextLesson: 'Próxima lição',
  back: 'Voltar',
  next: 'Avançar',
  page: (page, pages) => `Página ${page} de ${pages}`,
  finished: (right, asked) => `Fim da lição. Acertos: ${right} de ${asked}.`,
  yourAnswer: 'Sua resposta',
  check: 'Conferir',
  right: 'Certo',
  wrong: 'Ainda não',
  notANumber: 'Digite um número, sem a unidade.',
  working: 'Calculando…',
  iterationsDone: (count) => `Iterações até agora: ${count}.`,
  drawingKey:
    'Círculos são barras, mais vermelhas com tensão menor. Quadrados são chaves, vazados se abertas.',
  radial: 'Radial',
  meshed: 'Tem malha',
  unfed: (count) => `Barras isoladas: ${count}`,
  opens: (open) => `Abertas ${open}`,
  lossIn: (lossKw, scenario) => `Perdas de ${kw(lossKw)} (${scenario})`,
  switches: 'Chaves abertas',
  notFeasible: 'inviável',
  iterations: 'Iterações',
  traceHead: ['Iteração', 'Abertas', 'Perdas (kW)', 'LI, limite inferior (kW)', 'LS, limite superior (kW)'],
  network: 'Rede',
  own: (name) => `Meu caso aberto: ${name}`,
  earlier: (name) => `Cópia anterior: ${name}`,
};
