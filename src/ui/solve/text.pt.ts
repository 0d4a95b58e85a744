import { fixed, plain } from '../../words/common/numbers';
import { MOST_MOVED, movesOf, scopeOf, share } from './phrases';
import { claim } from '../../words/pt/claim';
import { describeRules } from '../../words/rules';
import { shown } from '../../words/common/scenario-names';
import { devicesPt } from './devices.pt';
import type { en } from './text.en';

function atBuses(ids: readonly string[]): string {
  const rest = ids.length > MOST_MOVED ? ` e em mais ${ids.length - MOST_MOVED}` : '';
  return `${ids.length === 1 ? 'na barra' : 'nas barras'} ${ids.slice(0, MOST_MOVED).join(', ')}${rest}`;
}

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
  kw: 'kW',
  mwh: 'MWh',
  withUnit: (name, unit) => `${name} (${unit})`,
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
  way: ({ budgetCuts, multiCut }, method) =>
    budgetCuts
      ? { ccg: 'C&CG', dual: 'Benders dual' }[budgetCuts]
      : method + (multiCut ? ', multicorte' : ''),
  problem: ({ scenarios = [], objective = 'sum', weights, hours, deviation = 0, budget }) => {
    const scope = scopeOf(scenarios.map(shown), 'cenários');
    if (budget !== undefined) return `${scope} ±${share(deviation)}, orçamento ${plain(budget)}`;
    if (objective !== 'sum') return `${objective === 'worst' ? 'pior caso' : 'arrependimento'} em ${scope}`;
    return scope + (hours ? ', por horas' : weights ? ', com pesos' : '');
  },
  references: (done, all) => `Ótimo de cada cenário: ${fixed(done, 0)} de ${fixed(all, 0)}`,
  rounds: (count) => (count === 1 ? '1 rodada' : `${fixed(count, 0)} rodadas`),
  worstPoint: 'Pior ponto.',
  worstFound: 'Pior ponto encontrado.',
  worstMoves: (point, deviation) =>
    movesOf(point, deviation, ['Carga', 'Geração'])
      .map(([move, ids]) => `${move} ${atBuses(ids)}.`)
      .join(' ') || 'Nenhuma barra se desvia.',
  showWorst: 'Ver pior ponto',
  saveWorst: 'Salvar como cenário',
  worstStem: 'pior',
  previewWorst: (id) => `Execução ${id}, no pior ponto`,

  start: 'Partir de',
  startToday: 'Estado atual',
  startDrawn: 'Estado do diagrama',

  introTitle: 'Quais chaves devem ficar abertas?',
  intro: 'Otimizar procura a topologia radial de menores perdas que respeita todos os limites.',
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

  devices: devicesPt,
  options: 'Travas e limites',
  locks: 'Travados',
  lockSelected: 'Travar seleção',
  lockHint:
    'Um ramo travado fica como está hoje. Use Shift+clique nos ramos do diagrama ou selecione-os na aba Ramos.',
  unlock: (id) => `Destravar o ramo ${id}`,
  unlockAll: 'Destravar todos',
  limitRule: 'Regra',
  limitRules: { strict: 'Respeitar todos os limites', 'no-worse': 'Não piorar o estado atual' },
  noWorseHint:
    'Cada limite que o estado atual viola é movido para o valor de hoje. Os demais ficam como estão.',
  tryNoWorse: 'Otimizar sem piorar o estado atual',
  todayAndClosest: 'Hoje e a topologia mais próxima',
  closestState: 'Mais próxima',
  todayNotRadial: 'O estado atual não é radial.',
  movedLimits: (count) => `Limites movidos (${fixed(count, 0)})`,
  movedLead: 'O resultado pode violar estes limites, mas não mais do que o estado atual. Hoje:',
  andMore: (count) => `E mais ${fixed(count, 0)}.`,
  everyLine: 'Permitir manobrar todas as linhas',
  everyLineHint: 'Torna todas as linhas manobráveis e otimiza de novo. Desfazer reverte a mudança.',
  moves: 'Chaves',
  mostSwitchings: 'Máx. manobras',
  any: 'livre',
  gap: 'Gap',
  gapOf: (gap) => `gap de ${share(gap)}`,
  share,
  cores: 'Núcleos',
  allCores: 'todos',
  coresOf: (count) => (count === 1 ? '1 núcleo' : `${count} núcleos`),
  timeLimit: 'Tempo máx.',
  positiveTime: 'Digite mais que 0.',
  fromDrawn: 'a partir do diagrama',
  listBest: 'Listar as melhores',
  listWithin: 'Listar na margem de',
  noList: 'sem lista',
  withinRegret: 'No arrependimento, é uma fração da maior entre as perdas mínimas dos cenários.',
  listed: ({ best, within }) =>
    [
      best !== undefined && (best === 1 ? 'a melhor' : `as ${fixed(best, 0)} melhores`),
      within !== undefined && `${best === undefined ? 'todas ' : ''}na margem de ${share(within)}`,
    ]
      .filter(Boolean)
      .join(' '),
  findBest: (count) => `Buscar as ${count} melhores, com prova`,

  showClosest: 'Ver a topologia mais próxima',

  runnersUp: 'Alternativas',
  runnersUpCount: (count) => `Alternativas (${count})`,
  runnersUpNote:
    'As melhores entre as demais que esta execução visitou. Pode haver outras melhores, que ela não precisou testar.',
  switchings: 'Manobras',
  showRunnerUp: (place, open) => `Ver a alternativa ${place}: ${open.join(', ')}`,
  applyRunnerUp: (place) => `Aplicar a alternativa ${place}`,

  overlay: 'Sobrepor as curvas',
  run: (id) => `Execução ${id}`,
  runs: 'Execuções',
  remove: (id) => `Remover a execução ${id}`,
  running: 'Executando',
  starting: 'Iniciando o otimizador…',
  iterationCount: (count) => (count === 1 ? '1 iteração' : `${fixed(count, 0)} iterações`),
  priced: (done, all) => `${done} de ${all} topologias`,
  statesPriced: (count) => `${fixed(count, 0)} ${count === 1 ? 'estado avaliado' : 'estados avaliados'}`,
  seconds: (seconds) => `${seconds} s`,

  result: 'Resultado',
  before: 'Hoje',
  after: 'Resultado',
  afterSoFar: 'Melhor até agora',
  figure: 'Grandeza',
  figureIn: (figure, scenario) => (scenario ? `${figure}, ${shown(scenario)}` : figure),
  todayBreaks: 'O estado atual viola um limite em algum ponto do conjunto de incerteza.',
  heaviest: (count, all) => `Os ${count} de ${fixed(all, 0)} em que o resultado tem as maiores perdas.`,
  lossIn: (scenario) => `Perdas, ${shown(scenario)}`,
  lowestVoltage: 'Tensão mínima',
  brokenLimits: 'Limites violados',
  byScenario: 'Perdas em cada cenário',
  todayUnfed: 'O estado atual deixa barras sem alimentação, por isso suas perdas não são comparáveis.',
  toClose: 'Fechar',
  toOpen: 'Abrir',
  openAfter: 'Abertos',
  none: 'nenhum',
  noSwitching: 'Este é o estado atual: nada a manobrar.',
  plan: 'Plano de manobras',
  mendFirst: 'Corrija a rede antes de otimizar:',
  otherBranches:
    'Os ramos mudaram, por isso as topologias desta execução não podem ser exibidas nem aplicadas.',
  apply: 'Aplicar',
  applied: 'Aplicada',
  show: 'Ver',

  iterations: 'Iterações',
  iteration: 'Iteração',
  iterationTable: 'Tabela de iterações',
  showIteration: (iteration) => `Ver a iteração ${iteration}`,
  previous: 'Iteração anterior',
  next: 'Próxima iteração',
  position: (iteration, last) => `${iteration} de ${last}`,
  pageNote: (first, last) => `Iterações ${first} a ${last}. Mova o controle deslizante para ver outras.`,
  gloss: 'LI é o limite inferior, e LS, o limite superior.',
  lower: 'LI',
  lowerEstimate: 'LI est.',
  upper: 'LS',
  openBranches: 'Abertos',

  previewTrying: (iteration) => `Testando a topologia da iteração ${iteration}`,
  previewBest: 'A melhor topologia até agora',
  previewIteration: (id, iteration) => `Execução ${id}, iteração ${iteration}`,
  previewRunnerUp: (id, place) => `Execução ${id}, alternativa ${place}`,
  previewClosest: (id) => `Execução ${id}: a mais próxima dos limites`,
  previewResult: (id) => `Resultado da execução ${id}`,
};
