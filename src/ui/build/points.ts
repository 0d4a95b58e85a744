import type { LonLat } from '../../core/model/case';
import { decimalMark } from '../../words/common/numbers';

export function writePoints(points: readonly LonLat[]): string {
  return points
    .map((point) => point.join(' '))
    .join('; ')
    .replaceAll('.', decimalMark());
}

/** Pairs of numbers parted by semicolons. Degrees have no thousands, so either mark is the decimal one. Null if it is not that. */
export function readPoints(typed: string): LonLat[] | null {
  const points: LonLat[] = [];
  for (const point of typed.split(';').filter((part) => part.trim() !== '')) {
    const words = point
      .replaceAll('−', '-')
      .trim()
      .split(point.includes('.') ? /[\s,]+/ : /,?\s+/);
    const [lon, lat] = words.map((word) =>
      /^[+-]?[\d.,]/.test(word) ? Number(word.replace(',', '.')) : NaN,
    );
    if (words.length !== 2 || !Number.isFinite(lon + lat)) return null;
    points.push([lon, lat]);
  }
  return points;
}
