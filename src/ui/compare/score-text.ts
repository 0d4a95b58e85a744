import { localised } from '../../words/common/locale';
import { fixed, kw } from '../../words/common/numbers';
import { counted } from '../../words/common/phrases';

const en = {
  title: 'Score your own topologies',
  paste: 'Paste topologies',
  close: 'Close',
  lead: 'Paste open branches from a paper or a spreadsheet, and see how far each topology is from the proven optimum.',
  field: 'Topologies: a name and its open branches on each line, or a table with the columns name and open',
  example: (open: string): string => `Mine: ${open}`,
  add: 'Pin and score',
  file: 'Read a file',
  added: (count: number): string => `${counted(count, 'topology', 'topologies')} pinned.`,
  problems: 'Lines to check',
  more: (count: number): string => `… and ${fixed(count, 0)} more`,
  table: 'Scores of the pinned topologies',
  tableFile: 'scores',
  against: 'Scored in',
  best: (bestKw: number, proven: boolean): string =>
    proven ? `The proven optimum is ${kw(bestKw)}.` : `The best found is ${kw(bestKw)}, which is not proven.`,
  noRun: 'Run the comparison to find the optimum.',
  running: 'Searching for the optimum…',
  noAnswer: 'The search gave no topology within the limits to set these against.',
  loss: 'Loss, kW',
  bestKw: 'Optimum or best found, kW',
  excess: 'Above, kW',
  share: 'Above, %',
  placing: 'Score',
  remove: 'Remove',
  stale:
    'The case or a rule has changed since the optimum was found. Run the comparison again for the scores.',
};

const pt: typeof en = {
  title: 'Avalie suas próprias topologias',
  paste: 'Colar topologias',
  close: 'Fechar',
  lead: 'Cole os ramos abertos de um artigo ou de uma planilha e veja a que distância cada topologia fica do ótimo comprovado.',
  field:
    'Topologias: um nome e seus ramos abertos em cada linha, ou uma tabela com as colunas nome e abertos',
  example: (open) => `Minha: ${open}`,
  add: 'Fixar e avaliar',
  file: 'Ler um arquivo',
  added: (count) => `${counted(count, 'topologia fixada', 'topologias fixadas')}.`,
  problems: 'Linhas a conferir',
  more: (count) => `… e mais ${fixed(count, 0)}`,
  table: 'Avaliação das topologias fixadas',
  tableFile: 'avaliação',
  against: 'Avaliadas em',
  best: (bestKw, proven) =>
    proven ? `O ótimo comprovado é ${kw(bestKw)}.` : `A melhor encontrada tem ${kw(bestKw)}, sem prova.`,
  noRun: 'Execute a comparação para encontrar o ótimo.',
  running: 'Buscando o ótimo…',
  noAnswer: 'A busca não deu nenhuma topologia dentro dos limites com que comparar estas.',
  loss: 'Perdas, kW',
  bestKw: 'Ótimo ou melhor encontrada, kW',
  excess: 'Acima, kW',
  share: 'Acima, %',
  placing: 'Avaliação',
  remove: 'Remover',
  stale:
    'O caso ou uma regra mudou desde que o ótimo foi encontrado. Execute a comparação de novo para avaliar.',
};

export const scoreText = localised(en, pt);
