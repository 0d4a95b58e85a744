import 'katex/dist/katex.min.css';
import katex from 'katex';
import { useLayoutEffect, useRef } from 'react';
import type { JSX } from 'react';
import { fixed } from '../../../words/common/numbers';

/** A user's id or name for a formula. All but letters and digits go in by code, so nothing in it is read as TeX. */
export function texId(id: string): string {
  return `\\text{${id.replaceAll(/[^A-Za-z0-9]/gu, (sign) => `\\char"${sign.codePointAt(0)?.toString(16).toUpperCase()}{}`)}}`;
}

/** A number in the local format. The braces keep TeX from spacing a comma as punctuation. */
export function texNumber(value: number | null | undefined, decimals: number = 2): string {
  return fixed(value, decimals).replaceAll(',', '{,}').replace('–', '\\text{--}');
}

interface TexProps {
  /** Put ids in with `texId` and numbers with `texNumber`. */
  readonly children: string;
  readonly block?: boolean;
}

export function Tex({ children, block = false }: TexProps): JSX.Element {
  const host = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    // Not KaTeX's display mode, which never breaks a line.
    const tex = block ? `\\displaystyle ${children}` : children;
    if (host.current) katex.render(tex, host.current, { throwOnError: false, strict: false });
  }, [children, block]);
  return <span ref={host} className={block ? 'tex block' : 'tex'} />;
}
