import type { PasteProblem } from '../../core/io/tables/paste';
import type { ProfileProblem } from '../../core/scenarios/pasted';
import { fixed, kw } from '../../words/common/numbers';
import { counted } from '../../words/common/phrases';
import type { en } from './text.en';

function pasteProblem(problem: PasteProblem): string {
  switch (problem.code) {
    case 'no-values':
      return 'Não há valores para ler.';
    case 'unclosed-quote':
      return 'Há aspas sem fechar.';
    case 'ambiguous-commas':
      return 'As vírgulas podem separar colunas ou fazer parte dos números. Escolha o separador decimal ou inclua um cabeçalho.';
    case 'unknown-column':
      return `Escolha o que há na coluna ${problem.column}.`;
    case 'repeated-column':
      return `A coluna ${problem.column} traz o mesmo que uma anterior.`;
    case 'ragged-row':
      return `A linha ${problem.row} tem ${counted(problem.found, 'célula')}, e a primeira tem ${problem.expected}.`;
    case 'row-count':
      return `Sem coluna de barras, deve haver ${problem.expected.join(' ou ')} linhas, uma por barra, mas há ${problem.found}. Inclua essa coluna ou selecione as barras antes.`;
    case 'unknown-bus':
      return `Linha ${problem.row}: não existe a barra “${problem.cell}”.`;
    case 'repeated-bus':
      return `Linha ${problem.row}: a barra “${problem.cell}” aparece duas vezes.`;
    case 'not-a-number':
      return `Linha ${problem.row}: “${problem.cell}” não é um número, ou usa um separador decimal diferente dos demais.`;
    case 'ambiguous-decimal':
      return `“${problem.cell}” pode ter decimais ou milhares. Escolha o separador decimal.`;
  }
}

function profileProblem(problem: ProfileProblem): string {
  switch (problem.code) {
    case 'unheaded-commas':
      return 'As vírgulas podem separar colunas ou decimais. Inclua um cabeçalho.';
    case 'not-a-factor':
      return `Linha ${problem.row}: “${problem.cell}” não é um número maior ou igual a 0.`;
    case 'large-factor':
      return `Linha ${problem.row}: “${problem.cell}” é grande demais para um fator. Ponha % no cabeçalho de uma coluna de porcentagens, chame de “hora” a de horários e divida as potências pelo pico.`;
    case 'only-steps':
      return 'Só há horários ou números de passo. Inclua uma coluna de fatores ou dê à coluna o cabeçalho “fator”.';
    case 'ambiguous-factor':
      return `“${problem.cell}” pode ter decimais ou milhares. Escreva com ponto decimal.`;
    default:
      return pasteProblem(problem);
  }
}

