import { language } from './locale';

const formats = new Map<string, Intl.NumberFormat>();

/** A number with a fixed count of decimals, or a dash where there is none. */
export function fixed(value: number | null | undefined, decimals: number): string {
  if (value === null || value === undefined || !Number.isFinite(value)) return '–';
  const key = `${language()} ${decimals}`;
  let format = formats.get(key);
  if (!format) {
    format = new Intl.NumberFormat(language(), {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
      signDisplay: 'negative',
    });
    formats.set(key, format);
  }
  return format.format(value);
}

export function kw(value: number | null | undefined, decimals: number = 2): string {
  return `${fixed(value, decimals)} kW`;
}

export function pu(value: number | null | undefined, decimals: number = 4): string {
  return `${fixed(value, decimals)} pu`;
}

/** A share, such as 0.31, as "31.0%". */
export function percent(share: number | null | undefined, decimals: number = 1): string {
  return `${fixed(share === null || share === undefined ? null : share * 100, decimals)}%`;
}

export function decimalMark(): '.' | ',' {
  return language() === 'en' ? '.' : ',';
}

/** Every digit needed to read the number back, and no grouping: for input fields. */
export function plain(value: number): string {
  return String(value).replace('.', decimalMark());
}

/**
 * A typed number, or null. The local decimal mark always marks decimals. The other mark groups thousands, as the app
 * shows them, and marks decimals where it cannot: in Portuguese 3.000 is three thousand, and 0.95 is 0,95.
 */
export function parseNumber(text: string): number | null {
  const typed = text.trim().replaceAll('−', '-');
  // From here on the point is the local decimal mark, and the comma is the other one.
  const local = language() === 'en' ? typed : typed.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.'));
  const grouped = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(local);
  const bare = local.replaceAll(',', grouped ? '' : '.');
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(bare)) return null;
  const value = Number(bare);
  return Number.isFinite(value) ? value : null;
}

/** For a quantity that seldom reaches a thousand, such as pu or kV, where 1.050 typed in Portuguese is in doubt. */
export function parseSmallNumber(text: string): number | null {
  const value = parseNumber(text);
  const inDoubt = /^[+\-−]?[1-9]\d{0,2}[.,]\d{3}$/.test(text.trim()) && !text.includes(decimalMark());
  return inDoubt ? null : value;
}
