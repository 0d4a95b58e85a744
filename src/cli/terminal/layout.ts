export const DECIMALS = 4;
export const MOST_LISTED = 20;

export type Alignment = 'left' | 'right';

/** Rows in aligned columns. */
export function table(alignments: readonly Alignment[], rows: readonly (readonly string[])[]): string[] {
  const widths = alignments.map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column].length), 0),
  );
  const pad = (cell: string, column: number): string =>
    alignments[column] === 'left' ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}

/** Labels and their values. A label without a value is left out. */
export function facts(entries: Readonly<Record<string, string | undefined>>): string[] {
  const rows = Object.entries(entries).flatMap(([label, value]) =>
    value === undefined ? [] : [[label, value]],
  );
  return table(['left', 'left'], rows);
}

export function paragraphs(blocks: readonly (readonly string[])[]): string {
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

/** The first few items, and how many more there are. */
export function firstOf(items: readonly string[], most: number): string[] {
  return items.length <= most ? [...items] : [...items.slice(0, most), `… and ${items.length - most} more`];
}

/** A gap in percent, to three digits and rounded up, so that it never claims more than is proven. */
export function gapText(share: number): string {
  const shown = Number(share.toPrecision(3));
  const upper = shown >= share ? shown : shown + 10 ** (Math.floor(Math.log10(share)) - 2);
  return `${(upper * 100).toLocaleString('en', { maximumSignificantDigits: 3 })}%`;
}
