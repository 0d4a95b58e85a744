import { en } from './text.en';

export const pt: typeof en = {
  bar: 'Ajustes trifásicos',
  threePhase: 'Trifásico',
  controls: 'Controles',
  controlNames: { off: 'Desligados', held: 'Mantidos', on: 'Ligados' },
  controlNotes: {
    off: 'Tapes e capacitores ficam como no arquivo.',
    held: 'Tapes e capacitores se ajustam no estado atual e são mantidos nos demais.',
    on: 'Tapes e capacitores se ajustam de novo em cada estado.',
  },
  loads: 'Cargas',
  snapshot: 'Instantâneo',
  ownStep: (step) => `O passo do arquivo (${step})`,
  otherStep: 'Um passo das curvas',
  loadsAt: (step) => (step === undefined ? 'Instantâneo' : `Passo ${step} das curvas de carga`),
  snapshotLoads: 'As colunas de carga são as do instantâneo.',
  solving: 'Resolvendo…',

  loss: 'Perdas',
  mediumVoltage: 'Média tensão',
  transformers: 'Transformadores',
  lowVoltage: 'Baixa tensão',
  supply: 'Fornecimento',
  unbalance: 'Maior desequilíbrio',
  lowestCustomer: 'Menor tensão de consumidor',
  customerNote:
    'Os limites não valem após os transformadores de distribuição; a tensão do consumidor é apenas informada.',
  hunting: (title) => `${title} (os controles não se estabilizam)`,
  darkLoads: 'Nós de carga sem alimentação',
  at: (place) => `em ${place}`,
  taps: 'Tapes dos reguladores',
  tapOf: en.tapOf,
  capacitors: 'Capacitores',
  stepsOn: (on, all) => (all > 1 ? `${on} de ${all} ligados` : on ? 'Ligado' : 'Desligado'),
  shown: 'Exibido',
  today: 'Atual',
  noSolution: 'O fluxo de potência não tem solução.',
  file: 'fases',
  unit: 'Unidade',
  place: 'Local',
  stepUnit: 'degraus',

  intro: [
    'Todo valor vem do fluxo de potência trifásico, com os controles e as cargas escolhidos acima do desenho.',
    'Nenhuma fase de uma carga atendida pode ficar sem tensão, e só um regulador reversível pode ser alimentado ao contrário.',
    'Uma resposta só é comprovada quando todos os estados foram avaliados ou descartados.',
  ],
  onlyBalanced:
    'O pior caso com orçamento, a alocação de equipamentos, o método de Ferreira e o Benders clássico são só para casos equilibrados.',
  notCompared: (sample, sweep) =>
    `Este caso é trifásico. “${sample}” e “${sweep}” são só para casos equilibrados.`,
  noLesson: (name) => `${name} (é trifásico e não serve para as aulas)`,
  editable:
    'Este caso é trifásico: cargas, chaves e limites podem ser editados. Para o resto, altere os arquivos do OpenDSS e abra-os de novo.',

  settled: 'Com os controles reajustados',
  settledColumn: 'Reajustados',
  settledBroken: 'Com os controles reajustados, este resultado viola um limite ou não tem fluxo de potência.',
  otherRules: 'Esta execução usou controles ou cargas diferentes dos da tela, por isso os valores diferem.',
  useRules: 'Exibir como na execução',
  otherBadge: 'Outros ajustes',
};
