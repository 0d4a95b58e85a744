import type { en } from './text.en';

export const pt: typeof en = {
  loading: 'Carregando…',
  solving: 'Resolvendo o fluxo de potência…',
  pasted: 'colado',
  close: 'Fechar',
  moreFaults: (count) => `…e mais ${count}.`,
  viewFailed: 'Esta parte da página falhou.',
  viewFailedHelp:
    'Seu caso e suas edições estão preservados. Se tentar de novo não resolver, salve o caso e recarregue a página.',
  tryAgain: 'Tentar de novo',
  notANumber: 'Digite um número com vírgula decimal, como 12,5.',
  notWhole: 'Digite um número inteiro.',
  atLeast: (min) => `Digite ${min} ou mais.`,
  atMost: (max) => `Digite ${max} ou menos.`,
};
