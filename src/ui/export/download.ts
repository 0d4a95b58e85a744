import type { CsvRows } from './csv';
import type { Picture } from './svg';

const REVOKE_AFTER_MS = 60_000;
const PNG_SCALE = 2;
/** Browsers refuse a canvas that is much larger. */
const MOST_SIDE_PX = 16_000;
const MOST_PIXELS = 16_000_000;

export function fileName(caseName: string, what: string, extension: string): string {
  return `${`${caseName} ${what}`.replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '')}.${extension}`;
}

export function download(blob: Blob, file: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = file;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), REVOKE_AFTER_MS);
}

/** The byte-order mark makes spreadsheets read it as UTF-8. */
export async function csvBlob(rows: CsvRows): Promise<Blob> {
  const { toCsv } = await import('./csv');
  return new Blob(['\uFEFF', toCsv(rows)], { type: 'text/csv' });
}

export function svgBlob({ svg }: Picture): Blob {
  return new Blob([svg], { type: 'image/svg+xml' });
}

export async function pngBlob(picture: Picture): Promise<Blob> {
  const { width, height } = picture;
  const scale = Math.min(
    PNG_SCALE,
    MOST_SIDE_PX / Math.max(width, height),
    Math.sqrt(MOST_PIXELS / (width * height)),
  );
  const image = new Image();
  image.src = URL.createObjectURL(svgBlob(picture));
  try {
    await image.decode();
    const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
    canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await canvas.convertToBlob({ type: 'image/png' });
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
