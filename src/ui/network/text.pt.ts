import { fixed } from '../../words/numbers';
import { counted } from '../../words/phrases';
import type { en } from './text.en';

export const pt: typeof en = {
  diagram: 'Diagrama unifilar',
  keys: 'As setas percorrem barras e chaves. Enter abre ou fecha uma chave, e Espaço seleciona. Mais e menos mudam o zoom, 0 ajusta o desenho e Esc limpa a seleção.',
  hint: 'Clique no ramo para manobrar. Selecione com Shift+clique.',
  zoomIn: 'Aproximar',
  zoomOut: 'Afastar',
  fit: 'Ajustar',
  fitName: 'Ajustar o desenho',
  find: 'Buscar barra ou ramo',
  findShort: 'Buscar barra',
  matches: (n: number): string =>
    n === 0 ? 'Nenhum nome encontrado' : `${fixed(n, 0)} ${n === 1 ? 'resultado' : 'resultados'}`,
  branchNamed: (id: string): string => `Ramo ${id}`,

  legend: 'Legenda',
  voltage: 'Tensão',
  flow: (kva) => `Fluxo, até ${fixed(kva, 0)} kVA`,
  closed: 'Fechada',
  open: 'Aberta',
  locked: 'Travada',
  source: 'Fonte',
  unfed: 'Sem alimentação',
  spare: 'Reserva',
  leftOut: 'Fora do cálculo',
  darkBuses: (spare, leftOut) =>
    [
      spare > 0 && `${counted(spare, 'barra')} de reserva`,
      leftOut > 0 && `${counted(leftOut, 'barra')} fora do cálculo`,
    ]
      .filter(Boolean)
      .join(', '),
  darkHint:
    'Uma barra de reserva não tem carga e pode ficar desenergizada. A que nenhum ramo pode alimentar fica fora do cálculo. Clique para selecioná-las.',
  openAt: (bus) => `Aberto na barra ${bus}`,
  openAtBoth: 'Aberto nos dois lados',
  loading: 'Carregamento',
  broken: 'Limite violado',
  differs: 'Alterada',
  raised: 'Mais carga ou menos geração',
  lowered: 'Menos carga ou mais geração',
  drawing: 'desenho',
  pictureTitle: (name, scenario) => `${name}, ${scenario}`,
  pictureKey: (lowPu, highPu) =>
    `Cor da barra: ${fixed(lowPu, 2)} pu (vermelho) a ${fixed(highPu, 2)} pu (azul). Espessura: fluxo.`,

  notices: 'Estado da rede',
  loops: (n) => (n === 1 ? 'Malha' : counted(n, 'malha')),
  openOne: 'Abra uma chave:',
  openOneBestFirst: 'Abra uma chave (melhores primeiro):',
  noSwitch: 'Nenhum ramo dela é manobrável.',
  offer: (id) => `Abrir ramo ${id}`,
  offerBreaks: 'viola um limite',
  offerUnsolved: 'sem solução',
  unfedBuses: (n) => `${counted(n, 'barra')} sem alimentação`,
  brokenLimits: (n) => counted(n, 'limite violado', 'limites violados'),
  worst: (violation) => `Pior: ${violation}.`,
  selectThem: 'Selecionar',
  noSolution: 'Fluxo de potência sem solução',
  noSolutionCause: 'A carga pode ser maior do que esta topologia suporta.',
  preview: 'Prévia',
  leavePreview: 'Voltar às minhas chaves',

  bus: (id) => `Barra ${id}`,
  sourceBus: (id) => `Barra de fonte ${id}`,
  branch: (id, from, to) => `Ramo ${id}, da barra ${from} à ${to}`,
  state: 'Estado',
  load: 'Carga',
  generation: 'Geração',
  supply: 'Fornece',
  marginalLoss: 'Perda marginal',
  current: 'Corrente',
  loss: 'Perdas',
  impedance: 'Impedância',
  powers: (pKw, qKvar) => `${fixed(pKw, 1)} kW; ${fixed(qKvar, 1)} kvar`,
  fromBus: (id) => `Fluxo saindo da barra ${id}`,
  kv: (kv) => `${fixed(kv, 2)} kV`,
  kwPerKw: (value) => `${fixed(value, 4)} kW por kW`,
  amperes: (value, rating) =>
    rating === undefined ? `${fixed(value, 1)} A` : `${fixed(value, 1)} A de ${fixed(rating, 0)} A`,
  ohms: (r, x) => `${fixed(r, 4)} + j${fixed(x, 4)} Ω`,
  clickToOpen: 'Clique ou tecle Enter para abrir',
  clickToClose: 'Clique ou tecle Enter para fechar',
  lockedBranch: 'Travada: a otimização a mantém como está hoje',
  fixedBranch: 'Não tem chave',
};
