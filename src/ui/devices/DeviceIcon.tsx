import type { JSX } from 'react';
import { GLYPHS } from './marks';
import type { Glyph } from './marks';

export function DeviceIcon({
  glyph,
  placed,
}: {
  readonly glyph: Glyph;
  readonly placed?: boolean;
}): JSX.Element {
  const { frame, sign } = GLYPHS[glyph];
  return (
    <svg
      className="device-icon"
      data-placed={placed}
      width="18"
      height="18"
      viewBox="-12 -12 24 24"
      aria-hidden="true"
    >
      <path d={frame} fill={placed ? 'currentColor' : 'none'} stroke="currentColor" strokeWidth="1.5" />
      <path d={sign} fill="none" stroke={placed ? 'var(--surface)' : 'currentColor'} strokeWidth="2" />
    </svg>
  );
}
