import type { CourseFaultValues } from '../../core/model/job-faults';
import { quoted } from '../common/phrases';
import type { Wording } from '../common/phrases';
import type { course as en } from '../en/course';
import { named } from './names';

export const course: typeof en = {
  tasks: {
    lessons: 'Lições',
    step: 'Passo a passo: o laço dos livros',
    tree: 'Passo a passo: a busca real',
    cuts: 'Três cortes',
    game: 'Seja o mestre',
  },
  lessons: (numbers) => `${numbers.length === 1 ? 'Lição' : 'Lições'} ${numbers.join(', ')}`,
  ownLoads: (percent, seed) =>
    `Cada aluno tem as suas próprias cargas, a até ${percent}% das do alimentador (semente ${seed}).`,
  sameLoads: 'Todos os alunos têm as mesmas cargas.',
  or: ' ou ',
  units: { '': '', kW: 'kW', '%': '%', min: 'min', h: 'h', days: 'dias', years: 'anos' },
  repeats: { earlier: 'Arquivo anterior deste aluno.', latest: 'Arquivo mais recente deste aluno.' },
  begunAs: (name) => `Começado com o nome ${quoted(name)}.`,
  unconfirmed: 'Este é o trabalho que a maioria dos arquivos traz. Confira se o código é o do seu.',
};

const CHANGED = {
  case: 'alimentador',
  task: 'tarefa',
  settings: 'opções',
  spread: 'variação das cargas',
  checked: 'conferência das respostas',
};

export const FAULTS: Wording<CourseFaultValues> = {
  'not-set-work': () => 'Isto não é o arquivo nem o link de um trabalho criado no Openpoint.',
  'not-a-hand-in': () => 'Este não é um arquivo que um aluno salvou em Entregar.',
  'newer-coursework': ({ version, supported }) =>
    `Isto foi feito por um Openpoint mais novo (versão ${version} do formato; este lê até a ${supported}). Atualize o Openpoint.`,
  'bad-coursework': () => 'Este campo falta ou está danificado. Peça o arquivo de novo.',
  'bad-work-link': () => 'O link do trabalho está cortado ou danificado. Copie-o inteiro, ou peça-o de novo.',
  'work-link-too-long': () =>
    'O alimentador é grande demais para um link. Distribua o trabalho como arquivo.',
  'not-for-task': ({ task }) => `Não tem sentido na tarefa ${task}, tal como está definida.`,
  'no-lessons': () => 'Escolha ao menos uma lição, ou outra tarefa.',
  'unknown-lesson': ({ lesson }) => `Esta versão do Openpoint não tem a lição ${lesson}.`,
  'nothing-feasible': () =>
    'Não foi encontrada topologia que respeite os limites. Baixe a tensão mínima, aumente as capacidades ou alivie as cargas.',
  'nothing-to-choose': () =>
    'O alimentador só tem uma topologia radial, e não há o que perguntar. Acrescente uma interligação, ou torne mais ramos manobráveis.',
  'game-too-long': ({ method, picks }) =>
    `Com o corte do método ${named(method)}, nem o otimizador termina o jogo até a jogada ${picks}. Escolha o corte de Benders, ou um alimentador menor.`,
  'search-unproven': ({ nodes }) =>
    `A busca não chega a uma prova até o nó ${nodes}, onde termina. Use um alimentador menor, ou menos cenários.`,
  'other-work': ({ title }) => `Responde a outro trabalho: ${quoted(title)}.`,
  'altered-work': ({ changed }) =>
    `Tem o título deste trabalho, mas difere em: ${changed.map((key) => CHANGED[key]).join(', ')}.`,
  'which-work': () =>
    'Os arquivos respondem a trabalhos diferentes, e nenhum é o mais comum. Diga qual corrigir.',
  'no-hand-ins': () => 'Nenhum dos arquivos traz respostas de um aluno.',
  'repeated-hand-in': ({ first }) => `Repete ${first}.`,
  'other-loads': () =>
    'Foi respondido com cargas diferentes das que o nome dá. O arquivo foi editado, ou feito por outra versão do Openpoint.',
  'bad-picks': () => 'O jogo traz uma jogada que não é uma topologia radial do alimentador.',
  'unread-file': () => 'Não foi possível ler o arquivo.',
};
