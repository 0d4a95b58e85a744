import { kw } from '../../../words/common/numbers';
import type { en } from './text.en';

export const pt: typeof en = {
  title: 'Seja o mestre',
  rules:
    'Ajuste as chaves, peça a avaliação do escravo e receba um corte. O LI é a menor estimativa antes da sua jogada; o jogo termina na jogada em que ele alcança o LS. Você consegue em menos jogadas que o otimizador?',
  cut: 'Tipo de corte',
  price: 'Avaliar esta topologia',
  hint: 'Usar a menor estimativa',
  takeBack: 'Voltar a jogada',
  restart: 'Recomeçar',
  mustBeRadial: 'Só uma topologia radial pode ser avaliada: abra cada malha e não deixe barra isolada.',
  yourCut: 'Seu último corte, em kW; x vale 1 para ramo fechado:',
  excluded: 'Essa jogada não gerou corte sobre as perdas. A topologia fica descartada.',
  tangents: (cuts, rows) =>
    `Tangentes às curvas de perdas dos trechos nessa jogada: ${cuts}. Novas restrições no mestre: ${rows}.`,
  rivalRuns: 'O otimizador ainda está jogando.',
  rivalGivesUp: (count) => `O otimizador não terminou até a jogada ${count}.`,
  rivalNeeds: (count) => `O otimizador termina na jogada ${count}.`,
  soFar: (count) => `Suas jogadas até agora: ${count}.`,
  noneLeft: 'Não resta topologia, e nenhuma era viável.',
  proven: (count, bestKw) => `Você comprovou ${kw(bestKw)} na jogada ${count}.`,
  stopped: (count, bestKw) =>
    `Os limites se encontraram na jogada ${count} com ${kw(bestKw)}, mas este corte nada comprova.`,
  won: 'Você venceu!',
  drew: 'Empate.',
  lost: 'Desta vez o otimizador venceu.',
};
