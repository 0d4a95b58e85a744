import type { FileKind } from '../../core/model/faults';

const FORMATS =
  'Give tables (.csv, .tsv, .xlsx or a zip of them), an OpenDSS model (.dss), a MATPOWER case (.m), or JSON from Openpoint or pandapower.';
const RESAVE = 'Save it as .xlsx, or its sheets as CSV.';
const COPY = 'Copy its tables, and paste them or save them as CSV.';

const KINDS: Record<FileKind, readonly [name: string, remedy: string]> = {
  xls: ['an old Excel workbook (.xls)', RESAVE],
  xlsb: ['a binary Excel workbook (.xlsb)', RESAVE],
  ods: ['an OpenDocument spreadsheet (.ods)', RESAVE],
  numbers: ['an Apple Numbers spreadsheet', RESAVE],
  encrypted: ['a workbook with a password', 'Save a copy without the password.'],
  pdf: ['a PDF document', COPY],
  document: ['a text document or a presentation', COPY],
  html: ['a web page', COPY],
  image: ['a picture', FORMATS],
  psse: ['a PSS/E case', FORMATS],
  powerfactory: ['a PowerFactory file', FORMATS],
  cyme: ['a CYME file', FORMATS],
  gridlabd: ['a GridLAB-D model', FORMATS],
  'ieee-cdf': ['a case in the IEEE Common Data Format', FORMATS],
  cim: ['a CIM model', FORMATS],
  xml: ['an XML file', FORMATS],
  pickle: ['a Python pickle', 'If it holds a pandapower network, save that with pandapower.to_json.'],
  mat: ['a MATLAB or Octave data file (.mat)', 'If it holds a MATPOWER case, save that as .m with savecase.'],
  database: ['a database', FORMATS],
  gis: ['a GIS or CAD file', FORMATS],
  archive: ['an archive other than a zip', 'Unpack it first.'],
};

export function unreadKind(kind?: FileKind): string {
  if (!kind) return `This kind of file is not read. ${FORMATS}`;
  const [name, remedy] = KINDS[kind];
  return `This is ${name}, a kind of file that is not read. ${remedy}`;
}
