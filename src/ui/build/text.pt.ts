import { describeFault } from '../../words/faults';
import { fixed } from '../../words/numbers';
import type { en } from './text.en';

export const pt: typeof en = {
  editDrawing: 'Editar desenho',
  done: 'Concluir',
  tools: 'Ferramentas de desenho',
  toolNames: { move: 'Selecionar', bus: 'Nova barra', branch: 'Novo ramo', erase: 'Excluir' },
  hints: {
    move: 'Clique para selecionar, Shift+clique para vários. Arraste uma barra para movê-la.',
    bus: 'Clique no vazio para criar uma barra, ou em uma barra para estender o alimentador.',
    branch: 'Clique na barra de uma das pontas.',
    erase: 'Clique em uma barra ou um ramo para excluir.',
  },
  otherEnd: (bus) => `Da barra ${bus}: clique na outra ponta ou tecle Esc.`,
  keys: 'As setas levam a uma barra ou um ramo. Enter usa a ferramenta. Shift com uma seta move as barras selecionadas. Delete exclui a seleção.',
  previewing: (label) => `Prévia: ${label}`,
  unfinished: 'Incompleto',
  missing: ([first, ...rest]) =>
    describeFault({ ...first, place: undefined }) +
    (rest.length > 0 ? ` E mais ${fixed(rest.length, 0)}.` : ''),
  refusal: (refusal) => {
    if (refusal.code === 'last-bus') return 'Um alimentador precisa de ao menos uma barra.';
    if (refusal.code === 'out-of-reach') return 'É longe demais para desenhar.';
    if (refusal.code === 'occupied') return `A barra ${refusal.bus} está no caminho.`;
    return describeFault({ ...refusal, place: undefined });
  },
  notANumber: 'Digite um número, como 0,25 ou 1500.',
  mixed: 'vários',
  none: 'nenhum',
  feeder: 'Alimentador',
  about: { name: 'Nome do caso', description: 'Descrição', credit: 'Créditos' },
  makeToday: 'Tornar atual o estado exibido',
  allBuses: 'Selecionar todas as barras',
  allBranches: 'Selecionar todos os ramos',
  newBus: 'Nova barra',
  newBranch: 'Novo ramo',
  newFrom: 'Novo ramo da barra',
  newTo: 'Novo ramo até a barra',
  nothing:
    'Selecione barras ou ramos, no desenho ou nas tabelas, para editá-los aqui: um ou vários de uma vez.',
  buses: (ids) => (ids.length === 1 ? `Barra ${ids[0]}` : `${fixed(ids.length, 0)} barras`),
  branches: (ids) => (ids.length === 1 ? `Ramo ${ids[0]}` : `${fixed(ids.length, 0)} ramos`),
  remove: 'Excluir',
  removeThese: (title) => `Excluir: ${title}`,
  baseOnly: 'As cargas e a geração aqui são as do cenário base.',
  name: 'Nome',
  position: { x: 'Posição x', y: 'Posição y' },
  busFields: {
    source: 'Fonte',
    kv: 'Nominal, kV',
    pKw: 'Carga, kW',
    qKvar: 'Carga, kvar',
    genKw: 'Geração, kW',
    genKvar: 'Geração, kvar',
    vMinPu: 'Tensão mín., pu',
    vMaxPu: 'Tensão máx., pu',
    shuntKvar: 'Shunt, kvar',
    shuntKw: 'Shunt, kW',
    vPu: 'Tensão fixa, pu',
    pMinKw: 'P mín., kW',
    pMaxKw: 'P máx., kW',
    qMinKvar: 'Q mín., kvar',
    qMaxKvar: 'Q máx., kvar',
  },
  branchFields: {
    from: 'Da barra',
    to: 'Para a barra',
    rOhm: 'Resistência, Ω',
    xOhm: 'Reatância, Ω',
    maxA: 'Capacidade, A',
    closed: 'Fechado hoje',
    switchable: 'Manobrável',
    bUs: 'Susceptância, µS',
    gUs: 'Condutância, µS',
    tap: 'Relação de tap',
    openEnd: 'Abre em',
  },
  openEnds: { both: 'Dois lados', from: 'Origem', to: 'Destino' },
};
