import { fixed, plain } from '../../words/common/numbers';
import { share } from './phrases';
import { claim } from '../../words/pt/claim';
import { describeRules } from '../../words/rules';
import { shown } from '../../words/common/scenario-names';
import type { en } from './text.en';

export const pt: typeof en = {
  optimise: 'Otimizar',
  stop: 'Parar',
  comparisons: {
    published: {
      label: 'Comparar métodos',
      hint: 'Executa Benders e o método de Ferreira e sobrepõe as curvas',
    },
    exchange: { label: 'Comparar métodos', hint: 'Executa Benders e a troca de ramos e sobrepõe as curvas' },
    cuts: {
      label: 'Comparar cortes',
      hint: 'Executa a geração de colunas e restrições e os cortes duais de Benders e sobrepõe as curvas',
    },
  },
  methods: claim.methods,
  rules: describeRules,
  method: 'Método',
  methodNotes: {
    benders: 'Comprova a resposta com um limite inferior válido.',
    ferreira:
      'O método publicado. Seu limite inferior é uma estimativa e nada comprova. Minimiza apenas a soma das perdas.',
    classic:
      'O corte dos livros: válido, mas fraco, só comprova alimentadores pequenos. Minimiza apenas a soma das perdas.',
    exchange: 'Uma busca rápida entre topologias vizinhas. Nada comprova.',
    enumerate: 'Comprova a resposta testando todas as topologias radiais. Para alimentadores pequenos.',
  },
  guidedNote:
    'Prova a resposta quando consegue avaliar todos os estados. Nos demais casos, um equivalente equilibrado o guia.',
  multiCut: 'Um corte para cada cenário',
  over: 'Otimizar para',
  overShown: (name) => `Cenário exibido (${shown(name)})`,
  overAll: (count) => `Todos os cenários (${count})`,
  overChosen: 'Cenários escolhidos',
  overYear: 'O ano',
  atStep: (step) => `, passo ${step}`,
  notOverSteps: (what) => `“${what}” não pode ser usado no ano. Otimize para cenários.`,
  chooseOne: 'Escolha pelo menos um cenário.',
  filter: 'Filtrar cenários',
  tick: (count) => `Marcar ${fixed(count, 0)}`,
  untick: 'Desmarcar',
  unlisted: (count) => `e mais ${fixed(count, 0)}: filtre para ver`,
  chosenOf: (count, all) => `Escolhidos: ${fixed(count, 0)} de ${fixed(all, 0)}`,

  objective: 'Minimizar',
  objectives: {
    sum: 'Soma das perdas',
    worst: 'Perdas no pior caso',
    regret: 'Arrependimento máximo',
    budget: 'Pior caso com orçamento',
  },
  objectiveNotes: {
    worst: 'As perdas do cenário que mais perde.',
    regret: 'O arrependimento é quanto as perdas de um cenário excedem o mínimo possível nele.',
  },
  needsSeveral: 'Com um só cenário, o resultado é a topologia de menores perdas. Otimize para vários.',
  onlySum: {
    ferreira: 'O método de Ferreira só minimiza a soma das perdas. Escolha outro método ou objetivo.',
    classic: 'O Benders clássico só minimiza a soma das perdas. Escolha outro método ou objetivo.',
  },
  goals: {
    loss: 'Perdas',
    sum: 'Soma das perdas',
    weighted: 'Perdas ponderadas',
    energy: 'Energia perdida',
    worst: 'Perdas no pior caso',
    regret: 'Arrependimento máximo',
    budget: 'Perdas no pior caso',
  },
  weightsOf: (names) =>
    names.length > 3 ? `Pesos, de ${names[0]} a ${names.at(-1)}` : ['Pesos', ...names.map(shown)].join(', '),
  oneEach: '1 cada; ex.: 0,5; 2',
  asHours: 'Em horas',
  badWeight: (place, cell, negative) =>
    negative
      ? `O peso ${place}, “${cell}”, é negativo. Digite 0 ou mais.`
      : `O peso ${place}, “${cell}”, não é um número válido. Separe com ponto e vírgula, sem ponto de milhar: 0,5; 2190.`,
  deviation: 'Desvio',
  budget: 'Orçamento',
  budgetNote: (scenario, deviation, budget) =>
    `Cada carga e gerador pode se desviar ${share(deviation)} de ${shown(scenario)}. A soma dos desvios é no máximo esse valor vezes ${plain(budget)}, o orçamento de incerteza.`,
  cuts: 'Mestre recebe',
  cutNames: { ccg: 'Colunas e restrições', dual: 'Cortes duais de Benders' },
  dualNote: (seconds) =>
    `Eles podem exigir milhares de rodadas, por isso a execução para após ${plain(seconds)} s.`,
  previewWorst: (id) => `Execução ${id}, no pior ponto`,

  introTitle: 'Quais chaves devem ficar abertas?',
  intro: 'Otimizar procura a topologia radial de menores perdas que respeita todos os limites.',
  how: 'Como o método funciona',
  introSteps: {
    benders: [
      'O mestre limita por baixo as perdas de todas as topologias radiais. Esse é o limite inferior, LI.',
      'O escravo calcula o fluxo de potência CA da topologia proposta pelo mestre. As menores perdas até agora são o limite superior, LS.',
      'Os cortes elevam o LI até ele alcançar o LS, o que comprova a resposta.',
    ],
    ferreira: [
      'O mestre propõe uma topologia. Seu valor é o limite inferior, LI.',
      'O escravo calcula o fluxo de potência CA dessa topologia. Suas perdas são o limite superior, LS.',
      'Os multiplicadores do escravo dão um corte ao mestre, e os dois seguem até o LI alcançar o LS.',
    ],
    classic: [
      'O mestre propõe uma topologia. Seu valor é o limite inferior, LI.',
      'O escravo calcula o fluxo de potência CA dessa topologia. As menores perdas até agora são o limite superior, LS.',
      'Cada corte é válido, mas diz pouco sobre as outras topologias, e o LI sobe devagar até o LS.',
    ],
    exchange: [
      'Feche uma chave aberta, o que forma uma malha.',
      'Abra outra chave dessa malha, se isso reduzir as perdas.',
      'Pare quando nenhuma troca ajudar.',
    ],
    enumerate: [],
  },

  devices: {
    title: 'Alocar equipamentos',
    badOutput: (cell) => `“${cell}” não é uma fração da potência. Digite 0 ou mais, como 0,4.`,
    outputCount: (given, wanted) => `Informe uma fração por cenário: ${wanted}, e não ${given}.`,
    unknownSite: (id) => `Não existe a barra “${id}”.`,
    cannotPlace: (method) =>
      `${method} não aloca equipamentos. Escolha Benders, troca de ramos ou enumeração.`,
    noBudget: 'O orçamento de incerteza não pode ser combinado com a alocação. Use cenários.',
  },
  options: 'Travas e limites',
  gapOf: (gap) => `gap de ${share(gap)}`,
  coresOf: (count) => (count === 1 ? '1 núcleo' : `${count} núcleos`),
  fromDrawn: 'a partir do diagrama',
  listed: ({ best, within }) =>
    [
      best !== undefined && (best === 1 ? 'a melhor' : `as ${fixed(best, 0)} melhores`),
      within !== undefined && `${best === undefined ? 'todas ' : ''}na margem de ${share(within)}`,
    ]
      .filter(Boolean)
      .join(' '),
  seconds: (seconds) => `${seconds} s`,

  mendFirst: 'Corrija a rede antes de otimizar:',
  previewTrying: (iteration) => `Testando a topologia da iteração ${iteration}`,
  previewBest: 'A melhor topologia até agora',
  previewClosest: (id) => `Execução ${id}: a mais próxima dos limites`,
  previewResult: (id) => `Resultado da execução ${id}`,
};
