import type { FileKind } from '../../model/faults';
import type { InputFile } from './import-types';

const HEAD_BYTES = 1024;

/** By a file's first bytes, as Latin-1. */
const MAGIC: readonly (readonly [FileKind, string])[] = [
  ['pdf', '%PDF-'],
  ['mat', 'MATLAB 5.0 MAT'],
  ['mat', 'MATLAB 7.3 MAT'],
  ['database', '\x89HDF'],
  ['database', 'SQLite format 3'],
  ['database', '\0\x01\0\0Standard '],
  ['database', 'PAR1\x15'],
  ['image', '\x89PNG'],
  ['image', '\xFF\xD8\xFF'],
  ['image', 'GIF87a'],
  ['image', 'GIF89a'],
  ['image', 'II*\0'],
  ['document', '{\\rtf'],
  ['gis', "\0\0'\n"],
  ['archive', '\x1F\x8B'],
  ['archive', '7z\xBC\xAF'],
  ['archive', 'Rar!\x1A'],
  ['archive', '\xFD7zXZ'],
  ...['\x02', '\x03', '\x04', '\x05'].map((protocol) => ['pickle', `\x80${protocol}`] as const),
];

const EXTENSIONS: Partial<Record<FileKind, string>> = {
  xls: 'xls',
  xlsb: 'xlsb',
  ods: 'ods fods',
  numbers: 'numbers',
  pdf: 'pdf',
  document: 'doc docx odt rtf ppt pptx',
  image: 'png jpg jpeg gif bmp tif tiff webp svg',
  psse: 'raw rawx sav',
  powerfactory: 'pfd dgs dz',
  cyme: 'sxst',
  gridlabd: 'glm',
  'ieee-cdf': 'cdf',
  pickle: 'p pkl pickle',
  mat: 'mat',
  xml: 'xml',
  html: 'html htm',
  database: 'db sqlite mdb accdb h5 parquet',
  gis: 'shp dbf gpkg geojson kml kmz dwg dxf',
  archive: 'gz tgz tar bz2 xz 7z rar',
};

const SIGNATURES: readonly (readonly [FileKind, RegExp])[] = [
  ['cim', /<rdf:RDF\b/],
  ['xls', /urn:schemas-microsoft-com:office:spreadsheet/],
  ['ods', /opendocument\.spreadsheet/],
  ['html', /^\s*<(!doctype html|html|table)\b/i],
  ['xml', /^\s*<\?xml\b/],
  ['psse', /END OF (BUS|SYSTEM-WIDE) DATA|^.{0,80}PSS[(/®R)]{1,3}E/i],
  ['powerfactory', /^\$\$(General|Elm\w+);/m],
  ['cyme', /^CYME(DIST)?_VERSION=/m],
  ['gridlabd', /^[ \t]*module powerflow\b/m],
  ['ieee-cdf', /^BUS DATA FOLLOWS/m],
  ['mat', /^# Created by Octave/],
];

/** By the name of a part of a zip file. */
const PARTS: readonly (readonly [FileKind, RegExp])[] = [
  ['xlsb', /^xl\/workbook\.bin$/],
  ['document', /^(word|ppt)\//],
  ['numbers', /^Index\/.*\.iwa$/],
];

function headOf(bytes: Uint8Array): string {
  return String.fromCodePoint(...bytes.subarray(0, HEAD_BYTES));
}

export function isZip({ bytes }: InputFile): boolean {
  return ['PK\x03\x04', 'PK\x05\x06'].includes(headOf(bytes.subarray(0, 4)));
}

export function kindByName(name: string): FileKind | undefined {
  const extension = /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? '';
  return (Object.keys(EXTENSIONS) as FileKind[]).find((kind) =>
    EXTENSIONS[kind]?.split(' ').includes(extension),
  );
}

/** The kind of a binary file that is not read, whatever it is named. */
export function kindByBytes({ name, bytes }: InputFile): FileKind | undefined {
  const head = headOf(bytes);
  if (head.startsWith('\xD0\xCF\x11\xE0')) {
    // Office's old container also wraps a workbook that has a password. It lists its streams in UTF-16.
    const streams = new TextDecoder('utf-16le').decode(bytes);
    if (streams.includes('EncryptedPackage')) return 'encrypted';
    return streams.includes('WordDocument') ? 'document' : (kindByName(name) ?? 'xls');
  }
  if (head.startsWith('PK') && head.includes('mimetypeapplication/vnd.oasis.opendocument.'))
    return head.includes('opendocument.spreadsheet') ? 'ods' : 'document';
  return MAGIC.find(([, start]) => head.startsWith(start))?.[0];
}

export function kindByParts(paths: readonly string[]): FileKind | undefined {
  return PARTS.find(([, pattern]) => paths.some((path) => pattern.test(path)))?.[0];
}

export function kindByText(text: string): FileKind | undefined {
  const head = text.slice(0, 200_000);
  return SIGNATURES.find(([, pattern]) => pattern.test(head))?.[0];
}
