import { localised } from '../../words/common/locale';
import { fixed } from '../../words/common/numbers';

const en = {
  first: (count: number, total: number, all: string): string =>
    `Only the first ${fixed(count, 0)} of ${fixed(total, 0)} scenarios are ticked, since each adds a run. Press ${all} to take every one.`,
};

const pt: typeof en = {
  first: (count, total, all) =>
    `Só os primeiros ${fixed(count, 0)} de ${fixed(total, 0)} cenários estão marcados, pois cada um acrescenta uma execução. Pressione ${all} para incluir os demais.`,
};

export const ticked = localised(en, pt);
