import type { en } from './full-text.en';
import { pt as first } from './text.pt';

export const pt: typeof en = {
  ...first,
  saveTitle: 'Salvar ou compartilhar',
  saveDrawn: 'Salvar o estado das chaves do diagrama como o atual',
  download: 'Baixar',
  format: 'Formato',
  formats: {
    json: 'Arquivo Openpoint',
    tables: 'Tabelas',
    xlsx: 'Planilha',
    matpower: 'MATPOWER',
    opendss: 'OpenDSS',
    link: 'Link',
  },
  formatHints: {
    json: 'O caso inteiro, com seus cenários, em .json',
    tables: 'Um arquivo .csv por tabela, em um .zip',
    xlsx: 'As mesmas tabelas como abas de um .xlsx',
    matpower: 'Um novo caso .m, tão fiel quanto o formato permite',
    opendss: 'Um modelo equilibrado completo, em um só .dss',
    link: 'O caso, as chaves como no diagrama e seus ajustes',
  },
  link: 'Link para este caso',
  linkHolds: (length) =>
    `O próprio link contém os dados, em ${length} caracteres: nada é enviado, e quem tiver o link pode ler o caso.`,
  linkLacksProfiles:
    'As curvas são longas demais para um link, então este as deixa de fora. Um arquivo do Openpoint as guarda.',
  copyLink: 'Copiar link',
  linkCopied: 'Copiado.',
  copyByHand: 'O navegador recusou. Selecione o link e copie-o.',
  tooLargeForLink: (characters, megabytes) =>
    `Este caso é grande demais para um link, que comporta ${characters} caracteres, ou ${megabytes} MB descompactados. Envie-o como arquivo Openpoint.`,
  saveDevices: 'Incluir os equipamentos alocados que o desenho mostra',
};
