import type { en } from './text.en';

export const pt: typeof en = {
  download: (what, format) => `Baixar ${what} em ${format}`,
  failed: 'Não foi possível gerar o arquivo.',
};
