import type { en } from './text.en';

export const pt: typeof en = {
  parts: 'Formas de aprender',
  presenter: 'Modo apresentação',
  tabs: { lessons: 'Lições', step: 'Passo a passo', cuts: 'Três cortes', game: 'Seja o mestre' },
};
