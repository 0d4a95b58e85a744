import { BASE_SCENARIO } from '../../core/model/case';
import { fixed, plain } from '../../words/common/numbers';
import { MOST_MOVED, movesOf, scopeOf, share, stepsOf } from './phrases';
import { shown } from '../../words/common/scenario-names';
import { devicesPt } from './devices.pt';
import type { en } from './full-text.en';
import { pt as first } from './text.pt';

function atBuses(ids: readonly string[]): string {
  const rest = ids.length > MOST_MOVED ? ` e em mais ${ids.length - MOST_MOVED}` : '';
  return `${ids.length === 1 ? 'na barra' : 'nas barras'} ${ids.slice(0, MOST_MOVED).join(', ')}${rest}`;
}

export const pt: typeof en = {
  ...first,
  devices: devicesPt,
  kw: 'kW',
  mwh: 'MWh',
  withUnit: (name, unit) => `${name} (${unit})`,
  way: ({ budgetCuts, multiCut }, method) =>
    budgetCuts
      ? { ccg: 'C&CG', dual: 'Benders dual' }[budgetCuts]
      : method + (multiCut ? ', multicorte' : ''),
  problem: ({ scenarios = [], objective = 'sum', weights, hours, deviation = 0, budget, steps }) => {
    const scaled = scenarios
      .filter((name) => name !== BASE_SCENARIO)
      .map(shown)
      .at(0);
    const scope =
      steps === undefined
        ? scopeOf(scenarios.map(shown), 'cenários')
        : stepsOf(steps, scaled, ['todo o ano', 'passos']);
    if (budget !== undefined) return `${scope} ±${share(deviation)}, orçamento ${plain(budget)}`;
    if (objective !== 'sum') return `${objective === 'worst' ? 'pior caso' : 'arrependimento'} em ${scope}`;
    return scope + (hours ? ', por horas' : weights ? ', com pesos' : '');
  },
  references: (done, all) => `Ótimo de cada cenário: ${fixed(done, 0)} de ${fixed(all, 0)}`,
  rounds: (count) => (count === 1 ? '1 rodada' : `${fixed(count, 0)} rodadas`),
  otherStepBadge: 'Outro passo',
  otherStep: 'O diagrama não está no passo desta execução.',
  worstPoint: 'Pior ponto.',
  worstFound: 'Pior ponto encontrado.',
  worstMoves: (point, deviation) =>
    movesOf(point, deviation, ['Carga', 'Geração'])
      .map(([move, ids]) => `${move} ${atBuses(ids)}.`)
      .join(' ') || 'Nenhuma barra se desvia.',
  showWorst: 'Ver pior ponto',
  saveWorst: 'Salvar como cenário',
  worstStem: 'pior',
  start: 'Partir de',
  startToday: 'Estado atual',
  startDrawn: 'Estado do diagrama',

  locks: 'Travados',
  lockSelected: 'Travar seleção',
  lockHint: 'Um ramo travado fica como está hoje. Selecione ramos na aba Ramos ou no diagrama.',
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
  share,
  cores: 'Núcleos',
  allCores: 'todos',
  timeLimit: 'Tempo máx.',
  positiveTime: 'Digite mais que 0.',
  listBest: 'Listar as melhores',
  listWithin: 'Listar na margem de',
  noList: 'sem lista',
  withinRegret: 'No arrependimento, é uma fração da maior entre as perdas mínimas dos cenários.',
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
  seeYear: 'Ver o ano',
  checkFaults: 'Verificar faltas',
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

  previewIteration: (id, iteration) => `Execução ${id}, iteração ${iteration}`,
  previewRunnerUp: (id, place) => `Execução ${id}, alternativa ${place}`,
};
