import { fixed } from '../../../words/common/numbers';
import type { en } from './best.en';

export const pt: typeof en = {
  title: (count) => `As melhores (${fixed(count, 0)})`,
  table: 'As melhores',
  rank: 'Posição',
  more: 'A mais',
  steady: 'Abertos em todas as opções:',
  movable: 'Livres para mudar, abertos só em algumas:',
  andMore: (count) => ` e mais ${fixed(count, 0)}`,
  rows: 'Opções',
  range: (first, last) => `${fixed(first, 0)} a ${fixed(last, 0)}`,
  plan: 'Planejar',
  showRow: (rank, open) => `Ver a opção ${rank}: ${open}`,
  applyRow: (rank) => `Aplicar a opção ${rank}`,
  planRow: (rank) => `Planejar a opção ${rank}`,
  rowName: (id, rank) => `Execução ${id}, opção ${rank}`,
  planned: (rank, excess) =>
    `Esta é a opção ${rank} da lista da execução, ${excess} acima da opção 1. O que segue se refere à lista, e à opção 1 como resultado da execução.`,
};