export const pt: typeof en = {
  scenarioEdited: 'Cenário a editar',
  add: 'Novo',
  addLabel: 'Novo cenário',
  copy: 'Copiar',
  copyLabel: 'Copiar cenário',
  copyStem: (name) => `${name}-cópia`,
  addStem: 's',
  rename: 'Renomear',
  renameLabel: 'Renomear cenário',
  remove: 'Excluir',
  removeLabel: 'Excluir cenário',
  newName: 'Novo nome',
  cancel: 'Cancelar',
  nameProblems: {
    empty: 'Digite um nome.',
    taken: 'Outro cenário já tem este nome.',
    reserved: '“all” designa todos os cenários. Escolha outro nome.',
  },

  tools: 'Ferramentas',
  toolNames: {
    scale: 'Escalar',
    draw: 'Sortear',
    sample: 'Amostra',
    profile: 'Curva',
    paste: 'Colar',
    limits: 'Limites',
  },
  reach: 'Barras',
  allBuses: 'Todas as barras',
  selectedBuses: (count) => counted(count, 'selecionada'),
  percent: '%',

  scaleTo: 'Escalar para',
  scale: 'Escalar cargas',
  scaleHint: 'Multiplica kW e kvar juntos.',
  severalHint: 'Use Ctrl+clique ou Shift+clique nas linhas para selecionar várias barras.',

  spread: 'Cada barra',
  spreads: { extremes: 'Exatamente + ou −', uniform: 'Uniforme', correlated: 'Correlacionada' },
  deviation: 'Desvio',
  seed: 'Semente',
  around: 'Em torno de',
  draw: 'Sortear cenário',
  drawStem: 'sorteio',
  drawn: (name, seed) => `${name} sorteado com a semente ${seed}.`,

  prefix: 'Nome',
  makeSet: (count) => `Criar ${counted(count, 'cenário')}`,
  replaceSet: (count) => `Substituir por ${counted(count, 'cenário')}`,
  hasSet: (names) =>
    `O caso tem ${counted(names.length, 'cenário')} com este nome: ${names[0]}${names.length > 1 ? ` a ${names.at(-1)}` : ''}.`,
  chooseSet: 'Usar na otimização',
  deleteSet: 'Excluí-los',

  sampleStem: 'r',
  distribution: 'Cada carga',
  count: 'Quantos',
  sigma: 'Desvio padrão',
  correlation: 'Correlação',
  within: 'No grupo',
  between: 'Entre grupos',
  restGroup: 'As barras que ficarem de fora formam mais um grupo.',
  group: (number) => `Grupo ${number}`,
  groupBuses: (number) => `Barras do grupo ${number}`,
  addGroup: 'Novo grupo',
  removeGroup: (number) => `Remover grupo ${number}`,
  useSelected: 'Usar seleção',
  useSelectedLabel: (number) => `Usar seleção de barras no grupo ${number}`,
  nameBuses: 'Indique barras, como 2-18, 23.',
  unknownBus: (id) => `Não existe a barra “${id}”.`,

  profileStem: 'hora',
  profile: 'Séries',
  profiles: { day: 'Um dia', pasted: 'Coladas' },
  profileNotes: {
    day: 'As curvas são ilustrativas, com pico nas cargas do base. A semente sorteia o vento.',
    pasted: 'Cada valor multiplica a potência do base, ou a da nova usina.',
  },
  orProfiles: 'Esta ferramenta cria um cenário por linha. Um ano cabe na aba Curvas.',
  longTable: (most) =>
    `Esta ferramenta cria um cenário por linha, no máximo ${fixed(most, 0)} nesta rede. A aba Curvas guarda uma tabela mais longa em muito menos espaço.`,
  sendToProfiles: 'Enviar para Curvas',
  profileLabel: 'Curva de uma planilha',
  profileHint: 'Uma linha por passo,\numa coluna por série.',
  profileProblem,
  seriesRead: (name, least, most) =>
    `“${name}” foi lida como fatores de ${fixed(least, 2)} a ${fixed(most, 2)}.`,
  tooManySteps: (most) => `Esta rede aceita no máximo ${fixed(most, 0)} linhas.`,
  shapes: {
    homes: 'Residencial',
    offices: 'Comercial',
    industry: 'Industrial',
    solar: 'Solar',
    wind: 'Eólica',
  },
  shapeOf: (name, peak) => `${name}, com pico de ${fixed(peak, 2)}`,
  target: 'Sua',
  targets: { load: 'Carga', generation: 'Geração' },
  follows: 'Segue',
  capacity: 'Nova usina, por barra',
  ownPlant: 'existente',
  kw: 'kW',
  addPlant: { solar: 'Incluir solar', wind: 'Incluir eólica' },

  pasteLabel: 'Colunas de uma planilha',
  pasteHint: 'Cole as colunas aqui: barra, kW, kvar.\nCabeçalho e barra são opcionais.',
  decimal: 'Separador decimal',
  decimals: { auto: 'Detectar', '.': 'Ponto (1.5)', ',': 'Vírgula (1,5)' },
  column: (number) => `Coluna ${number}`,
  choose: 'Escolha…',
  roles: {
    bus: 'Barra',
    pKw: 'Carga, kW',
    qKvar: 'Carga, kvar',
    genKw: 'Geração, kW',
    genKvar: 'Geração, kvar',
    skip: 'Ignorar',
  },
  pasteProblem,
  more: (count) => `e mais ${fixed(count, 0)}`,
  pastePreview: 'Valores lidos',
  pasteApply: (count) => `Aplicar a ${counted(count, 'barra')}`,

  lowerLimit: 'Tensão mínima',
  upperLimit: 'Tensão máxima',

  loads: 'Cargas',
  selectBus: (id) => `Selecionar barra ${id}`,
  inputs: {
    pKw: (id) => `Carga na barra ${id}, kW`,
    qKvar: (id) => `Carga na barra ${id}, kvar`,
    genKw: (id) => `Geração na barra ${id}, kW`,
    genKvar: (id) => `Geração na barra ${id}, kvar`,
  },
  share: (isBase) => (isBase ? '% do original' : '% do base'),
  shareInput: (id) => `Carga na barra ${id}, em porcentagem`,
  total: (pKw, qKvar) => `Carga total ${kw(pKw, 1)}; ${fixed(qKvar, 1)} kvar`,
};
