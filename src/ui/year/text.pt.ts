import { fixed } from '../../words/common/numbers';
import type { en } from './text.en';

export const pt: typeof en = {
  title: 'Todas as horas',
  purpose:
    'Veja as perdas, as tensões e o carregamento em cada hora de um ano, e descubra quando vale a pena manobrar.',
  noSteps: 'Para isso são necessárias curvas de carga ou de geração, e este caso não tem nenhuma.',
  noShapes: 'Para isso são necessárias curvas de carga, e os arquivos OpenDSS deste caso não têm nenhuma.',
  openExample: 'Abrir a cidade, que tem um ano',
  addProfiles: 'Adicionar curvas a este caso',
  unfollowed: 'Nenhuma barra segue uma curva ainda, então todos os passos têm as mesmas cargas.',
  chooseFollowers: 'Escolher as barras',
  invalid: 'As horas só podem ser mostradas depois de corrigir isto:',
  basis: (steps, hours) =>
    `Do fluxo de potência de cada um dos ${fixed(steps, 0)} passos (${hours}). As violações são dos limites declarados.`,
  afterIs: 'Depois é o estado no desenho.',
  optimise: 'Otimizar para o ano',
  toSchedule: 'Programação de manobras',
  scaling: (scenario) => `Os perfis multiplicam o cenário ${scenario}.`,
  generators: 'Um gerador alocado fornece toda a sua potência em cada passo.',

  today: 'Hoje',
  after: 'Depois',
  change: 'Depois menos hoje',
  state: 'Estado',
  figure: 'Grandeza mostrada',
  figures: { lossKw: 'Perda', vMinPu: 'Menor tensão', vMaxPu: 'Maior tensão', loading: 'Maior carregamento' },
  extremes: {
    lossKw: 'Maior perda',
    vMinPu: 'Menor tensão',
    vMaxPu: 'Maior tensão',
    loading: 'Maior carregamento',
  },

  totals: 'Totais no período',
  energy: 'Energia perdida',
  inBreach: 'Em violação',
  onlyToday: 'O desenho mostra o estado de hoje. Otimize, ou manobre uma chave, para ver outro ao lado dele.',
  otherBuses: 'Os dois estados alimentam barras diferentes, e por isso suas energias não são comparáveis.',
  noEnergy: 'Alguns passos não têm solução do fluxo de potência, e por isso as energias não são comparáveis.',
  saves: (energy, share, less) =>
    `O estado no desenho perde ${energy} (${share}) a ${less ? 'menos' : 'mais'} que o de hoje.`,
  meshed: 'Ele não é radial.',

  map: 'Dia por hora',
  mapTitle: (figure) => `${figure}, por dia e hora`,
  mapFile: 'mapa de calor',
  hour: (hour) => `${hour}h`,
  step: (step) => `passo ${step}`,
  show: 'Mostrar no desenho',
  better: (change) => `${change}, melhor`,
  worse: (change) => `${change}, pior`,
  keys: 'Clique em uma hora para mostrá-la no desenho, ou mova com as setas e pressione Enter.',
  tap: 'Toque em uma hora para mostrá-la no desenho.',
  breachMark: 'Dia com violação',
  breachNote: 'Uma marca vermelha sob o mapa é um dia com violação.',
  unsolvedNote: 'Uma célula vermelha não tem solução do fluxo de potência.',
  undated: 'Os passos não têm datas, e os dias são contados a partir do primeiro.',
  shared: 'Quando há mais de um passo na célula, como no fim do horário de verão, ela mostra o pior.',

  duration: 'Curva de duração',
  durationFile: 'curva de duração',
  hoursBeyond: (sign) => `Horas nesse valor ou ${sign > 0 ? 'acima' : 'abaixo'}`,
  reachedFor: 'Atingido por',
  worstStep: 'Pior',

  worst: 'As piores horas',
  breachFirst: (hours) =>
    `Em violação por ${hours}. Esses passos vêm primeiro, a começar pelo mais além do limite.`,
  noBreach: 'Todos os passos respeitam os limites. Estes são os piores pela grandeza mostrada.',
  when: 'Quando',
  limitsOf: (state) => `Limites, ${state.toLowerCase()}`,
  kept: 'Respeitados',
  more: 'Mostrar mais',
};
