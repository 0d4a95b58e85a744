import { localised } from '../../../words/common/locale';
import { fixed } from '../../../words/common/numbers';

const en = {
  title: 'The dissertation, reproduced',
  lead: 'Each result is computed on this computer now, and set beside the published one. Figures agree if they are the same to the two decimals printed.',
  start: 'Run again',
  stop: 'Stop',
  progressLabel: 'Progress',
  progress: (done: number, all: number): string => `${fixed(done, 0)} of ${fixed(all, 0)} runs done`,
  tally: 'Results by agreement',
  file: 'dissertation results',
  cases: { feeder16: 'The 16-bus feeder', feeder33: 'The 33-bus feeder', feeder69: 'The 69-bus feeder' },
  case: 'Case',
  part: 'Part',
  result: 'Result',
  published: 'Published',
  here: 'Computed here',
  ferreira: 'Here, by ferreira',
  benders: 'Here, by benders',
  agreement: 'Agreement',
  why: 'Why',
  phases: { waiting: 'waiting', running: 'running', done: 'stopped', skipped: 'not run', failed: 'failed' },
  seeNotes: (numbers: string): string => `See note ${numbers}`,
  show: 'Show',
  showLabel: (row: string): string => `Show on the feeder: ${row}`,
  slowLead: 'On this feeder ferreira takes minutes, so it runs only when you ask.',
  slowStart: 'Run ferreira on this feeder',
  slowStop: 'Stop ferreira',
  slowProgress: (iteration: number, published: number): string =>
    `Iteration ${fixed(iteration, 0)}; the published run took ${fixed(published, 0)}`,
};

const pt: typeof en = {
  title: 'A dissertação, reproduzida',
  lead: 'Cada resultado é calculado agora, neste computador, e posto ao lado do publicado. Os números conferem se são iguais nas duas casas decimais impressas.',
  start: 'Executar de novo',
  stop: 'Parar',
  progressLabel: 'Progresso',
  progress: (done, all) => `${fixed(done, 0)} de ${fixed(all, 0)} execuções concluídas`,
  tally: 'Resultados por concordância',
  file: 'resultados da dissertação',
  cases: {
    feeder16: 'O alimentador de 16 barras',
    feeder33: 'O alimentador de 33 barras',
    feeder69: 'O alimentador de 69 barras',
  },
  case: 'Caso',
  part: 'Parte',
  result: 'Resultado',
  published: 'Publicado',
  here: 'Calculado aqui',
  ferreira: 'Aqui, por ferreira',
  benders: 'Aqui, por benders',
  agreement: 'Concordância',
  why: 'Por quê',
  phases: {
    waiting: 'na fila',
    running: 'executando',
    done: 'interrompido',
    skipped: 'não executado',
    failed: 'falhou',
  },
  seeNotes: (numbers) => `Veja a nota ${numbers}`,
  show: 'Mostrar',
  showLabel: (row) => `Mostrar no alimentador: ${row}`,
  slowLead: 'Neste alimentador ferreira leva minutos, por isso só é executado se você pedir.',
  slowStart: 'Executar ferreira neste alimentador',
  slowStop: 'Parar ferreira',
  slowProgress: (iteration, published) =>
    `Iteração ${fixed(iteration, 0)}; a execução publicada levou ${fixed(published, 0)}`,
};

export const text = localised(en, pt);
