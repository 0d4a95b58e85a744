/** What the workbook library does not tell, read from the XML of a workbook's parts. */

function attribute(tag: string, name: string): string | undefined {
  return new RegExp(`\\s(?:\\w+:)?${name}\\s*=\\s*(["'])(.*?)\\1`, 's').exec(tag)?.[2];
}

function tagsOf(xml: string, name: string): string[] {
  return xml.match(new RegExp(`<(?:\\w+:)?${name}(?=[\\s/>])(?:"[^"<]*"|'[^'<]*'|[^<>"'])*>`, 'g')) ?? [];
}

/** The workbook's XML without the sheets that hold no cells, such as charts, and the paths of the others in order. */
export function worksheetsOf(workbook: string, relations: string): { workbook: string; paths: string[] } {
  const relationOf = new Map(tagsOf(relations, 'Relationship').map((tag) => [attribute(tag, 'Id'), tag]));
  const paths: string[] = [];
  const kept = workbook.replace(
    /<(?:\w+:)?sheet\s(?:"[^"<]*"|'[^'<]*'|[^<>"'])*>(?:\s*<\/(?:\w+:)?sheet>)?/g,
    (tag) => {
      const relation = relationOf.get(attribute(tag, 'id')) ?? '';
      if (/(chart|dialog|macro)sheet$/i.test(attribute(relation, 'Type') ?? '')) return '';
      const target = attribute(relation, 'Target') ?? '';
      paths.push(target.startsWith('/') ? target.slice(1) : `xl/${target}`);
      return tag;
    },
  );
  return { workbook: kept, paths };
}

/** Programs that write formulas without calculating them ask for a calculation on opening, and store 0 meanwhile. */
export function awaitsCalculation(workbook: string): boolean {
  return tagsOf(workbook, 'calcPr').some((tag) => /^(1|true)$/.test(attribute(tag, 'fullCalcOnLoad') ?? ''));
}

const BUILT_IN_PERCENT = ['9', '10'];

/** The indices of the styles that show a number times 100. A quoted or escaped percent sign only decorates. */
export function percentStyles(styles: string): Set<string> {
  const own = tagsOf(styles.split(/<(?:\w+:)?dxfs\b/)[0], 'numFmt')
    .filter((tag) =>
      attribute(tag, 'formatCode')
        ?.replace(/&quot;.*?&quot;|".*?"|[\\_*]./g, '')
        .includes('%'),
    )
    .map((tag) => attribute(tag, 'numFmtId'));
  const formats = new Set([...BUILT_IN_PERCENT, ...own]);
  const cellStyles = tagsOf(styles.split(/<\/?(?:\w+:)?cellXfs\b/).at(1) ?? '', 'xf');
  return new Set(
    cellStyles.flatMap((tag, at) => (formats.has(attribute(tag, 'numFmtId')) ? String(at) : [])),
  );
}

/** A cell's row and column, counted from 0. */
export type Address = readonly [row: number, column: number];

export function addressOf(reference: string): Address {
  const [, letters = '', digits = ''] = /^\$?([A-Z]*)\$?(\d+)$/.exec(reference) ?? [];
  const column = letters.split('').reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
  return [Number(digits) - 1, column - 1];
}

export function cellsStyled(sheet: string, styles: ReadonlySet<string>): Address[] {
  if (styles.size === 0) return [];
  return tagsOf(sheet, 'c')
    .filter((tag) => styles.has(attribute(tag, 's') ?? '0'))
    .map((tag) => addressOf(attribute(tag, 'r') ?? ''));
}

export interface Merge {
  readonly range: string;
  readonly first: Address;
  readonly last: Address;
}

export function mergesOf(sheet: string): Merge[] {
  return tagsOf(sheet, 'mergeCell').map((tag) => {
    const range = attribute(tag, 'ref') ?? '';
    const [first, last = first] = range.split(':').map(addressOf);
    return { range, first, last };
  });
}
