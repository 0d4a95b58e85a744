import { localised } from '../../words/common/locale';

const en = {
  copyOf: (program: string): string => `Your ${program} file`,
  copyHint: (file: string): string => `A copy of ${file} with the switches as drawn`,
  script: 'OpenDSS script',
  scriptHint: 'Commands that set the switches as drawn, to run after your master file',
  mapHint: 'Buses and branches with the results shown, for a GIS such as QGIS',
  onlyBalanced:
    'Tables, MATPOWER and whole OpenDSS models hold only balanced cases, and this one has phases.',
};

const pt: typeof en = {
  copyOf: (program) => `Seu arquivo do ${program}`,
  copyHint: (file) => `Uma cópia de ${file} com as chaves como no desenho`,
  script: 'Script do OpenDSS',
  scriptHint: 'Comandos que põem as chaves como no desenho, para executar depois do seu arquivo mestre',
  mapHint: 'Barras e ramos com os resultados mostrados, para um SIG como o QGIS',
  onlyBalanced:
    'Tabelas, MATPOWER e modelos completos do OpenDSS só guardam casos equilibrados, e este tem fases.',
};

export const saveText = localised(en, pt);
