import type { FileKind } from '../../core/model/faults';

const FORMATS =
  'Use tabelas (.csv, .tsv, .xlsx ou um zip delas), um modelo do OpenDSS (.dss), um caso do MATPOWER (.m) ou JSON do Openpoint ou do pandapower.';
const RESAVE = 'Salve-a como .xlsx, ou suas abas como CSV.';
const COPY = 'Copie as tabelas e cole-as, ou salve-as como CSV.';

const KINDS: Record<FileKind, readonly [name: string, remedy: string]> = {
  xls: ['uma planilha antiga do Excel (.xls)', RESAVE],
  xlsb: ['uma planilha binária do Excel (.xlsb)', RESAVE],
  ods: ['uma planilha OpenDocument (.ods)', RESAVE],
  numbers: ['uma planilha do Apple Numbers', RESAVE],
  encrypted: ['uma planilha com senha', 'Salve uma cópia sem a senha.'],
  pdf: ['um documento PDF', COPY],
  document: ['um documento de texto ou uma apresentação', COPY],
  html: ['uma página da web', COPY],
  image: ['uma imagem', FORMATS],
  psse: ['um caso do PSS/E', FORMATS],
  powerfactory: ['um arquivo do PowerFactory', FORMATS],
  cyme: ['um arquivo do CYME', FORMATS],
  gridlabd: ['um modelo do GridLAB-D', FORMATS],
  'ieee-cdf': ['um caso no IEEE Common Data Format', FORMATS],
  cim: ['um modelo CIM', FORMATS],
  xml: ['um arquivo XML', FORMATS],
  pickle: ['um pickle do Python', 'Se contém uma rede do pandapower, salve-a com pandapower.to_json.'],
  mat: [
    'um arquivo de dados do MATLAB ou do Octave (.mat)',
    'Se contém um caso do MATPOWER, salve-o como .m com savecase.',
  ],
  database: ['um banco de dados', FORMATS],
  gis: ['um arquivo de SIG ou CAD', FORMATS],
  archive: ['um arquivo compactado que não é zip', 'Descompacte-o primeiro.'],
};

export function unreadKind(kind?: FileKind): string {
  if (!kind) return `Este tipo de arquivo não é lido. ${FORMATS}`;
  const [name, remedy] = KINDS[kind];
  return `Isto é ${name}, um tipo de arquivo que não é lido. ${remedy}`;
}
