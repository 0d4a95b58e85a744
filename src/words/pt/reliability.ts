import type { ReliabilityFaultValues } from '../../core/model/job-faults';
import { counted } from '../common/phrases';
import type { Wording } from '../common/phrases';
import type { reliability as en } from '../en/reliability';

export const FAULTS: Wording<ReliabilityFaultValues> = {
  'only-checked': () =>
    'Limita um restabelecimento verificado. A transferência ilimitada não conta manobras.',
  'only-front': () =>
    'Só se aplica aos estados próximos da menor perda. Peça-os com a opção within (--within).',
  'both-prices': () =>
    'O estado mais barato exige os dois preços: o das perdas e o da energia não distribuída.',
};

export const reliability: typeof en = {
  names: { saifi: 'FEC', saidiH: 'DEC', caidiH: 'DEC/FEC', ensKwh: 'END' },
  busNames: { saifi: 'FIC', saidiH: 'DIC', caidiH: 'DIC/FIC', ensKwh: 'END' },
  meanings: {
    saifi: 'interrupções por ano por consumidor',
    saidiH: 'horas por ano por consumidor',
    caidiH: 'horas por interrupção',
    ensKwh: 'kWh por ano não distribuídos',
  },
  defaults: {
    failuresPerKm: (value, count) => `${value} falhas por ano por km em ${counted(count, 'ramo')}`,
    failuresPerYear: (value, count) => `${value} falhas por ano em ${counted(count, 'ramo')}`,
    repairH: (value, count) => `${value} h de reparo em ${counted(count, 'ramo')}`,
    customers: (value, count) =>
      `${value} ${value === '1' ? 'consumidor' : 'consumidores'} por carga em ${counted(count, 'carga')}`,
  },
  assumed: (defaults) => `Valores adotados onde o caso não tem dados: ${defaults}.`,
  checked: (hours) => `As manobras levam ${hours} h, e cada restabelecimento respeita os limites.`,
  unlimited: (hours) =>
    `As manobras levam ${hours} h e restabelecem toda barra que tenha um caminho, sem olhar os limites.`,
  noCustomers: 'Nenhuma barra alimentada tem consumidores, então só se conhece a energia não distribuída.',
  someCounted: (count, all) =>
    `Aqui só contam os ramos energizados e com taxa de falhas: ${count} dos ${all} que o N-1 examina.`,
  noRates: 'Nenhum ramo fechado tem taxa de falhas.',
  missing: (count, all) =>
    `O cálculo terminou antes de ${counted(count, 'falta')} de ${all}, então os valores estão baixos demais.`,
  unproven: (count) =>
    `Em ${counted(count, 'falta')}, não se comprovou que o restabelecimento é o melhor, então as horas e a energia podem estar altas demais.`,
  infeasible: (count) =>
    `Após ${counted(count, 'falta')}, nenhum estado respeita os limites, e nada conta como restabelecido. Se o estado atual já viola um limite, escolha “Não piorar o estado atual” (--limits no-worse).`,
  proven: 'Todos os restabelecimentos são comprovadamente os melhores.',
  front: (count, states, share) =>
    `${count} de ${counted(states, 'estado')} a até ${share} da menor perda ${count === 1 ? 'está' : 'estão'} na fronteira.`,
  noList: 'O cálculo terminou antes de os estados serem listados.',
  noStates: 'Nenhum estado foi listado.',
  shortList: 'Podem faltar estados na lista, e portanto na fronteira.',
  unjudged: (judged, count) =>
    `Só ${judged} dos ${count} estados listados ${judged === 1 ? 'foi avaliado' : 'foram avaliados'}, a partir da menor perda.`,
  unprovenStates: (count) =>
    `Em ${counted(count, 'estado')}, algum restabelecimento não foi comprovado, então a energia não distribuída pode estar alta demais.`,
  infeasibleStates: (count) =>
    `Em ${counted(count, 'estado')}, nenhum restabelecimento respeita os limites após alguma falta.`,
  change: {
    faults: (dark, limited, worst) =>
      `Faltas que deixam carga sem energia (N-1): ${dark}; por falta de capacidade: ${limited}; a maior carga sem energia: ${worst}.`,
    of: (count, all) => `${count} de ${all}`,
    ens: (energy) => `${energy} kWh por ano`,
    unfinished: 'O efeito nas faltas (N-1) e nos indicadores de continuidade não foi concluído a tempo.',
    pending: 'Calculando o efeito nas faltas (N-1) e nos indicadores de continuidade…',
    'not-radial':
      'O efeito nas faltas (N-1) e nos indicadores de continuidade não é dado: ele exige os dois estados radiais, com todas as cargas alimentadas.',
  },
};
