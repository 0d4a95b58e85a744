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
  touchMove: 'Toque para selecionar. Arraste uma barra para movê-la.',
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
};
