import type { RestoreFaultValues } from '../../core/model/job-faults';
import { counted, listed } from '../common/phrases';
import type { Wording } from '../common/phrases';
import { shown } from '../common/scenario-names';
import type { restore as en } from '../en/restore';

export const FAULTS: Wording<RestoreFaultValues> = {
  'fault-on-open': ({ branch }) =>
    `O ramo ${branch} está aberto neste estado, então uma falta nele não desliga nada. Indique um ramo fechado.`,
  'outage-in-loop': ({ branches }) =>
    `As faltas são estudadas em um estado radial, e estes ramos fecham uma malha ou unem duas fontes: ${listed(branches)}. Abra um deles.`,
  'outage-unfed': ({ buses }) =>
    `As faltas são estudadas em um estado que alimenta todas as cargas, e estas barras estão sem alimentação: ${listed(buses)}.`,
  'restore-steps': () =>
    'Um restabelecimento é verificado em cenários ou em um intervalo, e não em uma faixa de intervalos. Indique um só, como o de ponta.',
};

export const restore: typeof en = {
  stages: { trip: 'Atuação', isolate: 'Isolamento', reset: 'Religamento', restore: 'Restabelecimento' },
  statuses: {
    optimal: 'Comprovado',
    feasible: 'Melhor encontrado',
    infeasible: 'Nenhum nos limites',
    unknown: 'Nenhum encontrado',
  },
  devices: { breaker: 'disjuntor', fuse: 'fusível' },
  trips: (device, branch, bus) => `O ${device} de ${branch} na barra ${bus} atua`,
  reclose: (branch) => `Religar o disjuntor de ${branch}`,
  replace: (branch) => `Trocar o fusível de ${branch}`,
  openProtection: (branch) => `Abrir a proteção de ${branch}`,
  buses: (count) => counted(count, 'barra'),
  switchings: (count) => counted(count, 'manobra'),
  tripped: (trip, buses, load) => `${trip} e desliga ${buses} com ${load}.`,
  noZone: 'O ramo é isolado sozinho.',
  zone: (buses, load) => `A zona em falta, que aguarda o reparo, tem ${buses} com ${load}.`,
  afterReset: (load) => `Antes do restabelecimento, há ${load} sem energia.`,
  dead: 'O ramo está desenergizado, então uma falta nele não desliga nada.',
  nothingDark: 'Nenhuma carga fica sem energia, e não há o que manobrar.',
  allBack: (switchings) => `Toda a carga é restabelecida com ${switchings}.`,
  noneBack: (dark) => `Nenhuma carga é restabelecida, e ${dark} ficam sem energia.`,
  partBack: (back, switchings, dark) =>
    `${back} são restabelecidos com ${switchings}, e ${dark} ficam sem energia.`,
  noneKeeps: 'Nenhum estado respeita os limites após esta falta.',
  noneFound: 'Não foi encontrado estado que respeite os limites após esta falta.',
  breaks: (violation) => `Com a falta isolada e nada restabelecido, ${violation}.`,
  tryNoWorse:
    'Se o estado atual já viola um limite, escolha “Não piorar o estado atual” (--limits no-worse).',
  tryEmergency: 'Limites de emergência podem permitir algum.',
  proven:
    'Comprovado: nenhum estado dentro dos limites deixa menos carga sem energia, nem a mesma com menos manobras.',
  reasons: {
    'time-limit': 'O tempo acabou antes da comprovação.',
    stopped: 'A busca foi interrompida antes da comprovação.',
    'not-exhaustive': 'Este é o melhor encontrado: nem todos os outros estados puderam ser descartados.',
  },
  loadProven: 'Nenhum estado deixa menos carga sem energia.',
  bound: (load, isWeighted) =>
    `Nenhum estado deixa menos de ${load} sem energia${isWeighted ? ', ponderados pela prioridade' : ''}.`,
  hindrances: {
    zone: 'na zona em falta',
    'no-path': 'nenhuma chave leva até a carga',
    'max-switchings': 'mais manobras do que o permitido',
    unfinished: 'a busca terminou antes',
  },
  noSolution: (branch) => `fechar ${branch} deixa o fluxo de potência sem solução`,
  limit: (branch, violation) => `com ${branch} fechado, ${violation}`,
  limits: {
    vmin: 'subtensão na barra',
    vmax: 'sobretensão na barra',
    current: 'capacidade de',
    pmin: 'potência mínima da fonte',
    pmax: 'capacidade da fonte',
    qmin: 'limite de reativos da fonte',
    qmax: 'limite de reativos da fonte',
    'dark-phase': 'falta de fase na barra',
    backwards: 'regulador invertido',
  },
  unsolved: 'fluxo de potência sem solução',
  inScenario: (scenario) => ` (cenário ${shown(scenario)})`,
  allRestored: (count) =>
    count === 1
      ? 'A falta não deixa carga sem energia.'
      : `Nenhuma das ${counted(count, 'falta')} deixa carga sem energia.`,
  someDark: (dark, count) => `Faltas que deixam carga sem energia: ${dark} de ${counted(count, 'falta')}.`,
  worst: (branch, load) => `A pior é em ${branch}, com ${load}.`,
  beyondLimits: (count) => `Faltas sem restabelecimento encontrado dentro dos limites: ${count}.`,
  provenCount: (proven, count) => `Comprovadas: ${proven} de ${count}.`,
  stoppedAt: (done, asked) => `Interrompido após ${done} de ${asked} faltas.`,
  notModelled:
    'As verificações são fluxos de potência em regime permanente. Ajustes de proteção, interrupções momentâneas, ilhamento e duas faltas simultâneas não são modelados.',
};
