import type { ReactElement } from 'react';
import { claimWords } from '../../words/rules';

/** A program's own message, folded away for whoever reports the fault. */
export function TechnicalDetail({ detail }: { readonly detail: string }): ReactElement | null {
  if (detail === '') return null;
  return (
    <details>
      <summary>{claimWords.technical}</summary>
      <code lang="en">{detail}</code>
    </details>
  );
}
