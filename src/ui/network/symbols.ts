/** A `switch` is closed as it is today, and shown because a plan opens it or another drawing has it open. */
export type LandmarkShape =
  'source' | 'open' | 'opened' | 'closed' | 'switch' | 'broken' | 'fault' | 'tripped';
/** The name of a CSS variable. */
export type SymbolTone = 'surface' | 'text' | 'accent' | 'good' | 'warn' | 'bad';

/** An SVG path, for the canvas and for pictures alike. */
export interface SymbolStroke {
  readonly d: string;
  readonly fill?: SymbolTone;
  readonly stroke?: SymbolTone;
  readonly width?: number;
}

/** Symbols are drawn about the origin in a square of this side. A rim of the background reaches a little beyond. */
export const SYMBOL_SIDE = 14;

const SQUARE = 'M-7-7H7V7H-7Z';
const DISC = 'M-7.3 0a7.3 7.3 0 1 0 14.6 0a7.3 7.3 0 1 0-14.6 0Z';
const DIAMOND = 'M0-7 7 0 0 7-7 0Z';

function solid(d: string, fill: SymbolTone): SymbolStroke[] {
  return [
    { d, stroke: 'surface', width: 2.5 },
    { d, fill },
  ];
}

/** Each differs from the others in shape, so that they can be told apart in grey. The first tone after the rim names it. */
export const SYMBOLS: Record<LandmarkShape, readonly SymbolStroke[]> = {
  source: [...solid('M-5.5-7.5H5.5V7.5H-5.5Z', 'text'), { d: 'M-2.3-4.3H2.3V4.3H-2.3Z', fill: 'surface' }],
  open: [...solid('M-6-6H6V6H-6Z', 'accent'), { d: 'M-3.8-3.8H3.8V3.8H-3.8Z', fill: 'surface' }],
  opened: [
    ...solid(SQUARE, 'accent'),
    { d: 'M-3.6-3.6 3.6 3.6M3.6-3.6-3.6 3.6', stroke: 'surface', width: 2.2 },
  ],
  closed: [...solid(DISC, 'good'), { d: 'M-4.5 0H4.5', stroke: 'surface', width: 2.6 }],
  switch: solid('M-5.5-5.5H5.5V5.5H-5.5Z', 'text'),
  broken: [...solid(DIAMOND, 'bad'), { d: 'M0-3.6V1M0 2.2V3.8', stroke: 'surface', width: 1.6 }],
  fault: [
    ...solid('M-11 0a11 11 0 1 0 22 0a11 11 0 1 0-22 0Z', 'bad'),
    { d: 'M3-9-5.5 1.5H-1L-3 9 5.5-1.5H1Z', fill: 'surface' },
  ],
  tripped: [...solid('M0-10 10 7H-10Z', 'warn'), { d: 'M-3.5 0H3.5M0 0V6', stroke: 'surface', width: 2 }],
};

/** The colour of a landmark's label and leader. */
export function toneOfShape(shape: LandmarkShape): SymbolTone {
  return SYMBOLS[shape][1].fill ?? 'text';
}

/** SVG about the origin, `SYMBOL_SIDE` across. */
export function symbolMarkup(shape: LandmarkShape, colourOf: (tone: SymbolTone) => string): string {
  return SYMBOLS[shape]
    .map(({ d, fill, stroke, width }) => {
      const line = stroke ? ` stroke="${colourOf(stroke)}" stroke-width="${width}"` : '';
      return `<path d="${d}" fill="${fill ? colourOf(fill) : 'none'}"${line}/>`;
    })
    .join('');
}
