import type { JobFaultValues } from '../../core/model/job-faults';
import { fixed, plain } from '../common/numbers';
import { counted, quoted } from '../common/phrases';
import { named } from './names';
import type { Wording } from '../common/phrases';

function topologyCount(count: number, log10: number): string {
  if (count < 1e12) return fixed(count, 0);
  const exponent = Math.floor(log10);
  return `cerca de ${fixed(10 ** (log10 - exponent), 2)} × 10^${exponent}`;
}

export const JOB_FAULTS: Wording<JobFaultValues> = {
  'output-count': ({ given, scenarios }) =>
    `Informe uma fração por cenário: ${scenarios} ao todo, e não ${given}.`,
  'cannot-place': ({ method }) =>
    `O método ${named(method)} não aloca capacitores nem geradores. Use Benders.`,
  'budget-devices': () =>
    'O orçamento de incerteza não se combina com despacho de reativos nem com alocação. Use cenários.',
  'no-scenarios': () => 'Escolha ao menos um cenário.',
  'unknown-choice': ({ value, choices }) => `${quoted(value)} não está entre ${choices.join(', ')}.`,
  'weight-count': ({ given, scenarios }) =>
    `Informe um peso por cenário: há ${counted(scenarios, 'cenário')} e ${counted(given, 'peso')}.`,
  'zero-weights': () => 'Ao menos um peso deve ser maior que zero.',
  'needs-option': ({ option }) => `Informe também o ${named(option)}.`,
  'only-for-sum': () => 'Só se aplica ao objetivo soma, sem orçamento de incerteza.',
  'only-sum': ({ method }) =>
    `O método ${named(method)} só tem o objetivo soma, sem orçamento de incerteza. Use Benders.`,
  'not-with-tree': () =>
    'A árvore de busca só é mostrada para o benders em um núcleo, com soma simples de cenários e sem dispositivos, lista ou teto.',
  'only-method': ({ method }) => `Só se aplica ao método ${named(method)}.`,
  'budget-objective': ({ objective }) =>
    `Com orçamento de incerteza, o objetivo é o pior caso, e não pode ser ${named(objective)}.`,
  'budget-scenarios': ({ count }) =>
    `O conjunto de incerteza fica em torno de um só cenário, e há ${count} escolhidos.`,
  'too-large-to-teach': ({ buses, scenarios }) =>
    `Só é possível mostrar todos os passos com até ${buses} barras e ${scenarios} cenários.`,
  'nothing-radial': () => 'Não se chega a nenhuma topologia radial com os ramos manobráveis.',
  'start-not-radial': () => 'O estado inicial não é radial: deve alimentar cada barra por um único caminho.',
  'start-moves-fixed': ({ branch }) =>
    `O estado inicial altera o ramo ${quoted(branch)}, que não é manobrável.`,
  'too-many-topologies': ({ count, log10, limit, atLeast }) =>
    `A rede tem ${atLeast ? 'pelo menos ' : ''}${topologyCount(count, log10)} topologias radiais, e a enumeração aceita no máximo ${fixed(limit, 0)}. Use outro método.`,
  'meshed-unsolvable': ({ scenario }) =>
    `No cenário ${quoted(scenario)}, o fluxo de potência com todas as chaves fechadas não tem solução, e este método precisa dela.`,
  'no-such-end': ({ branch, openEnd }) =>
    `O ramo ${quoted(branch)} só abre ${{ both: 'nos dois lados de uma vez', from: 'no lado de origem', to: 'no lado de destino' }[openEnd]}. Informe apenas o nome dele.`,
  'today-unsolved': ({ scenario }) =>
    `O estado atual não tem fluxo de potência no cenário ${quoted(scenario)}, então não há valores para onde mover os limites.`,
  'cannot-list': ({ method }) =>
    `O método ${named(method)} não comprova uma lista dos melhores estados. Use Benders ou a enumeração.`,
  'needs-list': () => 'Só se aplica a uma lista dos melhores estados. Informe também best ou within.',
  'list-length': ({ value, most }) => `Uma lista tem de 1 a ${plain(most)} estados, e não ${plain(value)}.`,
  'count-range': ({ value, most }) => `Informe um número de 1 a ${plain(most)}, e não ${plain(value)}.`,
  'needs-balanced': ({ job }) =>
    `Este caso tem fases, e ${
      {
        flow: 'este fluxo de potência',
        budget: 'o conjunto de incerteza',
        devices: 'a alocação de equipamentos',
        teaching: 'o modo de ensino',
        method: 'este método',
        switchable: 'liberar todas as linhas',
        model: 'o modelo para outros solvers',
        export: 'este formato',
        sampling: 'a amostragem',
      }[job]
    } só vale para casos equilibrados.`,
  'needs-phases': () => 'Isto só vale para um caso com fases, como um alimentador do OpenDSS.',
  'needs-located': () =>
    'O GeoJSON precisa de longitudes e latitudes (lon e lat), e nenhuma barra deste caso as tem.',
  'map-scenarios': ({ count }) => `O GeoJSON guarda um só cenário, e há ${count} escolhidos.`,
  'bad-steps': ({ value, count }) =>
    `${quoted(value)} não é um passo nem um intervalo deste caso, cujos passos vão de 1 a ${count}. Escreva all, 12 ou 1:${count}.`,
  'not-with-steps': () => 'Isto não pode ser usado em uma execução sobre passos.',
  'steps-scenarios': ({ count }) => `Os passos escalam um cenário, e foram escolhidos ${count}.`,
  'no-shapes': () => 'Nenhuma carga ou gerador deste caso segue uma curva, então ele não tem passos.',
  'budget-no-worse': () =>
    'O orçamento de incerteza não se combina com limites movidos para os valores atuais. Use cenários.',
  'spare-site': ({ bus }) =>
    `A barra ${quoted(bus)} é de reserva: hoje não tem alimentação nem carga, e não pode receber um equipamento.`,
  'cannot-teach': ({ feature }) =>
    feature === 'spare'
      ? 'Não é possível mostrar os passos em uma rede na qual a potência pode passar por barras de reserva.'
      : 'Não é possível mostrar os passos em uma rede na qual importa em que lado um ramo é aberto.',
  'cannot-export-spare': () =>
    'O modelo não pode ser exportado quando a potência pode passar por barras de reserva. Bloqueie as chaves abertas que levam a elas.',
  'out-of-range': ({ value, least, most }) =>
    `${plain(value)} está além do que uma rede pode ter. O valor deve ficar entre ${plain(least)} e ${plain(most)}.`,
};
