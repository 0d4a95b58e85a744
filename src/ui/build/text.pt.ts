import type { FixedPart } from '../../core/edit/fixed';
import { explainFault } from '../../words/explain';
import { fixed } from '../../words/common/numbers';
import type { en } from './text.en';

const FIXED: Record<FixedPart, string> = {
  elements: 'Barras e ramos não podem ser criados, excluídos ou religados aqui.',
  ids: 'Barras e ramos mantêm os nomes, que os scripts usam.',
  impedance: 'Impedâncias, susceptâncias e tapes não podem ser alterados aqui.',
  positions: 'As barras não podem ser movidas aqui.',
  'voltage-level': 'As tensões nominais não podem ser alteradas aqui.',
  source: 'Fontes não podem ser criadas ou removidas aqui.',
  devices: 'Capacitores e outros equipamentos não podem ser criados, alterados ou removidos aqui.',
  switch: 'Só uma linha pode virar chave, e o arquivo diz em que extremidade ela abre.',
};

export const pt: typeof en = {
  editDrawing: 'Editar desenho',
  done: 'Concluir',
  tools: 'Ferramentas de desenho',
  toolNames: {
    move: 'Selecionar',
    bus: 'Nova barra',
    branch: 'Novo ramo',
    capacitor: 'Novo capacitor',
    generator: 'Novo gerador',
    dispatch: 'Novo despacho de reativos',
    erase: 'Excluir',
  },
  hints: {
    move: 'Clique para selecionar, Shift+clique para vários. Arraste uma barra para movê-la.',
    bus: 'Clique no vazio para criar uma barra, ou em uma barra para estender o alimentador.',
    branch: 'Clique na barra de uma das pontas.',
    capacitor: 'Clique em uma barra para instalar um capacitor e ajuste a potência.',
    generator: 'Clique em uma barra para instalar um gerador e ajuste a geração.',
    dispatch: 'Clique em uma barra para despachar reativos e ajuste a faixa.',
    erase: 'Clique em uma barra, um ramo ou um equipamento para excluir.',
  },
  otherEnd: (bus) => `Da barra ${bus}: clique na outra ponta ou tecle Esc.`,
  keys: 'As setas levam a uma barra ou um ramo. Enter usa a ferramenta. Shift com uma seta move as barras selecionadas. Delete exclui a seleção.',
  previewing: (label) => `Prévia: ${label}`,
  unfinished: 'Incompleto',
  missing: ([first, ...rest]) =>
    explainFault({ ...first, place: undefined }) +
    (rest.length > 0 ? ` E mais ${fixed(rest.length, 0)}.` : ''),
  refusal: (refusal) => {
    if (refusal.code === 'last-bus') return 'Um alimentador precisa de ao menos uma barra.';
    if (refusal.code === 'out-of-reach') return 'É longe demais para desenhar.';
    if (refusal.code === 'fixed-by-circuit')
      return `${FIXED[refusal.part]} Este caso é trifásico: altere os arquivos do OpenDSS e abra-os de novo.`;
    if (refusal.code === 'occupied') return `A barra ${refusal.bus} está no caminho.`;
    return explainFault({ ...refusal, place: undefined });
  },
  notAtSource: 'A fonte fixa a própria tensão, e um equipamento nela não reduz perdas. Escolha outra barra.',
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
  kvSpread: (count) =>
    `As ${fixed(count, 0)} barras ligadas por linhas receberam esta tensão nominal. Para que um ramo seja transformador, desmarque antes “É uma linha”.`,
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
    shuntKvar: 'Capacitor, kvar',
    dispatchMin: 'Desp. mín., kvar',
    dispatchMax: 'Desp. máx., kvar',
    shuntKw: 'Shunt, kW',
    angleDeg: 'Ângulo, °',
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
    maxFromA: 'Limite na origem, A',
    maxKva: 'Limite, kVA',
    openEnd: 'Abre em',
    openAt: 'Aberto hoje em',
    fromSwitch: 'Chave na origem',
    toSwitch: 'Chave no destino',
    line: 'É uma linha',
    km: 'Comprimento, km',
  },
  lonLat: 'Longitude, latitude',
  notLonLat: 'Digite a longitude e depois a latitude, em graus, como -46,63 -23,55.',
  path: 'Traçado',
  notAPath:
    'Digite a longitude e a latitude de cada ponto entre as barras, como -46,63 -23,55; -46,62 -23,54.',
  openEnds: { any: 'Qualquer lado', both: 'Dois lados', from: 'Origem', to: 'Destino' },
};
