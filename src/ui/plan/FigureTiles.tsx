import type { ReactElement } from 'react';
import type { Figure } from './sheet';

export function FigureTiles({
  name,
  figures,
}: {
  readonly name: string;
  readonly figures: readonly Figure[];
}): ReactElement {
  return (
    <div className="compare-figures" data-testid={`${name}-figures`}>
      {figures.map(({ label, value, note }) => (
        <div key={label}>
          {label} <strong>{value}</strong> {note}
        </div>
      ))}
    </div>
  );
}
