import { localised } from '../../words/common/locale';

const en = {
  copyOf: (program: string): string => `Your ${program} file`,
  copyHint: (file: string): string => `A copy of ${file} with the switches as drawn`,
};

const pt: typeof en = {
  copyOf: (program) => `Seu arquivo do ${program}`,
  copyHint: (file) => `Uma cópia de ${file} com as chaves como no desenho`,
};

export const saveText = localised(en, pt);
