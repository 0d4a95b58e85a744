import type { ClaimedQuantity } from '../../core/run/standing';
import type { claim as en } from '../en/claim';
import { counted } from '../common/phrases';
import { shown } from '../common/scenario-names';

const BETTER: Record<ClaimedQuantity, string> = {
  loss: 'tem perdas menores',
  sum: 'tem soma de perdas menor',
  weighted: 'tem soma ponderada de perdas menor',
  energy: 'perde menos energia',
  worst: 'tem perdas menores no seu pior cenário',
  regret: 'tem arrependimento máximo menor',
  budget: 'tem perdas menores no seu pior ponto do conjunto de incerteza',
};

const VALUES: Record<ClaimedQuantity, string> = {
  loss: 'perdas',
  sum: 'soma das perdas',
  weighted: 'perdas ponderadas',
  energy: 'energia perdida',
  worst: 'perdas no pior caso',
  regret: 'arrependimento máximo',
  budget: 'perdas no pior caso',
};

export const claim: typeof en = {
  labels: {
    optimal: 'Ótimo comprovado',
    feasible: 'Melhor encontrada',
    infeasible: 'Inviável, comprovado',
    unknown: 'Nenhuma encontrada',
    waiting: 'Na fila',
    running: 'Executando',
    skipped: 'Não executada',
    stopped: 'Interrompida',
    refused: 'Recusada',
    failed: 'Falhou',
    stale: 'Desatualizada',
  },
  brieflyProven: 'comprovada',
  methods: {
    benders: 'Benders',
    ferreira: 'Ferreira (2017)',
    classic: 'Benders clássico',
    exchange: 'Troca de ramos',
    enumerate: 'Enumeração',
  },

  and: ' e ',
  locks: (ids) => (ids.length === 1 ? `ramo ${ids[0]} travado` : `ramos ${ids.join(', ')} travados`),
  manyLocks: (count) => `${counted(count, 'ramo')} travados`,
  cap: (most) => `no máximo ${counted(most, 'manobra')}`,
  noWorse: 'os limites violados movidos para os valores de hoje',
  everyLine: 'todas as linhas manobráveis',
  lowest: (voltage) => `limite inferior de tensão de ${voltage}`,
  highest: (voltage) => `limite superior de tensão de ${voltage}`,
  capacitors: (count, size) => `${counted(count, 'capacitor', 'capacitores')} de ${size} kvar`,
  generators: (count, size) => `${counted(count, 'gerador', 'geradores')} de ${size} kW`,
  devices: (kinds, where) => `até ${kinds} ${where}`,
  anyBus: 'em qualquer barra',
  sites: (ids) => (ids.length === 1 ? `na barra ${ids[0]}` : `entre as barras ${ids.join(', ')}`),
  manySites: (count) => `entre ${counted(count, 'barra')}`,
  under: (rules, clause) => (rules ? `com ${rules}, ${clause}` : clause),

  noneBetter: (quantity, gap) =>
    `nenhuma topologia radial dentro dos limites ${BETTER[quantity]}${gap === null ? '' : `, com tolerância de ${gap}${quantity === 'regret' ? ' do maior ótimo entre os cenários' : ''}`}`,
  noneBelow: (quantity, bound) =>
    `nenhuma topologia radial dentro dos limites tem ${VALUES[quantity]} abaixo de ${bound}`,
  list: {
    full: (gap, regret) =>
      `Nenhum estado fora da lista supera o último dela, com tolerância de ${gap}${regret ? ' do maior ótimo entre os cenários' : ''}.`,
    within: (share, regret) =>
      `A lista traz todos os estados dentro dos limites que ficam até ${share}${regret ? ' do maior ótimo entre os cenários' : ''} acima do melhor.`,
    all: 'A lista traz todos os estados dentro dos limites.',
    endedEarly:
      'O melhor estado alcançou o seu limite, mas a execução terminou antes de comprovar a lista toda.',
    unproven: 'A lista traz os melhores que esta execução visitou, e podem faltar alguns.',
    distinct: 'Estados que só diferem em onde se abre um trecho sem carga contam uma vez.',
  },
  phases: {
    priced: (priced, states) => `Estados calculados nas três fases: ${priced} de ${states}.`,
    ruledOut: 'Os demais alimentam um regulador ao contrário, ou pedem mais manobras do que o permitido.',
    leavesDark: 'a não ser religando o que hoje está sem alimentação',
    byParts: 'As partes desta rede não se afetam, então cada uma foi buscada em separado.',
    estimate: (amount) =>
      `Um equivalente equilibrado sugere que nenhum perde menos de ${amount}. Isso é uma estimativa, e não um limite.`,
    controls: {
      off: 'Os tapes e os capacitores estão como no arquivo.',
      held: 'Os tapes e os capacitores ficam como se ajustam no estado de hoje.',
      on: 'Os tapes e os capacitores se reajustam em cada estado.',
    },
    step: (step) => `As cargas estão no passo ${step} de suas curvas.`,
  },
  noneKeeps: 'nenhuma topologia radial respeita os limites',
  noneSolves: 'nenhuma topologia radial tem solução de fluxo de potência dentro dos limites',
  tooHeavy: 'a carga é alta demais',
  mayExist: {
    cap: 'Isso só vale com esse máximo: com mais manobras pode haver uma.',
    locks: 'Isso só vale com essas travas: com menos travas pode haver uma.',
    both: 'Isso só vale com esse máximo e essas travas: com mais manobras ou menos travas pode haver uma.',
  },
  proven: (clause) => `Comprovado: ${clause}.`,
  bound: (clause) => `Limite comprovado: ${clause}.`,
  gap: (gap) => `O gap é de ${gap}.`,
  bestFound: 'Esta é a melhor encontrada, sem comprovação de que seja ótima.',
  searchedWith: (rules) => `Esta execução buscou apenas com ${rules}.`,
  scenarios: (names) =>
    `${names.length === 1 ? 'Cenário abrangido' : 'Cenários abrangidos'}: ${names.map(shown).join(', ')}.`,
  manyScenarios: (count) => `Abrange ${count} cenários.`,
  steps: (count, hours, range) =>
    `Abrange ${counted(count, 'passo')}${range ? `, de ${range[0]} a ${range[1]}` : ''} (${hours} h), cada um com seu próprio fluxo de potência CA.`,
  stepsScale: (scenario) => `As curvas multiplicam o cenário ${shown(scenario)}.`,
  budgetSet: (scenario, deviation, budget) =>
    `Abrange o conjunto de incerteza de ${shown(scenario)} ±${deviation}, com orçamento ${budget}.`,
  moved: (count) =>
    `${counted(count, 'limite foi movido', 'limites foram movidos')} para o que o estado atual atinge.`,
  floor: 'Nem todos os cenários têm ótimo comprovado, então o arrependimento é no mínimo o valor mostrado.',
  noRegret:
    'O arrependimento depende do ótimo de cada cenário, por isso só aparece quando uma comparação termina.',
  atLeast: (amount) => `≥ ${amount}`,
  closest: (proven, narrowed) =>
    `${proven ? (narrowed ? 'Das topologias permitidas, a' : 'A topologia') : 'Das topologias visitadas, a'} que menos viola os limites`,
  leavesOpen: (subject, open) => `${subject} deixa abertos: ${open || 'nenhum'}.`,

  stale:
    'O caso foi editado após o início desta execução, então nada se afirma sobre os dados atuais. Os valores são dos dados antigos. Otimize novamente.',
  failures: {
    crash: 'O otimizador falhou. Seu caso não mudou: execute novamente.',
    'solver-load': 'Não foi possível carregar o otimizador. Verifique a conexão e execute novamente.',
  },
  foundBefore: 'A topologia mostrada é a melhor encontrada até então, sem comprovação de que seja ótima.',
  technical: 'Detalhe técnico',

  meshed: 'Não radial: não é economia',
  outsideLimits: 'fora dos limites',
  meshedTarget:
    'A economia não é informada: o destino não é radial, e suas perdas não se comparam às de um estado radial.',
};
