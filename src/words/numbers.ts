const formats = new Map<number, Intl.NumberFormat>();

/** A number with a fixed count of decimals, or a dash where there is none. */
export function fixed(value: number | null | undefined, decimals: number): string {
  if (value === null || value === undefined || !Number.isFinite(value)) return '–';
  let format = formats.get(decimals);
  if (!format) {
    format = new Intl.NumberFormat('en', {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
      signDisplay: 'negative',
    });
    formats.set(decimals, format);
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
