import type { ReactElement } from 'react';

interface StepLinkProps {
  readonly step: number;
  readonly dateOf: (step: number) => string;
  readonly title: string;
  readonly disabled?: boolean;
  readonly onShow: (step: number) => void;
}

/** The date of a step of the year, which shows that step on the drawing. */
export function StepLink({ step, dateOf, title, disabled, onShow }: StepLinkProps): ReactElement {
  return (
    <button type="button" className="link" title={title} disabled={disabled} onClick={() => onShow(step)}>
      {dateOf(step)}
    </button>
  );
}
